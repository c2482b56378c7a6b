package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cortado.generator.card.NumberText;

/** Applies one {@code set} line of a script or customising card. */
record SetCommand(RunSettings run, ImportedModel parameters, CutDefaults cuts) {
  void apply(SourceLine line) {
    List<String> words =
        new ArrayList<>(List.of(line.text().toLowerCase(Locale.ROOT).split("\\s*=\\s*|\\s+", -1)));
    words.remove(0);
    String card = !words.isEmpty() && words.get(0).endsWith("_card") ? words.remove(0) : "";
    if (words.isEmpty() || !card.matches("(run_card|param_card)?")) {
      throw line.error("write set NAME VALUE, for the run card or the parameter card");
    }
    String name = words.get(0);
    String value = String.join(" ", words.subList(1, words.size()));
    if (card.equals("param_card")
        || (card.isEmpty() && !RunSettings.isCommon(name) && parameters.isNameOrBlock(name))) {
      parameters.set(line, words);
    } else if (name.equals("no_parton_cut") || (name.equals("nocut") && value.matches("t|true"))) {
      cuts.removeAll(run);
      run.put("xqcut", "0", line);
    } else if (value.isEmpty()) {
      throw line.error("the value is missing");
    } else {
      expand(line, name, value)
          .forEach(
              (key, text) -> {
                // A setting for both beams replaces those that were made for each.
                run.forget(
                    other -> key.matches("pdlabel|fixed_fac_scale") && other.matches(key + "[12]"));
                run.put(key, text, line);
              });
    }
  }

  /** The settings that a name stands for, which are several for MadGraph's shortcuts. */
  private static Map<String, String> expand(SourceLine line, String name, String value) {
    return switch (name) {
      case "ebeam", "lpp" -> Map.of(name + "1", value, name + "2", value);
      case "lhc", "lcc" -> collider(line, value, "1", 500);
      case "lep", "ilc" -> collider(line, value, "0", 0.5);
      case "fixed_scale" ->
          Map.of(
              "fixed_ren_scale",
              "t",
              "fixed_fac_scale",
              "t",
              "scale",
              value,
              "dsqrt_q2fact1",
              value,
              "dsqrt_q2fact2",
              value);
      default -> Map.of(name, value);
    };
  }

  private static Map<String, String> collider(
      SourceLine line, String energy, String beams, double factor) {
    String each = NumberText.text(factor * line.blame(() -> NumberText.real(energy)));
    return Map.of("lpp1", beams, "lpp2", beams, "ebeam1", each, "ebeam2", each);
  }
}
