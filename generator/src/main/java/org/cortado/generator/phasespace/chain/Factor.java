package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;

/** The density of one or two coordinates of a point, which several layouts may share. */
sealed interface Factor permits Transverse, RapidityGap, Turn, Link, Sharing {
  /**
   * Draws the coordinates. A factor between two objects places its second from its first or, if
   * {@code reversed}, its first from its second.
   *
   * @return false if the cuts leave no room
   */
  boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random);

  /** The density against d^2pT dy; a {@code credit} above 0 goes to the tables. */
  double density(Coordinates point, double credit);
}
