package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;

/** The density of one or two coordinates in each regime, which several layouts may share. */
sealed interface ChainFactor permits AxisHistograms, NeighbourLink {
  /** Draws the factor's coordinates; {@code reversed} is as in {@link ChainAxis#draw}. */
  void draw(DrawnCoordinates drawn, boolean reversed, PointsInDraw draws);

  /** Writes the density against d^2pT dy at each point. */
  void densities(int regime, DensityRows batch, double[] out);

  /** Passes each point's credit on to the tables, and may overwrite {@code credits}. */
  void credit(int regime, DensityRows batch, double[] credits);
}
