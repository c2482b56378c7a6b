package org.cortado.pdf.internal.builtin;

import org.cortado.pdf.internal.coupling.Coupling;
import org.cortado.pdf.internal.numerics.Logarithm;

/**
 * CTEQ6L1's coupling: d(1/α_s)/d ln Q² = β0/4π, with four flavours below the bottom mass and five
 * above. Below the input scale it goes on as a power of Q, as LHAPDF's tables do, and has no pole.
 */
final class OneLoopCoupling implements Coupling {
  private static final double SLOPE_4 = beta0(4) / (4 * Math.PI);
  private static final double SLOPE_5 = beta0(5) / (4 * Math.PI);
  private static final double LN_Z = Logarithm.of(Cteq6l1.Z_MASS * Cteq6l1.Z_MASS);
  private static final double LN_BOTTOM = Logarithm.of(Cteq6l1.BOTTOM_MASS * Cteq6l1.BOTTOM_MASS);
  private static final double LN_INPUT = Logarithm.of(Cteq6l1.INPUT_SCALE * Cteq6l1.INPUT_SCALE);
  private static final double INVERSE_Z = 1 / Cteq6l1.ALPHA_S_AT_Z;
  private static final double INVERSE_BOTTOM = INVERSE_Z + SLOPE_5 * (LN_BOTTOM - LN_Z);
  private static final double INVERSE_INPUT = INVERSE_BOTTOM + SLOPE_4 * (LN_INPUT - LN_BOTTOM);

  static double beta0(int flavours) {
    return 11 - 2 * flavours / 3.0;
  }

  @Override
  public double at(double q2) {
    double ln = Logarithm.of(q2);
    if (ln >= LN_BOTTOM) {
      return 1 / (INVERSE_Z + SLOPE_5 * (ln - LN_Z));
    }
    if (ln >= LN_INPUT) {
      return 1 / (INVERSE_BOTTOM + SLOPE_4 * (ln - LN_BOTTOM));
    }
    return StrictMath.exp(SLOPE_4 / INVERSE_INPUT * (LN_INPUT - ln)) / INVERSE_INPUT;
  }
}
