package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/** The rapidity of an object in the laboratory, for a collision that cannot be shifted. */
record RapidityAxis(int object, double limit) implements ChainAxis {
  private static final int CELLS = 24;

  @Override
  public InitialShape start(double hardScale) {
    return new InitialShape.Flat(CELLS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      at.y[object][i] = limit * (2 * places[i] - 1);
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    for (int i = 0; i < batch.size; i++) {
      cells[i] = InitialShape.cell(0.5 + 0.5 * batch.y[object][i] / limit, CELLS);
      slopes[i] = 0.5 * CELLS / limit;
    }
  }
}
