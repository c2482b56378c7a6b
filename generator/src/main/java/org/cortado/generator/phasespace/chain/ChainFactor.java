package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;

/** The density of one or two coordinates in each regime, which several layouts may share. */
sealed interface ChainFactor permits AxisHistograms, NeighbourLink {
  /** As {@link ChainAxis#draw}. */
  void draw(DrawnCoordinates at, boolean reversed, PointsInDraw draws);

  /** Writes the density against d^2pT dy at each point. */
  void densities(int regime, DensityRows batch, double[] out);

  /** Passes each point's credit on to the tables; the credits are then lost. */
  void credit(int regime, DensityRows batch, double[] credits);
}
