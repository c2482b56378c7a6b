package org.cortado.generator.phasespace.chain;

import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * How two massless objects split all that the others leave of a fixed energy. The first takes z of
 * E + pz, and dPhi_2 = dz dphi / (16 pi^2). Cells are even in ln(z / (1 - z)), and phi is flat.
 *
 * @param limit the most that the logarithm can be
 */
record RemainderAxis(int first, int second, double limit) implements ChainAxis {
  private static final int CELLS = 48;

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
  public InitialShape start(double hardScale) {
    return new Central(limit);
  }

  @Override
  public void draw(
      AdaptiveChoice[][] histograms, DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    double[] places = at.drawPlaces(histograms, draws);
    for (int i : draws.points()) {
      at.share[i] = 1 / (1 + Math.exp(-limit * (2 * places[i] - 1)));
    }
  }

  @Override
  public void locate(DensityRows batch, int[] cells, double[] slopes) {
    for (int i = 0; i < batch.size; i++) {
      double ratio =
          batch.pt[first][i]
              * batch.boost[first][i]
              / (batch.pt[second][i] * batch.boost[second][i]);
      cells[i] = InitialShape.cell(0.5 + 0.5 * Math.log(ratio) / limit, CELLS);
      slopes[i] = 8 * Math.PI * (2 + ratio + 1 / ratio) * 0.5 * CELLS / limit;
    }
  }
}
