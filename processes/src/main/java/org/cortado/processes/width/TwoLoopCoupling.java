package org.cortado.processes.width;

/**
 * The strong coupling that MadGraph takes for widths, and where there is no PDF: the exact solution
 * at two loops from the Z mass, with at most five flavours and fixed thresholds.
 */
public final class TwoLoopCoupling {
  private static final double Z_MASS = 91.188;
  private static final double BOTTOM_MASS = 4.7;
  private static final double CHARM_MASS = 1.4;

  /** The coupling is frozen below this scale in GeV, short of its Landau pole. */
  private static final double LOWEST_SCALE = 1;

  private TwoLoopCoupling() {}

  /** α_s at a scale in GeV, given its value at the Z mass. It is at most 1. */
  public static double at(double scale, double atZ) {
    double alphaS = run(atZ, Z_MASS, Math.max(scale, BOTTOM_MASS), 5);
    if (scale < BOTTOM_MASS) {
      alphaS = run(alphaS, BOTTOM_MASS, Math.max(scale, CHARM_MASS), 4);
    }
    return scale < CHARM_MASS ? run(alphaS, CHARM_MASS, Math.max(scale, LOWEST_SCALE), 3) : alphaS;
  }

  /** Solves dα/d ln μ² = −b α² (1 + c α) by bisection of its integral, which falls with α. */
  private static double run(double alphaS, double from, double to, int flavours) {
    if (alphaS <= 0) {
      return 0;
    }
    double b = (33 - 2 * flavours) / (12 * Math.PI);
    double c = (153 - 19 * flavours) / (2 * Math.PI * (33 - 2 * flavours));
    double target = integral(alphaS, c) + 2 * b * StrictMath.log(to / from);
    double low = 0;
    double high = 1;
    for (int step = 0; step < 64; step++) {
      double middle = (low + high) / 2;
      if (integral(middle, c) > target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double integral(double alphaS, double c) {
    return 1 / alphaS + c * StrictMath.log(c * alphaS / (1 + c * alphaS));
  }
}
