package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/**
 * The density 1 / ((x - below) (above - x)) between two limits. It is flat in the logarithm of the
 * ratio (x - below) / (above - x), which a VEGAS grid refines.
 */
final class TwoPoleDensity {
  private double below;
  private double above;
  private double ratioAtLow;
  private double span;

  /** Sets the limits, and the poles outside them; false if the limits leave no room. */
  boolean set(double low, double high, double poleBelow, double poleAbove) {
    below = poleBelow;
    above = poleAbove;
    ratioAtLow = ratio(low);
    span = Math.log(ratio(high) / ratioAtLow);
    return high > low && span > 0;
  }

  double sample(VegasGrid grid, UniformRandomProvider random) {
    double ratio = ratioAtLow * Math.exp(span * grid.sample(random));
    return (below + ratio * above) / (1 + ratio);
  }

  double density(VegasGrid grid, double x, double credit) {
    double refinement = grid.density(Math.log(ratio(x) / ratioAtLow) / span, credit);
    return refinement * (above - below) / (span * (x - below) * (above - x));
  }

  private double ratio(double x) {
    return (x - below) / (above - x);
  }
}
