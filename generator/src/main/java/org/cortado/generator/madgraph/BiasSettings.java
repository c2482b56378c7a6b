package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.Map;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;
import org.cortado.processes.model.Pdg;

/** The bias module of MadGraph's run card, as a formula. */
final class BiasSettings {
  private static final String TABLE = "bias_parameters";
  private static final Map<String, String> USUAL =
      Map.of("ptj_bias_target_ptj", "1000", "ptj_bias_enhancement_power", "4");

  private BiasSettings() {}

  /** Takes the number of quarks that count as jets, and whether the user sets the bias anyway. */
  static void writeTo(CardText card, RunSettings run, int flavours, boolean isGiven) {
    String module = run.word("bias_module", "none");
    if (isGiven || module.equals("none")) {
      return;
    }
    if (!module.equals("ptj_bias")) {
      throw run.error(
          "bias_module",
          "a bias in Fortran cannot be imported; write it as a formula with --set bias=..., or drop it with --set bias=none");
    }
    double target = parameter(run, "ptj_bias_target_ptj");
    double power = parameter(run, "ptj_bias_enhancement_power");
    card.putGroup(
        "biased_jet",
        IntStream.rangeClosed(-flavours, flavours)
            .mapToObj(id -> id == 0 ? Pdg.GLUON : id)
            .toList());
    // An event without jets has the bias 1.
    card.put(
        "bias",
        "'(max(pt(biased_jet[1]), %1$s * (1 - min(1, count(biased_jet)))) / %1$s)^%2$s'"
            .formatted(text(target), text(power)));
  }

  private static double parameter(RunSettings run, String name) {
    Map<String, String> given = run.table(TABLE);
    if (!USUAL.keySet().containsAll(given.keySet())) {
      throw run.error(
          TABLE, "ptj_bias has only ptj_bias_target_ptj and ptj_bias_enhancement_power");
    }
    try {
      return NumberText.real(given.getOrDefault(name, USUAL.getOrDefault(name, "")));
    } catch (BadInputException e) {
      throw run.error(TABLE, name + " must be a number");
    }
  }
}
