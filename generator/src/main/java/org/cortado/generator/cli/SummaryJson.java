package org.cortado.generator.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cortado.generator.Version;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.Summary;
import org.cortado.generator.summary.UncertaintyBand;

/** The file of {@code --json}. Scripts rely on its names: add to them, but never rename one. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(Summary summary) {
    List<String> fields =
        List.of(
            field("cross_section_pb", number(summary.crossSection())),
            field("error_pb", number(summary.error())),
            field("events", summary.counts().events()),
            field("trials", summary.counts().trials()),
            field("raw_trials", summary.counts().rawTrials()),
            field("efficiency", number(summary.counts().efficiency())),
            field("overweight_fraction", number(summary.counts().overweightFraction())),
            field("effective_events", number(summary.counts().effectiveEvents())),
            field("setup_cpu_s", number(summary.cpu().setupSeconds())),
            field("generation_cpu_s", number(summary.cpu().generationSeconds())),
            field("simd_lanes", summary.method().simdLanes()),
            field("seed", summary.method().seed()),
            field("version", string(Version.current())),
            field("integrator", string(summary.method().integrator())),
            field("subprocesses", array(summary.crossSections().subprocesses(), SummaryJson::part)),
            field("variations", array(summary.crossSections().variations(), SummaryJson::part)),
            field("bands", array(summary.crossSections().bands(), SummaryJson::band)),
            field("warnings", array(summary.warnings(), SummaryJson::string)),
            field("files", array(summary.files(), file -> string(file.toString()))));
    return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
  }

  private static String part(NamedCrossSection part) {
    return object(
        field("name", string(part.name())),
        field("cross_section_pb", number(part.crossSection())),
        field("error_pb", number(part.error())));
  }

  private static String band(UncertaintyBand band) {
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
