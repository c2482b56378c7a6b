package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The rapidity Y by which all objects of a point move together, for a batch of points. The beams
 * allow a range of ln(s / s-hat), and the cuts a window within it. With F the cumulative
 * distribution of the {@code RapidityProfile}, which comes from the parton densities, a histogram
 * of N cells draws
 *
 * <pre>
 * u = (F(Y) - F(low)) / (F(high) - F(low)),   J = N F'(Y) / (F(high) - F(low))
 * </pre>
 */
final class RapidityShifts {
  /** The cells of the histogram, which only corrects the profile. */
  static final int CELLS = 24;

  /** E + pz and E - pz of all objects together. */
  final double[] plus = new double[PhaseSpaceMap.BATCH];

  final double[] minus = new double[PhaseSpaceMap.BATCH];

  /** The least and the most shift that the cuts allow. */
  private final double[] low = new double[PhaseSpaceMap.BATCH];

  private final double[] high = new double[PhaseSpaceMap.BATCH];

  /** The least shift that the beams allow, and the range above it. */
  private final double[] least = new double[PhaseSpaceMap.BATCH];

  private final double[] range = new double[PhaseSpaceMap.BATCH];

  /**
   * F(low) and F(high) - F(low): the profile's probability below the cuts' window, and within it.
   */
  private final double[] before = new double[PhaseSpaceMap.BATCH];

  private final double[] window = new double[PhaseSpaceMap.BATCH];

  /** Starts with no objects. */
  void clear(int size) {
    Arrays.fill(plus, 0, size, 0);
    Arrays.fill(minus, 0, size, 0);
    Arrays.fill(low, 0, size, Double.NEGATIVE_INFINITY);
    Arrays.fill(high, 0, size, Double.POSITIVE_INFINITY);
  }

  /** Narrows the window so that an object with these rapidities stays within a limit. */
  void confine(int size, double[] y, double limit) {
    if (Double.isFinite(limit)) {
      for (int i = 0; i < size; i++) {
        low[i] = Math.max(low[i], -limit - y[i]);
        high[i] = Math.min(high[i], limit - y[i]);
      }
    }
  }

  /** Draws each point's shift Y and returns exp(Y). Rejects the points that have no window. */
  double[] draw(ChainMap map, int[] regimes, PointsInDraw all) {
    findWindows(map, all.points());
    for (int i : all.points()) {
      all.require(i, range[i] > 0 && window[i] > 0);
    }
    int[] points = all.surviving().points();
    for (int i : points) {
      before[i] += window[i] * map.shifts[regimes[i]].samplePlace(all.random());
    }
    double[] expShifts = window;
    for (int i : points) {
      expShifts[i] = least[i] + range[i] * map.rapidityProfile.quantile(range[i], before[i]);
    }
    for (int i : points) {
      expShifts[i] = Math.exp(expShifts[i]);
    }
    return expShifts;
  }

  /**
   * Finds the cell of Y = 0 for points that are already in place, and multiplies {@code jacobians}
   * by J there.
   */
  void locate(ChainMap map, int size, int[] cells, double[] jacobians) {
    findWindows(map, PointsInDraw.firstPoints(size));
    for (int i = 0; i < size; i++) {
      double place = -least[i] / range[i];
      double inverse = window[i] > 0 ? 1 / window[i] : 0;
      cells[i] =
          InitialShape.cell(
              (map.rapidityProfile.cumulative(range[i], place) - before[i]) * inverse, CELLS);
      jacobians[i] *= CELLS * inverse / range[i] * map.rapidityProfile.density(range[i], place);
    }
  }

  private void findWindows(ChainMap map, int[] points) {
    for (int i : points) {
      least[i] = Math.log(minus[i] / (2 * map.beamEnergies[1]));
      range[i] = Math.log(2 * map.beamEnergies[0] / plus[i]) - least[i];
    }
    for (int i : points) {
      double step = 1 / range[i];
      before[i] = map.rapidityProfile.cumulative(range[i], Math.max(0, (low[i] - least[i]) * step));
      window[i] =
          map.rapidityProfile.cumulative(range[i], Math.min(1, (high[i] - least[i]) * step))
              - before[i];
    }
  }
}
