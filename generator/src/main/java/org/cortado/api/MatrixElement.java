package org.cortado.api;

import java.util.List;
import org.cortado.generator.run.MatrixElementCalculator;

/**
 * The squared matrix element of one subprocess, as {@code cortado me} prints it. Calls from several
 * threads take turns; for speed, give each thread an instance of its own.
 */
public final class MatrixElement {
  /** Of the mass shells and of conservation; 8 digits meet it. */
  private static final double TOLERANCE = 5e-7;

  private final MatrixElementCalculator calculator;
  private final List<Double> masses;

  MatrixElement(MatrixElementCalculator calculator) {
    this.calculator = calculator;
    masses = calculator.masses();
  }

  /** {@return the PDG numbers of the legs, with decay products in their mothers' places} */
  public List<Integer> ids() {
    return calculator.ids();
  }

  /** {@return the masses of the legs} */
  public List<Double> masses() {
    return masses;
  }

  /**
   * Evaluates one point. No cuts apply.
   *
   * @param momenta a row of (E, px, py, pz) for each leg: physical momenta, the incoming two first
   * @return |M|² summed over colours and helicities, averaged over the incoming ones, and divided
   *     by the symmetry factor of identical outgoing particles
   * @throws CortadoException unless the momenta are on shell and conserved to 5 parts in 10⁷, or if
   *     the point is singular
   */
  public synchronized double evaluate(double[][] momenta) {
    check(momenta);
    double value = CortadoException.translating(() -> calculator.evaluate(momenta));
    if (!Double.isFinite(value)) {
      throw new CortadoException(
          "the matrix element is singular here; avoid collinear momenta and poles of width 0");
    }
    return value;
  }

  private void check(double[][] momenta) {
    if (momenta.length != masses.size()) {
      throw new CortadoException(
          "there are "
              + momenta.length
              + " momenta, but the process has "
              + masses.size()
              + " legs");
    }
    double[] excess = new double[4];
    for (int leg = 0; leg < momenta.length; leg++) {
      double[] p = momenta[leg];
      if (p.length != 4 || !(p[0] > 0)) {
        throw new CortadoException("momenta[" + leg + "] must be E, px, py, pz, with E above 0");
      }
      double mass = masses.get(leg);
      double square = p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3];
      if (!(Math.abs(square - mass * mass) <= TOLERANCE * p[0] * p[0])) {
        throw new CortadoException(
            "momenta["
                + leg
                + "] is off its mass shell of "
                + mass
                + " GeV; check the order of the legs");
      }
      for (int mu = 0; mu < 4; mu++) {
        excess[mu] += leg < 2 ? -p[mu] : p[mu];
      }
    }
    for (double component : excess) {
      if (!(Math.abs(component) <= TOLERANCE * (momenta[0][0] + momenta[1][0]))) {
        throw new CortadoException("momentum is not conserved; put the two incoming momenta first");
      }
    }
  }
}
