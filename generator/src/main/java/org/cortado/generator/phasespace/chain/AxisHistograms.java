package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/** The histograms of one axis, by regime and row. */
final class AxisHistograms implements ChainFactor {
  private static final int CELL = (1 << ChainAxis.CELL_BITS) - 1;

  private final ChainAxis axis;
  private final int place;
  private final AdaptiveChoice[][] tables;

  /** The axis has this {@code place} in a batch; each regime is given by its hard scale. */
  AxisHistograms(ChainAxis axis, int place, List<Double> regimes, AdaptiveTables maker) {
    this.axis = axis;
    this.place = place;
    tables = new AdaptiveChoice[regimes.size()][axis.rows()];
    for (int regime = 0; regime < tables.length; regime++) {
      InitialShape start = axis.start(regimes.get(regime));
      Arrays.setAll(tables[regime], row -> maker.histogram(start));
    }
  }

  private AxisHistograms(ChainAxis axis, int place, AdaptiveChoice[][] tables) {
    this.axis = axis;
    this.place = place;
    this.tables = tables;
  }

  /** The very same histograms, for another axis of the same range. */
  AxisHistograms sharedWith(ChainAxis other, int itsPlace) {
    return new AxisHistograms(other, itsPlace, tables);
  }

  @Override
  public void draw(DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    axis.draw(tables, at, reversed, draws);
  }

  @Override
  public void densities(int regime, DensityRows batch, double[] out) {
    AdaptiveChoice[] rows = tables[regime];
    int[] cells = batch.cells[place];
    double[] slopes = batch.slopes[place];
    for (int i = 0; i < batch.size; i++) {
      out[i] = rows[cells[i] >> ChainAxis.CELL_BITS].probability(cells[i] & CELL) * slopes[i];
    }
  }

  @Override
  public void credit(int regime, DensityRows batch, double[] credits) {
    AdaptiveChoice[] rows = tables[regime];
    int[] cells = batch.cells[place];
    for (int i = 0; i < batch.size; i++) {
      rows[cells[i] >> ChainAxis.CELL_BITS].credit(cells[i] & CELL, credits[i]);
    }
  }
}
