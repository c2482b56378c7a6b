package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.Draws;
import org.cortado.generator.phasespace.adaptive.Azimuth;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;

/** The azimuthal angle between two objects, with a row for each range of their rapidity gap. */
record Turn(int first, int second) implements Axis {
  private static final int ROWS = 4;

  @Override
  public int rows() {
    return ROWS;
  }

  @Override
  public Shape start(double hardScale) {
    return new Shape.Flat(Azimuth.BINS);
  }

  @Override
  public void draw(Choice[][] histograms, Coordinates at, boolean reversed, Draws draws) {
    double[] from = at.y[first];
    double[] to = at.y[second];
    for (int i : draws.points()) {
      at.place[i] = Azimuth.sample(histograms[at.regime[i]][row(to[i] - from[i])], draws.random());
    }
    at.setTurns(draws.points(), at.place);
    at.turn(reversed ? second : first, reversed ? first : second, draws.points());
  }

  @Override
  public void locate(Batch batch, int[] cells, double[] slopes) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    batch.cosines(first, second, slopes);
    for (int i = 0; i < batch.size; i++) {
      cells[i] = row(to[i] - from[i]) << CELL_BITS | Azimuth.bin(slopes[i]);
      slopes[i] = Azimuth.BINS / (2 * Math.PI);
    }
  }

  private static int row(double gap) {
    return Shape.cell(Math.abs(gap) / (Math.abs(gap) + 1), ROWS);
  }
}
