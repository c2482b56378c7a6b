package org.cortado.pdf.internal.coupling;

/**
 * The QCD beta function, dα/d ln Q² = -Σ b_k α^(k+2), rounded as in LHAPDF so that both back ends
 * agree.
 */
final class Beta {
  static final int LOOPS = 5;

  /** Each b_k as a polynomial in the number of flavours. */
  private static final double[][] POLYNOMIALS = {
    {0.875352187, -0.053051647},
    {0.6459225457, -0.0802126037},
    {0.719864327, -0.140904490, 0.00303291339},
    {1.172686, -0.2785458, 0.01624467, 0.0000601247},
    {1.714138, -0.5940794, 0.05607482, -0.0007380571, -0.00000587968}
  };

  private Beta() {}

  static double coefficient(int k, int flavours) {
    return polynomial(POLYNOMIALS[k], flavours);
  }

  static double rate(double alpha, int flavours, int loops) {
    double sum = 0;
    for (int k = Math.min(loops, LOOPS) - 1; k >= 0; k--) {
      sum = sum * alpha + coefficient(k, flavours);
    }
    return -alpha * alpha * sum;
  }

  static double polynomial(double[] coefficients, double v) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * v + coefficients[i];
    }
    return sum;
  }
}
