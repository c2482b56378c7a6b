package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The splitting, between two massless objects, of all that the others leave of a fixed energy. The
 * first takes the share z of E + pz, and the azimuth phi is flat. Against dPhi_2 = dz dphi / (16
 * pi^2),
 *
 * <pre>
 * u = 1/2 + ln(z / (1 - z)) / (2 limit),   J = 8 pi N / (2 limit z (1 - z))
 * </pre>
 *
 * @param limit the highest |ln(z / (1 - z))| that the cuts allow
 */
record RemainderAxis(int first, int second, double limit) implements ChainAxis {
  private static final int CELLS = 48;

  /**
   * The initial shape: flat in ln(z / (1 - z)) up to about 4, and falling as its sixth power
   * beyond, where one object would need over 50 times the other's E + pz.
   */
  private record Central(double limit) implements InitialShape {
    @Override
    public int cells() {
      return CELLS;
    }

    @Override
    public double at(double place) {
      return 1 / (1 + Math.pow(limit * (2 * place - 1) / 4, 6));
    }
  }

  @Override
  public InitialShape start(Regime regime) {
    return new Central(limit);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    double[] places = drawn.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      drawn.share[i] = 1 / (1 + Math.exp(-limit * (2 * places[i] - 1)));
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] jacobians) {
    for (int i = 0; i < batch.size; i++) {
      double ratio =
          batch.pt[first][i] * batch.expY[first][i] / (batch.pt[second][i] * batch.expY[second][i]);
      cells[i] = InitialShape.cell(0.5 + 0.5 * Math.log(ratio) / limit, CELLS);
      jacobians[i] = 8 * Math.PI * (2 + ratio + 1 / ratio) * 0.5 * CELLS / limit;
    }
  }
}
