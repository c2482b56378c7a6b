package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * The distribution of a collision's rapidity that the parton densities give, as a table of x1 f1 x2
 * f2. At a given s-hat the rapidity has the range ln(s / s-hat). A place in that range runs from 0,
 * where x2 is 1, to 1, where x1 is 1:
 *
 * <pre>
 * x1 = exp(range (place - 1)),   x2 = exp(-range place)
 * </pre>
 */
public final class RapidityProfile {
  /** The flat profile, for beams whose parton densities are not known. */
  public static final RapidityProfile FLAT = new RapidityProfile((x1, x2) -> 1, 1);

  /**
   * The steps in the range and in the place. They may be coarse, as a histogram refines the
   * profile.
   */
  private static final int ROWS = 24;

  private static final int CELLS = 32;

  /** No place is less likely than this share of the mean, since scales and cuts shift the shape. */
  private static final double FLOOR = 0.003;

  private final double rowsPerRange;

  /** The summed probability of the cells before each cell, for equal steps in the range. */
  private final double[][] cumulative = new double[ROWS][CELLS + 1];

  /** Tabulates x1 f1 x2 f2, given as a function of x1 and x2, for ranges up to the widest. */
  public RapidityProfile(DoubleBinaryOperator luminosity, double widest) {
    rowsPerRange = ROWS / widest;
    for (int row = 0; row < ROWS; row++) {
      double range = (row + 0.5) / rowsPerRange;
      double[] heights = new double[CELLS];
      for (int cell = 0; cell < CELLS; cell++) {
        double place = (cell + 0.5) / CELLS;
        double height =
            luminosity.applyAsDouble(Math.exp(range * (place - 1)), Math.exp(-range * place));
        heights[cell] = Double.isFinite(height) ? height : 0;
      }
      double floor = Math.max(1e-200, FLOOR * Arrays.stream(heights).average().orElseThrow());
      for (int cell = 0; cell < CELLS; cell++) {
        cumulative[row][cell + 1] = cumulative[row][cell] + heights[cell] + floor;
      }
      for (int cell = 1; cell <= CELLS; cell++) {
        cumulative[row][cell] /= cumulative[row][CELLS];
      }
    }
  }

  private double[] row(double range) {
    return cumulative[InitialShape.cell(range * rowsPerRange / ROWS, ROWS)];
  }

  /** The probability of all places before this one. */
  public double cumulative(double range, double place) {
    double[] row = row(range);
    int cell = InitialShape.cell(place, CELLS);
    return row[cell] + (row[cell + 1] - row[cell]) * (place * CELLS - cell);
  }

  public double density(double range, double place) {
    double[] row = row(range);
    int cell = InitialShape.cell(place, CELLS);
    return CELLS * (row[cell + 1] - row[cell]);
  }

  /** The inverse of {@link #cumulative}. */
  public double quantile(double range, double probability) {
    double[] row = row(range);
    int cell = 0;
    for (int step = CELLS / 2; step > 0; step /= 2) {
      // This is a binary search without a branch, which would often be mispredicted.
      cell += step & (int) (~Double.doubleToRawLongBits(probability - row[cell + step]) >> 63);
    }
    return (cell + (probability - row[cell]) / (row[cell + 1] - row[cell])) / CELLS;
  }
}
