package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The gap dy, the rapidity of the second object less that of the first. With K = {@link #KNEE},
 *
 * <pre>
 * u = 1/2 + (limit + K) / (2 limit) dy / (|dy| + K)
 * J = N K (limit + K) / (2 limit (|dy| + K)^2)
 * </pre>
 *
 * @param limit the highest |dy|
 * @param tilt 1 or -1 if the gap tends to have that sign, else 0
 */
record RapidityGapAxis(int first, int second, double limit, int tilt) implements ChainAxis {
  private static final int CELLS = 48;

  /**
   * The gap at which cells are four times as wide as at 0. A far larger value would waste cells on
   * empty gaps where no cut sets the limit, and a far smaller one would leave the tails coarse.
   */
  private static final double KNEE = 8;

  /**
   * The typical gap between neighbours on a ladder. Much less would not tell one ladder from
   * another.
   */
  private static final double GAP_OF_A_RUNG = 1.8;

  /** A quark of a few GeV reaches about this far in rapidity before the beam's energy runs out. */
  private static final double SPECTATOR_PLATEAU = 5;

  /**
   * The initial shape: flat on a plateau about a centre, and 1 / cosh(0.9 d) at a distance d beyond
   * it. That is a little wider than the 1 / cosh dy of an antenna, so that the first weights do not
   * grow in the tails.
   */
  private record Falling(double limit, double centre, double plateau) implements InitialShape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      double gap = gap(place, limit);
      double beyond = Math.max(0, Math.abs(gap - centre) - plateau);
      // The numerator is d(dy) / du, up to a constant.
      return Math.pow(Math.abs(gap) + KNEE, 2) / Math.cosh(0.9 * beyond);
    }
  }

  private static double gap(double place, double limit) {
    double squeezed = (2 * place - 1) * limit;
    return KNEE * squeezed / (limit + KNEE - Math.abs(squeezed));
  }

  @Override
  public InitialShape start(Regime regime) {
    // Light particles that no cut confines spread over a plateau. Its half-width grows from 0 at a
    // limit of 7 to at most 1.2.
    double plateau =
        regime.spectator() == first || regime.spectator() == second
            ? SPECTATOR_PLATEAU
            : Math.max(0, Math.min(1.2, (limit - 7) / 2));
    return new Falling(
        limit,
        regime.ladder().isEmpty() ? 0.8 * tilt : GAP_OF_A_RUNG * regime.rungsBetween(first, second),
        plateau);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      places[i] = gap(places[i], limit);
    }
    drawn.separate(first, second, reversed, draws.points(), places);
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    double[] from = batch.y[first];
    double[] to = batch.y[second];
    double stretch = 0.5 * (limit + KNEE) / limit;
    for (int i = 0; i < batch.size; i++) {
      double gap = to[i] - from[i];
      double inverse = 1 / (Math.abs(gap) + KNEE);
      cells[i] = InitialShape.cell(0.5 + stretch * gap * inverse, CELLS);
      jacobians[i] = CELLS * KNEE * stretch * inverse * inverse;
    }
  }
}
