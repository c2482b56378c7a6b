package org.cortado.generator.phasespace.chain;

import java.util.Optional;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The rapidity and azimuth between two objects near their collinear pole 1 / D, with D = 2 (cosh dy
 * - cos dphi). D is the squared radius in the plane of 2 sinh(dy / 2) and 2 sin(dphi / 2), so
 * points are drawn there, and cells are even in ln D.
 *
 * @param inner the least D
 * @param decades the range of ln D
 * @param cut whether a cut sets the least D; if none does, masses must hide the pole
 */
record CollinearAxis(int first, int second, double inner, double decades, boolean cut)
    implements ChainAxis {
  private static final int CELLS = 16;

  /** Where the peak ends; below 4, at which dphi would reach pi. */
  private static final double OUTER = 2.5;

  private record Radius(boolean cut) implements InitialShape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      return cut ? 1.1 - place : place * place + 0.02;
    }
  }

  /** From a cut on Delta R outwards; none if that leaves no room. */
  static Optional<ChainAxis> of(int first, int second, double deltaR) {
    double inner = Math.max(1e-4, 2 - 2 * Math.cos(Math.min(deltaR, Math.PI)));
    double decades = Math.log(OUTER / inner);
    return decades > 0.1
        ? Optional.of(new CollinearAxis(first, second, inner, decades, deltaR > 0))
        : Optional.empty();
  }

  @Override
  public InitialShape start(double hardScale) {
    return new Radius(cut);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    int[] points = draws.points();
    for (int i : points) {
      at.turnCos[i] = Angles.uniform(draws.random());
    }
    at.setTurns(points, at.turnCos);
    for (int i : points) {
      places[i] = 0.5 * Math.sqrt(inner) * Math.exp(0.5 * decades * places[i]);
    }
    for (int i : points) {
      double sinh = places[i] * at.turnCos[i];
      double sin = places[i] * at.turnSin[i];
      places[i] = 2 * Math.log(sinh + Math.sqrt(1 + sinh * sinh));
      at.turnCos[i] = 1 - 2 * sin * sin;
      at.turnSin[i] = 2 * sin * Math.sqrt(1 - sin * sin);
    }
    at.separate(first, second, reversed, points, places);
    at.turn(reversed ? second : first, reversed ? first : second, points);
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    double[] from = batch.boost[first];
    double[] to = batch.boost[second];
    batch.cosines(first, second, slopes);
    for (int i = 0; i < batch.size; i++) {
      double cosh = 0.5 * (from[i] * from[i] + to[i] * to[i]) / (from[i] * to[i]);
      double cos = slopes[i];
      double d = 2 * (cosh - cos);
      cells[i] = 0;
      slopes[i] = 0;
      if (d >= inner && d < OUTER) {
        cells[i] = InitialShape.cell(Math.log(d / inner) / decades, CELLS);
        slopes[i] = 0.5 * CELLS * Math.sqrt((1 + cosh) * (1 + cos)) / (Math.PI * d * decades);
      }
    }
  }
}
