package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The pT of a leading object, drawn through H, the summed pT of all objects, with u as in {@link
 * HtWindow}. Let n be the leader's direction, Q the transverse momentum of the objects that neither
 * lead nor recoil, and L what their summed pT leaves of H. A recoiling pair counts as one object.
 *
 * <pre>
 * L = pT + |R|,   R = pT n + Q,   so pT = (L^2 - Q^2) / (2 (L + n.Q))
 * J = N (du / dH) (1 + n.R / |R|) / pT
 * </pre>
 *
 * <p>J is against pT dpT, and is 0 outside the window.
 *
 * @param others the bits of the objects that neither lead nor recoil
 * @param ptMin the least pT of the leader
 */
record HtAxis(int leader, int others, double ptMin, HtWindow window) implements ChainAxis {
  @Override
  public InitialShape start(Regime regime) {
    return window;
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    int[] points = draws.points();
    double[] left = drawn.drawPlaces(histograms, draws);
    for (int i : points) {
      left[i] = window.summedPt(left[i]);
    }
    for (int rest = others; rest != 0; rest &= rest - 1) {
      double[] pt = drawn.pt[Integer.numberOfTrailingZeros(rest)];
      for (int i : points) {
        left[i] -= pt[i];
      }
    }
    drawn.findMissing(others, points);
    for (int i : points) {
      double x = drawn.missingX[i];
      double y = drawn.missingY[i];
      double room = left[i] * left[i] - x * x - y * y;
      double pt = 0.5 * room / (left[i] - x * drawn.cos[leader][i] - y * drawn.sin[leader][i]);
      drawn.pt[leader][i] = pt;
      draws.require(i, left[i] > 0 && room > 0 && pt > ptMin);
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    HtRows shared = batch.ht;
    shared.locate(batch, others | 1 << leader, window);
    System.arraycopy(shared.cells, 0, cells, 0, batch.size);
    double[] pt = batch.pt[leader];
    double[] cos = batch.cos[leader];
    double[] sin = batch.sin[leader];
    for (int i = 0; i < batch.size; i++) {
      jacobians[i] =
          shared.slopes[i] * Math.abs(1 + shared.x[i] * cos[i] + shared.y[i] * sin[i]) / pt[i];
    }
  }
}
