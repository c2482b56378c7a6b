package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.Draws;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;
import org.cortado.generator.phasespace.adaptive.Tables;

/** The histograms of one axis, by regime and row. */
final class Histograms implements Factor {
  private static final int CELL = (1 << Axis.CELL_BITS) - 1;

  private final Axis axis;
  private final int place;
  private final Choice[][] tables;

  /** The axis has this {@code place} in a batch; each regime is given by its hard scale. */
  Histograms(Axis axis, int place, List<Double> regimes, Tables maker) {
    this.axis = axis;
    this.place = place;
    tables = new Choice[regimes.size()][axis.rows()];
    for (int regime = 0; regime < tables.length; regime++) {
      Shape start = axis.start(regimes.get(regime));
      Arrays.setAll(tables[regime], row -> maker.histogram(start));
    }
  }

  private Histograms(Axis axis, int place, Choice[][] tables) {
    this.axis = axis;
    this.place = place;
    this.tables = tables;
  }

  /** The very same histograms, for another axis of the same range. */
  Histograms sharedWith(Axis other, int itsPlace) {
    return new Histograms(other, itsPlace, tables);
  }

  @Override
  public void draw(Coordinates at, boolean reversed, Draws draws) {
    axis.draw(tables, at, reversed, draws);
  }

  @Override
  public void densities(int regime, Batch batch, double[] out) {
    Choice[] rows = tables[regime];
    int[] cells = batch.cells[place];
    double[] slopes = batch.slopes[place];
    for (int i = 0; i < batch.size; i++) {
      out[i] = rows[cells[i] >> Axis.CELL_BITS].chance(cells[i] & CELL) * slopes[i];
    }
  }

  @Override
  public void credit(int regime, Batch batch, double[] credits) {
    Choice[] rows = tables[regime];
    int[] cells = batch.cells[place];
    for (int i = 0; i < batch.size; i++) {
      rows[cells[i] >> Axis.CELL_BITS].credit(cells[i] & CELL, credits[i]);
    }
  }
}
