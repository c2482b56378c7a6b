package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.Draws;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;

/** The rapidity of an object in the laboratory, for a collision that cannot be shifted. */
record Rapidity(int object, double limit) implements Axis {
  private static final int CELLS = 24;

  @Override
  public Shape start(double hardScale) {
    return new Shape.Flat(CELLS);
  }

  @Override
  public void draw(Choice[][] histograms, Coordinates at, boolean reversed, Draws draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      at.y[object][i] = limit * (2 * places[i] - 1);
    }
  }

  @Override
  public void locate(Batch batch, int[] cells, double[] slopes) {
    for (int i = 0; i < batch.size; i++) {
      cells[i] = Shape.cell(0.5 + 0.5 * batch.y[object][i] / limit, CELLS);
      slopes[i] = 0.5 * CELLS / limit;
    }
  }
}
