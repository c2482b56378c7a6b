package org.cortado.api;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.matrixelement.MatrixElementCalculator;
import org.cortado.generator.matrixelement.MomentaCheck;

/**
 * The squared matrix element of one subprocess, as {@code cortado me} prints it. Calls from several
 * threads take turns; for speed, give each thread an instance of its own.
 */
public final class MatrixElement {
  private final MatrixElementCalculator calculator;
  private final MomentaCheck check;

  MatrixElement(MatrixElementCalculator calculator) {
    this.calculator = calculator;
    check = new MomentaCheck(calculator.names(), calculator.masses());
  }

  /** {@return the PDG numbers of the legs, with decay products in their mothers' places} */
  public List<Integer> ids() {
    return calculator.ids();
  }

  /** {@return the masses of the legs} */
  public List<Double> masses() {
    return calculator.masses();
  }

  /**
   * Evaluates one point. No cuts apply. Polarisations refer to the frame of the momenta given, and
   * an interference alone may be negative.
   *
   * @param momenta a row of (E, px, py, pz) for each leg: physical momenta, the incoming two first
   * @return |M|² summed over colours and helicities, averaged over the incoming ones, and divided
   *     by the symmetry factor of identical outgoing particles
   * @throws CortadoException unless the momenta are on shell and conserved to 5 parts in 10⁷, or if
   *     the point is singular
   */
  public synchronized double evaluate(double[][] momenta) {
    requireSound(momenta);
    double value = CortadoException.translating(() -> calculator.evaluate(momenta));
    if (!Double.isFinite(value)) {
      throw new CortadoException(MomentaCheck.SINGULAR);
    }
    return value;
  }

  private void requireSound(double[][] momenta) {
    int legs = check.names().size();
    if (momenta.length != legs || Arrays.stream(momenta).anyMatch(p -> p.length != 4)) {
      throw new CortadoException(
          "momenta needs a row of E, px, py, pz for each of the " + legs + " legs");
    }
    check
        .fault(momenta)
        .ifPresent(
            fault -> {
              String row = fault.leg().isPresent() ? "[" + fault.leg().getAsInt() + "]" : "";
              throw new CortadoException("momenta" + row + ": " + fault.message());
            });
  }
}
