package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.List;
import java.util.Set;
import org.cortado.generator.BadInputException;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.width.TwoLoopCoupling;

/** The scales and the strong coupling of MadGraph's run card. */
record ScaleSettings(RunSettings run, BeamSettings beams, List<ProcessDefinition> processes) {
  private static final double Z_MASS = 91.188;
  private static final double BOTTOM_MASS = 4.7;

  /**
   * Takes α_s at the Z mass, which counts only without a PDF, and the keys that the user sets
   * anyway.
   */
  void writeTo(CardText card, double alphaS, Set<String> overridden, ProcessDefaults defaults) {
    int usualChoice = defaults.scaleChoice();
    boolean fixed = run.flag("fixed_ren_scale", false);
    boolean ownCoupling = overridden.contains("scale.renormalisation");
    if (!ownCoupling) {
      card.put(
          "scale.renormalisation",
          fixed ? text(run.number("scale", Z_MASS)) : dynamic(usualChoice));
    }
    if (!overridden.contains("scale.factorisation")) {
      card.put("scale.factorisation", factorisation(usualChoice));
    }
    if (run.number("xqcut", defaults.matches() ? 1 : 0) > 0
        || run.number("dynamical_scale_choice", usualChoice) == -1) {
      writeClustering(card, defaults.strategy());
    }
    if (!beams.hasPdf() && !overridden.contains("alpha_s")) {
      if (ownCoupling && hasStrongCoupling()) {
        throw new BadInputException(
            "without a PDF, alpha_s is one number that follows MadGraph's scale; give --set alpha_s=NUMBER with your own scale");
      }
      if (overridden.contains("energy") && !fixed && hasStrongCoupling()) {
        throw new BadInputException(
            "without a PDF, alpha_s is one number that follows MadGraph's ebeam1 and ebeam2; change those, or give --set alpha_s=NUMBER with your own energy");
      }
      double scale =
          !hasStrongCoupling()
              ? Z_MASS
              : fixed ? run.number("scale", Z_MASS) : scaleWithoutPdf(usualChoice);
      if (!(scale >= BOTTOM_MASS)) {
        throw run.error(
            "scale",
            "without a PDF, alpha_s runs only above the b quark's mass here; give --set alpha_s=NUMBER");
      }
      card.put("alpha_s", text(TwoLoopCoupling.at(scale, alphaS)));
    }
  }

  private String factorisation(int usualChoice) {
    boolean shared = run.flag("fixed_fac_scale", false);
    boolean first = run.flag("fixed_fac_scale1", shared);
    if (first != run.flag("fixed_fac_scale2", shared)
        || (first && run.number("dsqrt_q2fact1", Z_MASS) != run.number("dsqrt_q2fact2", Z_MASS))) {
      throw run.error(
          first ? "dsqrt_q2fact1" : "fixed_fac_scale2",
          "the beams cannot have different fixed scales; give both the same");
    }
    return first ? text(run.number("dsqrt_q2fact1", Z_MASS)) : dynamic(usualChoice);
  }

  private String dynamic(int usualChoice) {
    String scale =
        switch (text(run.number("dynamical_scale_choice", usualChoice))) {
          case "-1" -> "clustering";
          case "1" -> "et";
          case "2" -> "ht";
          case "3" -> "ht / 2";
          case "4" -> "sqrtshat";
          default ->
              throw run.error(
                  "dynamical_scale_choice",
                  "only -1 and 1 to 4 can be imported; write another scale as a formula with --set scale=...");
        };
    double factor = run.number("scalefact", 1);
    return factor == 1 ? scale : text(factor) + " * " + scale;
  }

  private void writeClustering(CardText card, int usualStrategy) {
    for (String name : List.of("ktscheme", "d")) {
      if (run.number(name, 1) != 1) {
        throw run.error(
            name, "the clustering has only the kT measure with the radius 1; set it to 1");
      }
    }
    if (run.flag("chcluster", false)) {
      throw run.error(
          "chcluster", "histories cannot all be made to follow a diagram; set it to False");
    }
    card.put(
        "clustering_diagrams",
        run.number("sde_strategy", usualStrategy) == 2 ? "denominators" : "squares");
  }

  /**
   * Without a PDF the coupling is one number here, so its scale must be the same in all events that
   * it enters.
   */
  private double scaleWithoutPdf(int usualChoice) {
    double choice = run.number("dynamical_scale_choice", usualChoice);
    if (choice != 4 && (choice != -1 || hasColouredBeams())) {
      throw run.error(
          "dynamical_scale_choice",
          "without a PDF, alpha_s cannot run with this scale here. Fix the scale, choose 4, or give --set alpha_s=NUMBER");
    }
    return run.number("scalefact", 1) * beams.sqrtS();
  }

  private boolean hasColouredBeams() {
    return processes.stream()
        .flatMap(process -> process.incoming().stream())
        .anyMatch(ScaleSettings::isColoured);
  }

  private boolean hasStrongCoupling() {
    return hasColouredBeams() || processes.stream().anyMatch(ScaleSettings::mayHaveGluons);
  }

  private static boolean mayHaveGluons(ProcessDefinition process) {
    return ParticleSlot.stable(process.outgoing()).stream()
            .filter(ScaleSettings::isColoured)
            .count()
        > 2;
  }

  /** A new particle may be coloured, and the scale is right even if it is not. */
  private static boolean isColoured(ParticleSlot slot) {
    return slot.ids().stream().anyMatch(id -> Pdg.isParton(id) || !Particles.STANDARD.has(id));
  }
}
