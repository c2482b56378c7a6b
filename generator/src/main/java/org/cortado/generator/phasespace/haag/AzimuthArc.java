package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/**
 * An azimuth phi with the density 1 / |y - pole|, where y = sin^2(angle / 2) is measured from a
 * second axis and so is linear in cos phi. The variable chi, with tan chi = stretch tan(phi / 2),
 * is then flat.
 */
final class AzimuthArc {
  /** The cosine and sine of the last azimuth drawn. */
  double cos;

  double sin;

  private double nearest;
  private double farthest;
  private double pole;
  private double stretch;
  private double chiLow;
  private double span;

  /**
   * Sets the limits of y and a pole outside [0, 1]; false if no azimuth is within the limits.
   *
   * @param x sin^2 of half the polar angle
   * @param xAxis sin^2 of half the polar angle of the second axis, which is at phi = 0
   */
  boolean set(double x, double xAxis, double low, double high, double newPole) {
    double middle = x + xAxis - 2 * x * xAxis;
    double swing = 2 * Math.sqrt(Math.max(0, x * (1 - x) * xAxis * (1 - xAxis)));
    nearest = middle - swing;
    farthest = middle + swing;
    pole = newPole;
    stretch = Math.sqrt((farthest - pole) / (nearest - pole));
    chiLow = chi(low);
    span = chi(high) - chiLow;
    return span > 0;
  }

  void sample(VegasGrid grid, UniformRandomProvider random) {
    double chi = chiLow + span * grid.sample(random);
    double along = stretch * Angles.cos(chi);
    double across = random.nextBoolean() ? Angles.sin(chi) : -Angles.sin(chi);
    double norm = 1 / (along * along + across * across);
    cos = (along * along - across * across) * norm;
    sin = 2 * along * across * norm;
  }

  /** The density in phi, on [-pi, pi]. */
  double density(VegasGrid grid, double y, double credit) {
    double refinement = grid.density((chi(y) - chiLow) / span, credit);
    return refinement * stretch * (nearest - pole) / ((y - pole) * 4 * span);
  }

  private double chi(double y) {
    if (y <= nearest) {
      return 0;
    }
    return y >= farthest
        ? Math.PI / 2
        : Angles.atan(stretch * Math.sqrt((y - nearest) / (farthest - y)));
  }
}
