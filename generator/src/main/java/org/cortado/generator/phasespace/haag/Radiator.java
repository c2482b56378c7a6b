package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;

/** One or two antennae, which split the momentum {@link HaagWorkspace#left} into outgoing legs. */
sealed interface Radiator permits Antenna, TwoAntennae {
  /** Sets the workspace's legs; false if the cuts leave no room. */
  boolean generate(HaagWorkspace work, UniformRandomProvider random);

  /** The density in dPhi of the workspace's legs; a {@code credit} above 0 goes to the grids. */
  double density(HaagWorkspace work, double credit);
}
