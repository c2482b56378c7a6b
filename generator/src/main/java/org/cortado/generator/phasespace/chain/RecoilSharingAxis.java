package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The sharing of the recoil P between two neighbours with transverse momenta a and b: the second
 * takes z = |b| / (|a| + |b|). Their angle dphi is already drawn, so both are turned and scaled
 * together until they add up to P. The place u is linear in z, over the range that their pT cuts
 * can allow.
 *
 * <pre>
 * d^2a d^2b = |a| |b| (|a| + |b|)^2 / P^2 dz d(dphi) d^2P
 * J = N P^2 / (range |a| |b| (|a| + |b|)^2)
 * </pre>
 */
record RecoilSharingAxis(int first, int second, double firstPtMin, double secondPtMin)
    implements ChainAxis {
  private static final int CELLS = 32;

  @Override
  public InitialShape start(Regime regime) {
    return new InitialShape.Flat(CELLS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      double missingX = drawn.missingX[i];
      double missingY = drawn.missingY[i];
      double recoil = Math.sqrt(missingX * missingX + missingY * missingY);
      double cosine =
          drawn.cos[first][i] * drawn.cos[second][i] + drawn.sin[first][i] * drawn.sin[second][i];
      double unit = leastShare(cosine, recoil * recoil);
      double range = 1 - unit * (firstPtMin + secondPtMin);
      double z = unit * secondPtMin + range * places[i];
      double x = (1 - z) * drawn.cos[first][i] + z * drawn.cos[second][i];
      double y = (1 - z) * drawn.sin[first][i] + z * drawn.sin[second][i];
      double inverse = 1 / Math.sqrt(x * x + y * y);
      drawn.turnCos[i] = (x * missingX + y * missingY) * inverse / recoil;
      drawn.turnSin[i] = (x * missingY - y * missingX) * inverse / recoil;
      drawn.pt[first][i] = (1 - z) * recoil * inverse;
      drawn.pt[second][i] = z * recoil * inverse;
      draws.require(i, range > 0);
    }
    drawn.turn(first, first, draws.points());
    drawn.turn(second, second, draws.points());
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    batch.cosines(first, second, jacobians);
    for (int i = 0; i < batch.size; i++) {
      double a = batch.pt[first][i];
      double b = batch.pt[second][i];
      double recoilSquared = a * a + b * b + 2 * a * b * jacobians[i];
      double unit = leastShare(jacobians[i], recoilSquared);
      double range = 1 - unit * (firstPtMin + secondPtMin);
      double inverse = 1 / ((a + b) * range);
      cells[i] = InitialShape.cell((b - unit * secondPtMin * (a + b)) * inverse, CELLS);
      jacobians[i] = range > 0 ? CELLS * inverse * recoilSquared / (a * b * (a + b)) : 0;
    }
  }

  /** The least z for each GeV of a pT cut, since |a| + |b| is at most |P| / cos(dphi / 2). */
  private static double leastShare(double cosine, double recoilSquared) {
    return Math.sqrt(Math.abs(0.5 * (1 + cosine)) / recoilSquared);
  }
}
