package org.cortado.generator.madgraph;

/** The running of α_s that MadGraph uses where there is no PDF: two loops, and five flavours. */
final class TwoLoopCoupling {
  private static final int STEPS = 200;

  private TwoLoopCoupling() {}

  /** Takes the coupling from one scale to another, by the midpoint rule. */
  static double run(double alphaS, double from, double to) {
    double step = 2 * StrictMath.log(to / from) / STEPS;
    double alpha = alphaS;
    for (int i = 0; i < STEPS; i++) {
      alpha += step * slope(alpha + step / 2 * slope(alpha));
    }
    return alpha;
  }

  private static double slope(double alpha) {
    return -alpha * alpha * (23 + 29 * alpha / Math.PI) / (12 * Math.PI);
  }
}
