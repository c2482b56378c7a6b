package org.cortado.generator.singularity;

import java.util.List;

/**
 * The on-shell momentum of one leg, or of several as one. Its light-cone components E + pz and E -
 * pz keep their digits however near to a beam it is.
 */
record OnShellMomentum(int legs, double mass, double px, double py, double pz) {
  private static final int BISECTIONS = 50;

  /** The range of the logarithm of a factor on the momenta. */
  private static final double LOG_RANGE = 25;

  /** The body whose E + pz is given. */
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

  /** With its three-momentum times a factor. */
  OnShellMomentum scaled(double factor) {
    return with(factor * px, factor * py, factor * pz);
  }

  /** After the boost along z that multiplies E + pz by a factor. */
  OnShellMomentum boosted(double factor) {
    return with(px, py, (factor * plus() - minus() / factor) / 2);
  }

  /** The sum of some momenta, by its light-cone components. */
  record Sum(double plus, double minus, double px, double py) {
    /** That of the bodies, each with its three-momentum times a factor. */
    static Sum of(List<OnShellMomentum> bodies, double factor) {
      double plus = 0;
      double minus = 0;
      double px = 0;
      double py = 0;
      for (OnShellMomentum body : bodies) {
        OnShellMomentum scaled = body.scaled(factor);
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

  /** The factor on all three-momenta that gives the bodies this invariant mass, or NaN. */
  static double factorFor(List<OnShellMomentum> bodies, double mass) {
    if (bodies.stream().allMatch(body -> body.mass == 0)) {
      return mass / Sum.of(bodies, 1).mass();
    }
    double low = -LOG_RANGE;
    double high = LOG_RANGE;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (Sum.of(bodies, Math.exp(middle)).mass() < mass) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low > -LOG_RANGE && high < LOG_RANGE ? Math.exp(low) : Double.NaN;
  }
}
