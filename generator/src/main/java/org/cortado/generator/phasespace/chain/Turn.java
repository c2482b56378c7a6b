package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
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
  public boolean draw(
      Choice[] rows, Coordinates point, boolean reversed, UniformRandomProvider random) {
    double angle = Azimuth.sample(rows[row(point.y[second] - point.y[first])], random);
    point.turn(
        reversed ? second : first, reversed ? first : second, Angles.cos(angle), Angles.sin(angle));
    return true;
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
