package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/**
 * A parameter card of MadGraph's model {@code sm} that gives our model, in the format of the SUSY
 * Les Houches Accord (hep-ph/0311123).
 */
final class ParameterCard {
  private static final List<Integer> PARTICLES =
      List.of(1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25);

  /**
   * MadGraph's Fortran reads 20 characters of a number, and would lose the exponent of a longer
   * one.
   */
  private static final MathContext DIGITS = new MathContext(13);

  private final List<String> lines = new ArrayList<>();
  private final Set<String> nonzero = new HashSet<>();

  /** Takes the strong coupling at the Z mass. */
  ParameterCard(ModelParameters model, double alphaS) {
    double w = model.mass(Pdg.W) * model.mass(Pdg.W);
    double z = model.mass(Pdg.Z) * model.mass(Pdg.Z);
    lines.add("Block sminputs");
    add("  1", 1 / model.alpha(), "aewm1");
    // MadGraph derives the W mass from this value.
    add("  2", Math.PI * model.alpha() / (Math.sqrt(2) * w * (1 - w / z)), "gf");
    add("  3", alphaS, "as");
    lines.add("Block mass");
    PARTICLES.forEach(
        id -> add("  " + id, model.mass(id), SmParameters.MASSES.getOrDefault(id, Pdg.name(id))));
    lines.add("Block yukawa");
    SmParameters.YUKAWAS.forEach((id, name) -> add("  " + id, model.yukawa(id), name));
    wolfenstein(model.ckm());
    PARTICLES.forEach(
        id ->
            add(
                "DECAY " + id,
                model.width(id),
                SmParameters.WIDTHS.getOrDefault(id, Pdg.name(id))));
  }

  /**
   * The entries above the diagonal fix the parameters; the others then hold to the third power of
   * λ.
   */
  private void wolfenstein(Ckm ckm) {
    double lambda = ckm.get(0, 1).abs();
    double second = ckm.get(1, 2).abs();
    Complex apex =
        lambda * second > 0 ? ckm.get(0, 2).conj().divide(lambda * second) : Complex.ZERO;
    lines.add("Block wolfenstein");
    add("  1", lambda, "lamws");
    add("  2", lambda > 0 ? second / (lambda * lambda) : 0, "aws");
    add("  3", apex.getReal(), "rhows");
    add("  4", apex.getImaginary(), "etaws");
  }

  private void add(String place, double value, String name) {
    lines.add(place + " " + text(new BigDecimal(value).round(DIGITS).doubleValue()) + " # " + name);
    if (value != 0) {
      nonzero.add(name);
    }
  }

  /** The restricted model that has all of these parameters, such as {@code sm-no_b_mass}. */
  String model() {
    return Restriction.modelWith(nonzero);
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
