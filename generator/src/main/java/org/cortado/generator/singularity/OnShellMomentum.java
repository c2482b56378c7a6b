package org.cortado.generator.singularity;

import java.util.List;

/**
 * The on-shell momentum of one leg, or of several as one. Its light-cone components E + pz and E -
 * pz keep their digits however near to a beam it is.
 */
record OnShellMomentum(int legs, double mass, double px, double py, double pz) {

  /** Enough halvings to fix the factor to better than 1e-13, close to the precision of a double. */
  private static final int BISECTIONS = 50;

  /**
   * The bisection looks for a factor on the momenta whose logarithm is within plus or minus this.
   */
  private static final double LOG_RANGE = 25;

  /** The on-shell momentum with the given E + pz. */
  static OnShellMomentum withPlus(int legs, double mass, double px, double py, double plus) {
    double minus = (mass * mass + px * px + py * py) / plus;
    return new OnShellMomentum(legs, mass, px, py, (plus - minus) / 2);
  }

  double pt() {
    return Math.sqrt(px * px + py * py);
  }

  double energy() {
    return Math.sqrt(transverseMassSquared() + pz * pz);
  }

  double plus() {
    return pz >= 0 ? energy() + pz : transverseMassSquared() / (energy() - pz);
  }

  double minus() {
    return pz <= 0 ? energy() - pz : transverseMassSquared() / (energy() + pz);
  }

  private double transverseMassSquared() {
    return mass * mass + px * px + py * py;
  }

  OnShellMomentum with(double x, double y, double z) {
    return new OnShellMomentum(legs, mass, x, y, z);
  }

  /** The on-shell momentum whose three-momentum is this one's times a factor. */
  OnShellMomentum scaled(double factor) {
    return with(factor * px, factor * py, factor * pz);
  }

  /** This momentum after the boost along z that multiplies E + pz by a factor. */
  OnShellMomentum boosted(double factor) {
    return with(px, py, (factor * plus() - minus() / factor) / 2);
  }

  /** The sum of some momenta, by its light-cone components. */
  record Sum(double plus, double minus, double px, double py) {
    /** Sums the momenta, each with its three-momentum multiplied by a factor. */
    static Sum of(List<OnShellMomentum> momenta, double factor) {
      double plus = 0;
      double minus = 0;
      double px = 0;
      double py = 0;
      for (OnShellMomentum momentum : momenta) {
        OnShellMomentum scaled = momentum.scaled(factor);
        plus += scaled.plus();
        minus += scaled.minus();
        px += scaled.px;
        py += scaled.py;
      }
      return new Sum(plus, minus, px, py);
    }

    double mass() {
      return Math.sqrt(plus * minus - px * px - py * py);
    }
  }

  /**
   * The factor on all three-momenta that gives their sum this invariant mass, or NaN if there is
   * none.
   */
  static double factorFor(List<OnShellMomentum> momenta, double mass) {
    if (momenta.stream().allMatch(momentum -> momentum.mass == 0)) {
      return mass / Sum.of(momenta, 1).mass();
    }
    double low = -LOG_RANGE;
    double high = LOG_RANGE;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (Sum.of(momenta, Math.exp(middle)).mass() < mass) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low > -LOG_RANGE && high < LOG_RANGE ? Math.exp(low) : Double.NaN;
  }
}
