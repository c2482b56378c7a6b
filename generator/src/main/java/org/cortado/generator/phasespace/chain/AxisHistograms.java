package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The histograms of one axis, by regime and row. As a factor, its density is the probability of a
 * point's cell times the axis's Jacobian.
 */
final class AxisHistograms implements ChainFactor {
  private static final int CELL = (1 << ChainAxis.CELL_BITS) - 1;

  private final ChainAxis axis;
  private final int index;
  private final AdaptiveChoice[][] tables;

  /** Makes the histograms of the axis with this index in the map. */
  AxisHistograms(ChainAxis axis, int index, List<Regime> regimes, List<AdaptiveTables> makers) {
    this.axis = axis;
    this.index = index;
    tables = new AdaptiveChoice[regimes.size()][axis.rows()];
    for (int regime = 0; regime < tables.length; regime++) {
      InitialShape start = axis.start(regimes.get(regime));
      AdaptiveTables maker = makers.get(regime);
      Arrays.setAll(tables[regime], row -> maker.histogram(start));
    }
  }

  private AxisHistograms(ChainAxis axis, int index, AdaptiveChoice[][] tables) {
    this.axis = axis;
    this.index = index;
    this.tables = tables;
  }

  /**
   * Returns a factor for another axis of the same range, which uses and trains these histograms
   * too.
   */
  AxisHistograms sharedWith(ChainAxis other, int itsIndex) {
    return new AxisHistograms(other, itsIndex, tables);
  }

  @Override
  public void draw(DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    axis.draw(tables, drawn, reversed, draws);
  }

  @Override
  public void densities(int regime, DensityRows batch, double[] out) {
    AdaptiveChoice[] rows = tables[regime];
    int[] cells = batch.cells[index];
    double[] jacobians = batch.jacobians[index];
    if (rows.length == 1) {
      rows[0].weigh(cells, jacobians, out, batch.size);
      return;
    }
    for (int i = 0; i < batch.size; i++) {
      out[i] = rows[cells[i] >> ChainAxis.CELL_BITS].probability(cells[i] & CELL) * jacobians[i];
    }
  }

  @Override
  public void credit(int regime, DensityRows batch, double[] credits) {
    AdaptiveChoice[] rows = tables[regime];
    int[] cells = batch.cells[index];
    if (rows.length == 1) {
      rows[0].credit(cells, credits, batch.size);
      return;
    }
    for (int i = 0; i < batch.size; i++) {
      rows[cells[i] >> ChainAxis.CELL_BITS].credit(cells[i] & CELL, credits[i]);
    }
  }
}
