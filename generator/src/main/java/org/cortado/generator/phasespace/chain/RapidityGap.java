package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.Draws;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;

/**
 * The rapidity of one object less that of another; cells are even in gap / (|gap| + KNEE).
 *
 * @param tilt 1 or -1 if the gap tends to have that sign, else 0
 */
record RapidityGap(int first, int second, double limit, int tilt) implements Axis {
  private static final int CELLS = 48;
  private static final double KNEE = 8;

  private record Falling(double limit, int tilt) implements Shape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      double gap = gap(place, limit);
      // Light particles that no cut confines spread over a plateau.
      double plateau = Math.max(0, Math.min(1.2, (limit - 7) / 2));
      double beyond = Math.max(0, Math.abs(gap - 0.8 * tilt) - plateau);
      return Math.pow(Math.abs(gap) + KNEE, 2) / Math.cosh(0.9 * beyond);
    }
  }

  private static double gap(double place, double limit) {
    double squeezed = (2 * place - 1) * limit;
    return KNEE * squeezed / (limit + KNEE - Math.abs(squeezed));
  }

  @Override
  public Shape start(double hardScale) {
    return new Falling(limit, tilt);
  }

  @Override
  public void draw(Choice[][] histograms, Coordinates at, boolean reversed, Draws draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      places[i] = gap(places[i], limit);
    }
    at.separate(first, second, reversed, draws.points(), places);
  }

  @Override
  public void locate(Batch batch, int[] cells, double[] slopes) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    double stretch = 0.5 * (limit + KNEE) / limit;
    for (int i = 0; i < batch.size; i++) {
      double gap = to[i] - from[i];
      double inverse = 1 / (Math.abs(gap) + KNEE);
      cells[i] = Shape.cell(0.5 + stretch * gap * inverse, CELLS);
      slopes[i] = CELLS * KNEE * stretch * inverse * inverse;
    }
  }
}
