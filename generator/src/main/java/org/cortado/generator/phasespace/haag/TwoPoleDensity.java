package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/** The density 1 / ((x - below) (above - x)) between two limits, refined by a grid. */
final class TwoPoleDensity {
  private double below;
  private double above;
  private double oddsAtLow;
  private double span;

  /** The poles lie outside the limits; false if the limits leave no room. */
  boolean set(double low, double high, double poleBelow, double poleAbove) {
    below = poleBelow;
    above = poleAbove;
    oddsAtLow = odds(low);
    span = Math.log(odds(high) / oddsAtLow);
    return high > low && span > 0;
  }

  double sample(VegasGrid grid, UniformRandomProvider random) {
    double odds = oddsAtLow * Math.exp(span * grid.sample(random));
    return (below + odds * above) / (1 + odds);
  }

  double density(VegasGrid grid, double x, double credit) {
    double refinement = grid.density(Math.log(odds(x) / oddsAtLow) / span, credit);
    return refinement * (above - below) / (span * (x - below) * (above - x));
  }

  private double odds(double x) {
    return (x - below) / (above - x);
  }
}
