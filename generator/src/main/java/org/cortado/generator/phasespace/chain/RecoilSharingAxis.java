package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * How two neighbours share the recoil P: the second takes z of the sum of their pT. Their angle is
 * already drawn, so both are turned and scaled together until they add up to P.
 */
record RecoilSharingAxis(int first, int second, double firstPtMin, double secondPtMin)
    implements ChainAxis {
  private static final int CELLS = 32;

  @Override
  public InitialShape start(double hardScale) {
    return new InitialShape.Flat(CELLS);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      double missingX = at.missingX[i];
      double missingY = at.missingY[i];
      double recoil = Math.sqrt(missingX * missingX + missingY * missingY);
      double cosine = at.cos[first][i] * at.cos[second][i] + at.sin[first][i] * at.sin[second][i];
      double unit = leastShare(cosine, recoil * recoil);
      double range = 1 - unit * (firstPtMin + secondPtMin);
      double z = unit * secondPtMin + range * places[i];
      double x = (1 - z) * at.cos[first][i] + z * at.cos[second][i];
      double y = (1 - z) * at.sin[first][i] + z * at.sin[second][i];
      double inverse = 1 / Math.sqrt(x * x + y * y);
      at.turnCos[i] = (x * missingX + y * missingY) * inverse / recoil;
      at.turnSin[i] = (x * missingY - y * missingX) * inverse / recoil;
      at.pt[first][i] = (1 - z) * recoil * inverse;
      at.pt[second][i] = z * recoil * inverse;
      draws.require(i, range > 0);
    }
    at.turn(first, first, draws.points());
    at.turn(second, second, draws.points());
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    batch.cosines(first, second, slopes);
    for (int i = 0; i < batch.size; i++) {
      double a = batch.pt[first][i];
      double b = batch.pt[second][i];
      double recoilSquared = a * a + b * b + 2 * a * b * slopes[i];
      double unit = leastShare(slopes[i], recoilSquared);
      double range = 1 - unit * (firstPtMin + secondPtMin);
      double inverse = 1 / ((a + b) * range);
      cells[i] = InitialShape.cell((b - unit * secondPtMin * (a + b)) * inverse, CELLS);
      // d^2a d^2b = a b (a + b)^2 / P^2 dz dphi d^2P.
      slopes[i] = range > 0 ? CELLS * inverse * recoilSquared / (a * b * (a + b)) : 0;
    }
  }

  /** The least share that one GeV is: the two pT add up to at most P / cos(dphi / 2). */
  private static double leastShare(double cosine, double recoilSquared) {
    return Math.sqrt(Math.abs(0.5 * (1 + cosine)) / recoilSquared);
  }
}
