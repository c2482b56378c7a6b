package org.cortado.pdf.internal.coupling;

/**
 * The step of the MS-bar coupling at a heavy quark's threshold, α' = α (1 + Σ_k c_k (α/π)^k), with
 * LHAPDF's coefficients c_k.
 */
final class Decoupling {
  private Decoupling() {}

  /**
   * Returns the factor by which α changes.
   *
   * @param light the number of flavours below the threshold
   * @param log ln(Q²/m²) at the threshold
   * @param terms how many powers of α/π are kept
   */
  static double factor(double alpha, boolean upwards, int light, double log, int terms) {
    double[][] series = upwards ? adding(light) : removing(light);
    double sum = 0;
    for (int k = Math.min(terms, series.length) - 1; k >= 0; k--) {
      sum = (sum + Beta.polynomial(series[k], log)) * alpha / Math.PI;
    }
    return 1 + sum;
  }

  /** The coefficients c_k for going down to n flavours, each a polynomial in ln(Q²/m²). */
  private static double[][] removing(int n) {
    return new double[][] {
      {0, -1.0 / 6},
      {11.0 / 72, -11.0 / 24, 1.0 / 36},
      {0.972057 - 0.0846515 * n, 0.116319 * n - 1.65799, 0.0920139 - n / 36.0, -1.0 / 216},
      {
        5.17035 - (1.00993 + 0.0219784 * n) * n,
        (1.30983 + 0.0367852 * n) * n - 8.42914,
        0.629919 + (0.00371335 * n - 0.143036) * n,
        (n / 324.0 - 0.0244985) * n - 0.181617,
        1.0 / 1296
      }
    };
  }

  /** The coefficients c_k for going up from n flavours, each a polynomial in ln(Q²/m²). */
  private static double[][] adding(int n) {
    return new double[][] {
      {0, 1.0 / 6},
      {-11.0 / 72, 11.0 / 24, 1.0 / 36},
      {0.0846515 * n - 0.972057, 1.53067 - 0.116319 * n, 0.289931 + n / 36.0, 1.0 / 216},
      {
        (1.00993 + 0.0219784 * n) * n - 5.10032,
        7.03696 - (1.22518 + 0.0367852 * n) * n,
        1.59462 + (0.0267168 + 0.00371335 * n) * n,
        0.280575 + (0.0522762 - n / 324.0) * n,
        1.0 / 1296
      }
    };
  }
}
