package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The rapidity of an object in the laboratory, for a collision at a fixed energy, which cannot be
 * shifted: u = (1 + y / limit) / 2, and J = N / (2 limit).
 */
record RapidityAxis(int object, double limit) implements ChainAxis {
  private static final int CELLS = 24;

  @Override
  public InitialShape start(Regime regime) {
    return new InitialShape.Flat(CELLS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      drawn.y[object][i] = limit * (2 * places[i] - 1);
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    for (int i = 0; i < batch.size; i++) {
      cells[i] = InitialShape.cell(0.5 + 0.5 * batch.y[object][i] / limit, CELLS);
      jacobians[i] = 0.5 * CELLS / limit;
    }
  }
}
