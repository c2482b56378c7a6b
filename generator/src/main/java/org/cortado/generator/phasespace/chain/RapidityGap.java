package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;

/** The rapidity of one object less that of another. */
final class RapidityGap implements Factor {
  private final int first;
  private final int second;
  private final double limit;
  private final Grid grid;

  /** A {@code tilt} of 1 or -1 says which sign the gap tends to have. */
  RapidityGap(int first, int second, double limit, int tilt, Tables tables) {
    this.first = first;
    this.second = second;
    this.limit = limit;
    grid = tables.grid(u -> 1 / Math.cosh(0.9 * (limit * (2 * u - 1) - 0.8 * tilt)));
  }

  @Override
  public boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random) {
    place(point, reversed, limit * (2 * grid.sample(random) - 1));
    return true;
  }

  void place(Coordinates point, boolean reversed, double gap) {
    if (reversed) {
      point.y[first] = point.y[second] - gap;
    } else {
      point.y[second] = point.y[first] + gap;
    }
  }

  @Override
  public double density(Coordinates point, double credit) {
    double half = 0.5 / limit;
    return half * grid.density(0.5 + half * (point.y[second] - point.y[first]), credit);
  }
}
