package org.cortado.generator.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cortado.generator.run.Summary;
import org.cortado.generator.run.Version;

/** The file of {@code --json}. Scripts rely on its names: add to them, but never rename one. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(Summary summary) {
    List<String> fields =
        List.of(
            field("cross_section_pb", number(summary.crossSection())),
            field("error_pb", number(summary.error())),
            field("events", summary.events()),
            field("trials", summary.trials()),
            field("raw_trials", summary.rawTrials()),
            field("efficiency", number(summary.efficiency())),
            field("overweight_fraction", number(summary.overweightFraction())),
            field("effective_events", number(summary.effectiveEvents())),
            field("setup_cpu_s", number(summary.setupCpuSeconds())),
            field("generation_cpu_s", number(summary.generationCpuSeconds())),
            field("simd_lanes", summary.simdLanes()),
            field("seed", summary.seed()),
            field("version", string(Version.current())),
            field("integrator", string(summary.integrator())),
            field("subprocesses", array(summary.subprocesses(), SummaryJson::part)),
            field("variations", array(summary.variations(), SummaryJson::part)),
            field("bands", array(summary.bands(), SummaryJson::band)),
            field("warnings", array(summary.warnings(), SummaryJson::string)),
            field("files", array(summary.files(), file -> string(file.toString()))));
    return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
  }

  private static String part(Summary.NamedCrossSection part) {
    return object(
        field("name", string(part.name())),
        field("cross_section_pb", number(part.crossSection())),
        field("error_pb", number(part.error())));
  }

  private static String band(Summary.Band band) {
    return object(
        field("name", string(band.name())),
        field("down_pb", number(band.down())),
        field("up_pb", number(band.up())));
  }

  private static String object(String... fields) {
    return "{" + String.join(", ", fields) + "}";
  }

  private static String field(String name, Object json) {
    return string(name) + ": " + json;
  }

  private static <T> String array(List<T> items, Function<T, String> json) {
    return items.isEmpty()
        ? "[]"
        : items.stream().map(json).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
  }

  private static String number(double number) {
    return Double.isFinite(number) ? Double.toString(number) : "null";
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }
}
