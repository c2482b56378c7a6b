package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * One coordinate x of a point, mapped to a place u in [0, 1] so that a histogram of N equal cells
 * suits it. The density of x is
 *
 * <pre>
 * p(cell of u) J,   J = N |du / dx|
 * </pre>
 *
 * <p>where dx is the axis's part of the measure d^2pT dy. Finding the cell and J is the costly part
 * of a density, and is done once for all histograms of an axis.
 *
 * <p>The number of cells and the numbers in an initial shape affect only the efficiency, never the
 * integral. More cells follow a shape more closely, but need more points to adapt.
 */
sealed interface ChainAxis
    permits PtAxis,
        HtAxis,
        RapidityGapAxis,
        RapidityAxis,
        DeltaPhiAxis,
        CollinearAxis,
        RecoilSharingAxis,
        RemainderAxis {
  /** A cell's number has its histogram's row above this many bits, and the cell itself below. */
  int CELL_BITS = 8;

  /** How many histograms a regime has for this axis; coordinates drawn earlier pick one. */
  default int rows() {
    return 1;
  }

  /** The initial shape of a histogram in a regime. */
  InitialShape start(Regime regime);

  /**
   * Draws the coordinate. An axis between two objects places its second from its first or, if
   * {@code reversed}, its first from its second.
   *
   * @param histograms by regime and row
   */
  void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws);

  /**
   * Writes each point's cell, and the Jacobian J that turns the cell's probability into a density.
   */
  void locate(DensityRows batch, int[] cells, double[] jacobians);
}
