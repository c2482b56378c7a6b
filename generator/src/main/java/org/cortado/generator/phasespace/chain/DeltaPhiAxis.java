package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AzimuthHistogram;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The azimuthal angle between two objects: u = |dphi| / pi with either sign, and J = N / (2 pi).
 * Each range of their rapidity gap has its own histogram, since the angle matters most at small
 * gaps.
 */
record DeltaPhiAxis(int first, int second) implements ChainAxis {
  /** The rows are equal steps in |dy| / (|dy| + 1), and so end at gaps of 1/3, 1 and 3. */
  private static final int ROWS = 4;

  @Override
  public int rows() {
    return ROWS;
  }

  @Override
  public InitialShape start(Regime regime) {
    return new InitialShape.Flat(AzimuthHistogram.BINS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] from = drawn.y[first];
    double[] to = drawn.y[second];
    for (int i : draws.points()) {
      drawn.place[i] =
          AzimuthHistogram.sample(
              histograms[drawn.regime[i]][row(to[i] - from[i])], draws.random());
    }
    drawn.setTurns(draws.points(), drawn.place);
    drawn.turn(reversed ? second : first, reversed ? first : second, draws.points());
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    batch.cosines(first, second, jacobians);
    for (int i = 0; i < batch.size; i++) {
      cells[i] = row(to[i] - from[i]) << CELL_BITS | AzimuthHistogram.bin(jacobians[i]);
      jacobians[i] = AzimuthHistogram.BINS / (2 * Math.PI);
    }
  }

  private static int row(double gap) {
    return InitialShape.cell(Math.abs(gap) / (Math.abs(gap) + 1), ROWS);
  }
}
