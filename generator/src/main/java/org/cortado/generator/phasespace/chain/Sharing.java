package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;

/**
 * How two neighbours share the recoil P: the second takes z of the sum of their pT. Their angle is
 * already drawn, so both are turned and scaled together until they add up to P.
 */
final class Sharing implements Factor {
  private final int first;
  private final int second;
  private final double firstPtMin;
  private final double secondPtMin;
  private final Grid grid;

  Sharing(int first, int second, double firstPtMin, double secondPtMin, Tables tables) {
    this.first = first;
    this.second = second;
    this.firstPtMin = firstPtMin;
    this.secondPtMin = secondPtMin;
    grid = tables.grid();
  }

  @Override
  public boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random) {
    double recoil = Math.sqrt(point.missingX * point.missingX + point.missingY * point.missingY);
    double unit = leastShare(point, recoil);
    double range = 1 - unit * (firstPtMin + secondPtMin);
    double z = unit * secondPtMin + range * grid.sample(random);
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
  public double density(Coordinates point, double credit) {
    double a = point.pt[first];
    double b = point.pt[second];
    double recoilSquared = a * a + b * b + 2 * a * b * point.cosine(first, second);
    double unit = leastShare(point, Math.sqrt(recoilSquared));
    double range = 1 - unit * (firstPtMin + secondPtMin);
    if (!(range > 0)) {
      return 0;
    }
    double density = grid.density((b / (a + b) - unit * secondPtMin) / range, credit) / range;
    // d^2a d^2b = a b (a + b)^2 / P^2 dz dphi d^2P.
    return density * recoilSquared / (a * b * (a + b) * (a + b));
  }

  /** The least share that one GeV is: the two pT add up to at most P / cos(dphi / 2). */
  private double leastShare(Coordinates point, double recoil) {
    return Math.sqrt(Math.max(0, 0.5 * (1 + point.cosine(first, second)))) / recoil;
  }
}
