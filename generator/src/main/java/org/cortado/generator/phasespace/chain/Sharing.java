package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;

/**
 * How two neighbours share the recoil P: the second takes z of the sum of their pT. Their angle is
 * already drawn, so both are turned and scaled together until they add up to P.
 */
record Sharing(int first, int second, double firstPtMin, double secondPtMin) implements Axis {
  private static final int CELLS = 32;

  @Override
  public Shape start(double hardScale) {
    return new Shape.Flat(CELLS);
  }

  @Override
  public boolean draw(
      Choice[] rows, Coordinates point, boolean reversed, UniformRandomProvider random) {
    double recoil = Math.sqrt(point.missingX * point.missingX + point.missingY * point.missingY);
    double unit = leastShare(point.cosine(first, second), recoil * recoil);
    double range = 1 - unit * (firstPtMin + secondPtMin);
    double z = unit * secondPtMin + range * rows[0].samplePlace(random);
    double x = (1 - z) * point.cos[first] + z * point.cos[second];
    double y = (1 - z) * point.sin[first] + z * point.sin[second];
    double size = Math.sqrt(x * x + y * y);
    double cosine = (x * point.missingX + y * point.missingY) / (size * recoil);
    double sine = (x * point.missingY - y * point.missingX) / (size * recoil);
    point.turn(first, first, cosine, sine);
    point.turn(second, second, cosine, sine);
    point.pt[first] = (1 - z) * recoil / size;
    point.pt[second] = z * recoil / size;
    return range > 0;
  }

  @Override
  public void locate(Batch batch, int[] cells, double[] slopes) {
    batch.cosines(first, second, slopes);
    for (int i = 0; i < batch.size; i++) {
      double a = batch.pt[first][i];
      double b = batch.pt[second][i];
      double recoilSquared = a * a + b * b + 2 * a * b * slopes[i];
      double unit = leastShare(slopes[i], recoilSquared);
      double range = 1 - unit * (firstPtMin + secondPtMin);
      double inverse = 1 / ((a + b) * range);
      cells[i] = Shape.cell((b - unit * secondPtMin * (a + b)) * inverse, CELLS);
      // d^2a d^2b = a b (a + b)^2 / P^2 dz dphi d^2P.
      slopes[i] = range > 0 ? CELLS * inverse * recoilSquared / (a * b * (a + b)) : 0;
    }
  }

  /** The least share that one GeV is: the two pT add up to at most P / cos(dphi / 2). */
  private static double leastShare(double cosine, double recoilSquared) {
    return Math.sqrt(Math.abs(0.5 * (1 + cosine)) / recoilSquared);
  }
}
