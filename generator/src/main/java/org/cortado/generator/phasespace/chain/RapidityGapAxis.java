package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The rapidity of one object less that of another; cells are even in gap / (|gap| + KNEE).
 *
 * @param tilt 1 or -1 if the gap tends to have that sign, else 0
 */
record RapidityGapAxis(int first, int second, double limit, int tilt) implements ChainAxis {
  private static final int CELLS = 48;
  private static final double KNEE = 8;

  private record Falling(double limit, int tilt) implements InitialShape {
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
  public InitialShape start(double hardScale) {
    return new Falling(limit, tilt);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      places[i] = gap(places[i], limit);
    }
    at.separate(first, second, reversed, draws.points(), places);
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    double stretch = 0.5 * (limit + KNEE) / limit;
    for (int i = 0; i < batch.size; i++) {
      double gap = to[i] - from[i];
      double inverse = 1 / (Math.abs(gap) + KNEE);
      cells[i] = InitialShape.cell(0.5 + stretch * gap * inverse, CELLS);
      slopes[i] = CELLS * KNEE * stretch * inverse * inverse;
    }
  }
}
