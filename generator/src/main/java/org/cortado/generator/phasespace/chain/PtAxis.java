package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The pT of an object, between its cuts; cells are even in 1 / sqrt(pT + offset).
 *
 * @param mass the object's typical one
 */
record PtAxis(int object, double lowest, double mass, double offset, double atLowest, double range)
    implements ChainAxis {
  private static final int CELLS = 48;

  /** Radiation goes as dpT / pT, from its cut or mass up to a hard scale. */
  private record Radiation(PtAxis axis, double hardScale) implements InitialShape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      double pt = axis.pt(place);
      double squared = axis.mass * axis.mass;
      double screening = 0.1 * squared + (axis.lowest > 0 ? 0 : 100);
      double soft = pt / (pt * pt + (squared > 0 ? Math.min(squared, screening) : screening));
      return soft * Math.pow((pt + axis.offset) / (1 + Math.pow(pt / hardScale, 2)), 1.5);
    }
  }

  static PtAxis of(int object, int legs, Region region, double mass) {
    double lowest = region.ptMin(legs);
    double highest = Math.sqrt(region.collider().s()) / 2;
    if (Integer.bitCount(legs) == 1) {
      highest = Math.min(highest, region.bounds().ptMax(Integer.numberOfTrailingZeros(legs)));
    }
    double offset =
        Math.max(
            0,
            Math.max(2 * region.softScale(), Math.max(mass, pairScale(legs, region))) - 2 * lowest);
    double atLowest = 1 / Math.sqrt(lowest + offset);
    return new PtAxis(
        object, lowest, mass, offset, atLowest, atLowest - 1 / Math.sqrt(highest + offset));
  }

  /** Under a minute cut on pT, the least mass of a pair says where the spectrum turns over. */
  private static double pairScale(int legs, Region region) {
    return Integer.bitCount(legs) == 1
        ? region.rules().ptScaleOfPairs(region, Integer.numberOfTrailingZeros(legs))
        : 0;
  }

  private double pt(double place) {
    double root = atLowest - range * place;
    return 1 / (root * root) - offset;
  }

  @Override
  public InitialShape start(double hardScale) {
    return new Radiation(this, hardScale);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    double[] pt = at.pt[object];
    for (int i : draws.points()) {
      pt[i] = pt(places[i]);
      draws.require(i, pt[i] > 0);
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    double[] pt = batch.pt[object];
    double inverse = 1 / range;
    for (int i = 0; i < batch.size; i++) {
      double root = 1 / Math.sqrt(pt[i] + offset);
      cells[i] = InitialShape.cell((atLowest - root) * inverse, CELLS);
      slopes[i] = 0.5 * CELLS * inverse * root * root * root / pt[i];
    }
  }
}
