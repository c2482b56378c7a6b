package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.Draws;

/** The density of one or two coordinates in each regime, which several layouts may share. */
sealed interface Factor permits Histograms, Link {
  /** As {@link Axis#draw}. */
  void draw(Coordinates at, boolean reversed, Draws draws);

  /** Writes the density against d^2pT dy at each point. */
  void densities(int regime, Batch batch, double[] out);

  /** Passes each point's credit on to the tables; the credits are then lost. */
  void credit(int regime, Batch batch, double[] credits);
}
