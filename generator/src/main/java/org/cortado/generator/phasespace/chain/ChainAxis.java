package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * One coordinate of a point, mapped to [0, 1] so that a histogram of equal cells suits it. Finding
 * a point's cell is the costly part of a density, and is done once for all histograms of an axis.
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
  /** A cell's number has its row above this many bits. */
  int CELL_BITS = 8;

  /** How many histograms there are, of which other coordinates pick one. */
  default int rows() {
    return 1;
  }

  /** How a histogram starts out, for collisions whose spectra are flat in ln pT up to this pT. */
  InitialShape start(double hardScale);

  /**
   * Draws the coordinate. An axis between two objects places its second from its first or, if
   * {@code reversed}, its first from its second.
   *
   * @param histograms by regime and row
   */
  void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws);

  /** Writes each point's cell, and what turns its chance into a density against d^2pT dy. */
  void locate(DensityRows batch, int[] cells, double[] slopes);
}
