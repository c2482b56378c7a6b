package org.cortado.generator.phasespace.chain;

import java.util.Optional;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The rapidity gap and azimuth between two objects near their collinear pole 1 / D. For massless
 * objects, D is their squared mass over the product of their pT. It is also the squared radius in
 * the plane of 2 sinh(dy / 2) and 2 sin(dphi / 2), so points are drawn there, at a flat polar
 * angle.
 *
 * <pre>
 * D = 2 (cosh dy - cos dphi),   u = ln(D / inner) / logRange
 * J = N cosh(dy / 2) cos(dphi / 2) / (pi D logRange)
 * </pre>
 *
 * <p>J is against d(dy) d(dphi), and is 0 outside the ring from {@code inner} to {@link #OUTER}.
 *
 * @param inner the least D
 * @param logRange the range of ln D
 * @param cut whether a cut sets the least D; if none does, masses must hide the pole
 */
record CollinearAxis(int first, int second, double inner, double logRange, boolean cut)
    implements ChainAxis {
  private static final int CELLS = 16;

  /**
   * The D at which the peak ends and leaves all to the broad part. It must be below 4, where dphi
   * would reach pi.
   */
  private static final double OUTER = 2.5;

  /**
   * The initial shape in u. From a cut it falls outwards, as the broad part takes over. Without a
   * cut it dies away inwards, where masses hide the pole. The constants keep both ends above 0.
   */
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

  /**
   * Makes the axis from a cut on Delta R outwards, or from Delta R = 0.01 if the cut is smaller. A
   * ring of under 0.1 in ln D is not worth an axis.
   */
  static Optional<ChainAxis> of(int first, int second, double deltaR) {
    double inner = Math.max(1e-4, 2 - 2 * Math.cos(Math.min(deltaR, Math.PI)));
    double logRange = Math.log(OUTER / inner);
    return logRange > 0.1
        ? Optional.of(new CollinearAxis(first, second, inner, logRange, deltaR > 0))
        : Optional.empty();
  }

  @Override
  public InitialShape start(Regime regime) {
    return new Radius(cut);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    int[] points = draws.points();
    for (int i : points) {
      drawn.turnCos[i] = Angles.uniform(draws.random());
    }
    drawn.setTurns(points, drawn.turnCos);
    for (int i : points) {
      places[i] = 0.5 * Math.sqrt(inner) * Math.exp(0.5 * logRange * places[i]);
    }
    for (int i : points) {
      double sinh = places[i] * drawn.turnCos[i];
      double sin = places[i] * drawn.turnSin[i];
      places[i] = 2 * Math.log(sinh + Math.sqrt(1 + sinh * sinh));
      drawn.turnCos[i] = 1 - 2 * sin * sin;
      drawn.turnSin[i] = 2 * sin * Math.sqrt(1 - sin * sin);
    }
    drawn.separate(first, second, reversed, points, places);
    drawn.turn(reversed ? second : first, reversed ? first : second, points);
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    double[] from = batch.expY[first];
    double[] to = batch.expY[second];
    batch.cosines(first, second, jacobians);
    for (int i = 0; i < batch.size; i++) {
      double cosh = 0.5 * (from[i] * from[i] + to[i] * to[i]) / (from[i] * to[i]);
      double cos = jacobians[i];
      double d = 2 * (cosh - cos);
      cells[i] = 0;
      jacobians[i] = 0;
      if (d >= inner && d < OUTER) {
        cells[i] = InitialShape.cell(Math.log(d / inner) / logRange, CELLS);
        jacobians[i] = 0.5 * CELLS * Math.sqrt((1 + cosh) * (1 + cos)) / (Math.PI * d * logRange);
      }
    }
  }
}
