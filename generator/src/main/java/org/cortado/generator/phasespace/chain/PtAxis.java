package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The pT of an object, between its cuts. Cells are equal in 1 / sqrt(pT + offset), so they are fine
 * near the cut and still reach the beam energy. Against pT dpT,
 *
 * <pre>
 * u = (atLowest - 1 / sqrt(pT + offset)) / range
 * J = N / (2 range (pT + offset)^(3/2) pT)
 * </pre>
 *
 * @param lowest the least pT
 * @param mass the object's typical mass
 * @param offset keeps the cells from crowding at a cut far below the pT at which the distribution
 *     turns over
 */
record PtAxis(int object, double lowest, double mass, double offset, double atLowest, double range)
    implements ChainAxis {
  private static final int CELLS = 48;

  /**
   * The initial shape: radiation goes as dpT / pT from a screening scale mu up to the hard scale Q,
   * and falls as dpT / pT^4 beyond.
   *
   * <pre>
   * pT dpT / (pT^2 + mu^2) / (1 + pT^2 / Q^2)^(3/2)
   * </pre>
   */
  private record RadiationShape(PtAxis axis, double hardScale) implements InitialShape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      double pt = axis.pt(place);
      double squared = axis.mass * axis.mass;
      // The scale mu^2 is a tenth of the squared mass, plus (10 GeV)^2 if no cut ends the pole. It
      // never exceeds the squared mass of a massive object.
      double screening = 0.1 * squared + (axis.lowest > 0 ? 0 : 100);
      double soft = pt / (pt * pt + (squared > 0 ? Math.min(squared, screening) : screening));
      // The factor (pT + offset)^(3/2) is dpT / du, up to a constant.
      return soft * Math.pow((pt + axis.offset) / (1 + Math.pow(pt / hardScale, 2)), 1.5);
    }
  }

  static PtAxis of(int object, int legs, Region region, double mass) {
    double lowest = region.ptMin(legs);
    double highest = Math.sqrt(region.collider().s()) / 2;
    if (Integer.bitCount(legs) == 1) {
      highest = Math.min(highest, region.bounds().ptMax(Integer.numberOfTrailingZeros(legs)));
    }
    // The offset vanishes if the cut reaches the soft scale, and half of the mass and pair scale.
    double offset =
        Math.max(
            0,
            Math.max(2 * region.softScale(), Math.max(mass, pairScale(legs, region))) - 2 * lowest);
    double atLowest = 1 / Math.sqrt(lowest + offset);
    return new PtAxis(
        object, lowest, mass, offset, atLowest, atLowest - 1 / Math.sqrt(highest + offset));
  }

  /**
   * The pT at which a leg's distribution turns over if its own cut is minute, from the least masses
   * of its pairs.
   */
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
  public InitialShape start(Regime regime) {
    return new RadiationShape(this, regime.hardScales().get(object));
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    double[] pt = drawn.pt[object];
    for (int i : draws.points()) {
      pt[i] = pt(places[i]);
      draws.require(i, pt[i] > 0);
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    double[] pt = batch.pt[object];
    double inverse = 1 / range;
    for (int i = 0; i < batch.size; i++) {
      double root = 1 / Math.sqrt(pt[i] + offset);
      cells[i] = InitialShape.cell((atLowest - root) * inverse, CELLS);
      jacobians[i] = 0.5 * CELLS * inverse * root * root * root / pt[i];
    }
  }
}
