package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;

/** The pT of an object, between its cuts: even in 1 / (pT + scale), refined by a grid. */
final class Transverse implements Factor {
  private final int object;
  private final double scale;
  private final double atLowest;
  private final double range;
  private final Grid grid;

  /** The grid starts out as if the collision had this {@code hardScale} in GeV. */
  Transverse(int object, int legs, Region region, double mass, double hardScale, Tables tables) {
    this.object = object;
    double lowest = region.ptMin(legs);
    double highest = Math.sqrt(region.collider().s()) / 2;
    if (Integer.bitCount(legs) == 1) {
      highest = Math.min(highest, region.bounds().ptMax(Integer.numberOfTrailingZeros(legs)));
    }
    scale = Math.max(0, Math.max(2 * region.softScale(), mass) - 2 * lowest);
    atLowest = 1 / (lowest + scale);
    range = atLowest - 1 / (highest + scale);
    grid =
        tables.grid(
            u -> {
              // Radiation goes as dpT / pT, from its cut or mass up to the hard scale.
              double pt = 1 / (atLowest - range * u) - scale;
              double soft = pt / (pt * pt + 0.1 * mass * mass + (lowest > 0 ? 0 : 100));
              return Math.pow(pt + scale, 2)
                  * soft
                  / Math.pow(1 + Math.pow(pt / hardScale, 2), 1.5);
            });
  }

  @Override
  public boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random) {
    point.pt[object] = 1 / (atLowest - range * grid.sample(random)) - scale;
    return point.pt[object] > 0;
  }

  @Override
  public double density(Coordinates point, double credit) {
    double inverse = 1 / (point.pt[object] + scale);
    double density = grid.density((atLowest - inverse) / range, credit);
    return density * inverse * inverse / (range * point.pt[object]);
  }
}
