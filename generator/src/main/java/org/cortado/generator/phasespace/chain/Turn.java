package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.adaptive.Azimuth;
import org.cortado.generator.phasespace.adaptive.Tables;

/** The azimuthal angle between two objects, given their distance in rapidity. */
final class Turn implements Factor {
  private static final int ROWS = 4;

  private final int first;
  private final int second;
  private final Azimuth azimuth;

  Turn(int first, int second, Tables tables) {
    this.first = first;
    this.second = second;
    azimuth = tables.azimuth(ROWS);
  }

  @Override
  public boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random) {
    double angle = azimuth.sample(distance(point), random);
    place(point, reversed, Angles.cos(angle), Angles.sin(angle));
    return true;
  }

  void place(Coordinates point, boolean reversed, double cosine, double sine) {
    point.turn(reversed ? second : first, reversed ? first : second, cosine, sine);
  }

  @Override
  public double density(Coordinates point, double credit) {
    return azimuth.density(distance(point), point.cosine(first, second), credit);
  }

  /** The distance in rapidity, squeezed into [0, 1). */
  private double distance(Coordinates point) {
    double gap = Math.abs(point.y[second] - point.y[first]);
    return gap / (gap + 1);
  }
}
