package org.cortado.pdf.internal.builtin;

/**
 * Knots at equal steps of u = ln(x/(1-x)) + 6x. Powers of x and of 1-x are both smooth in u, and
 * the last term puts more knots where the densities bend.
 */
final class FractionKnots {
  /**
   * The number of knots. The error of the evolution falls with the spacing, and its time grows as
   * the square of this number.
   */
  static final int COUNT = 200;

  private static final double LEAST = 1e-8;
  private static final double STRETCH = 6;
  private static final double FIRST = u(LEAST);
  private static final double STEP = (u(0.999) - FIRST) / (COUNT - 1);

  private FractionKnots() {}

  static double[] all() {
    double[] x = new double[COUNT];
    x[0] = LEAST;
    for (int i = 1; i < COUNT; i++) {
      x[i] = at(i);
    }
    return x;
  }

  /** Returns x at a place that is counted in knots and need not be whole. */
  static double at(double place) {
    double u = FIRST + STEP * place;
    // Newton's method for the logit, from the tangent at x = 1/2.
    double logit = Math.min(u, Math.max(u - STRETCH, (u - STRETCH / 2) / (1 + STRETCH / 4)));
    while (true) {
      double x = 1 / (1 + StrictMath.exp(-logit));
      double step = (logit + STRETCH * x - u) / (1 + STRETCH * x * (1 - x));
      if (Math.abs(step) < 1e-13) {
        return x;
      }
      logit -= step;
    }
  }

  /** Returns d ln x / d place. */
  static double logSpacing(double x) {
    return STEP / (1 / (1 - x) + STRETCH * x);
  }

  private static double u(double x) {
    return StrictMath.log(x / (1 - x)) + STRETCH * x;
  }
}
