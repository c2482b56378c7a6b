package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;
import org.cortado.processes.simd.RowArithmetic;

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
    double[] x = batch.part;
    double[] y = batch.whole;
    double[] sums = batch.term;
    Arrays.fill(x, 0, batch.size, 0);
    Arrays.fill(y, 0, batch.size, 0);
    Arrays.fill(sums, 0, batch.size, 0);
    for (int rest = others | 1 << leader; rest != 0; rest &= rest - 1) {
      int object = Integer.numberOfTrailingZeros(rest);
      RowArithmetic.addProduct(x, batch.pt[object], batch.cos[object], batch.size);
      RowArithmetic.addProduct(y, batch.pt[object], batch.sin[object], batch.size);
      RowArithmetic.add(sums, 1, batch.pt[object], batch.size);
    }
    double start = 1 / (window.lowest() * window.lowest());
    double step = 1 / window.range();
    double[] pt = batch.pt[leader];
    double[] cos = batch.cos[leader];
    double[] sin = batch.sin[leader];
    for (int i = 0; i < batch.size; i++) {
      double recoil = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      double inverse = 1 / (sums[i] + recoil);
      double place = (start - inverse * inverse) * step;
      double growth = Math.abs(recoil + x[i] * cos[i] + y[i] * sin[i]) / (recoil * pt[i]);
      cells[i] = InitialShape.cell(place, window.cells());
      jacobians[i] =
          place >= 0 && place <= 1
              ? 2 * window.cells() * step * inverse * inverse * inverse * growth
              : 0;
    }
  }
}
