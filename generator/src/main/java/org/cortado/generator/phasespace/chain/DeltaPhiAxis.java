package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AzimuthHistogram;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/** The azimuthal angle between two objects, with a row for each range of their rapidity gap. */
record DeltaPhiAxis(int first, int second) implements ChainAxis {
  private static final int ROWS = 4;

  @Override
  public int rows() {
    return ROWS;
  }

  @Override
  public InitialShape start(double hardScale) {
    return new InitialShape.Flat(AzimuthHistogram.BINS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] from = at.y[first];
    double[] to = at.y[second];
    for (int i : draws.points()) {
      at.place[i] =
          AzimuthHistogram.sample(histograms[at.regime[i]][row(to[i] - from[i])], draws.random());
    }
    at.setTurns(draws.points(), at.place);
    at.turn(reversed ? second : first, reversed ? first : second, draws.points());
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    batch.cosines(first, second, slopes);
    for (int i = 0; i < batch.size; i++) {
      cells[i] = row(to[i] - from[i]) << CELL_BITS | AzimuthHistogram.bin(slopes[i]);
      slopes[i] = AzimuthHistogram.BINS / (2 * Math.PI);
    }
  }

  private static int row(double gap) {
    return InitialShape.cell(Math.abs(gap) / (Math.abs(gap) + 1), ROWS);
  }
}
