package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.cortado.generator.phasespace.adaptive.InitialShape;

/**
 * How the parton densities spread the rapidity of a collision. That has a range of ln(s / s-hat),
 * and a place in it from 0, where x2 is 1, to 1, where x1 is.
 */
public final class RapidityProfile {
  /** For beams of which nothing is known. */
  public static final RapidityProfile FLAT = new RapidityProfile((x1, x2) -> 1, 1);

  private static final int ROWS = 24;
  private static final int CELLS = 32;

  /** No place is less likely than this share of the mean, since scales and cuts shift the shape. */
  private static final double FLOOR = 0.003;

  private final double rowsPerRange;

  /** For even steps in the range, the chance of all cells before each. */
  private final double[][] below = new double[ROWS][CELLS + 1];

  /** From x1 f1 x2 f2 as a function of x1 and x2, for ranges up to the widest. */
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
        below[row][cell + 1] = below[row][cell] + heights[cell] + floor;
      }
      for (int cell = 1; cell <= CELLS; cell++) {
        below[row][cell] /= below[row][CELLS];
      }
    }
  }

  private double[] row(double range) {
    return below[InitialShape.cell(range * rowsPerRange / ROWS, ROWS)];
  }

  /** The chance of all places before this one. */
  public double below(double range, double place) {
    double[] row = row(range);
    int cell = InitialShape.cell(place, CELLS);
    return row[cell] + (row[cell + 1] - row[cell]) * (place * CELLS - cell);
  }

  public double density(double range, double place) {
    double[] row = row(range);
    int cell = InitialShape.cell(place, CELLS);
    return CELLS * (row[cell + 1] - row[cell]);
  }

  /** The inverse of {@link #below}. */
  public double place(double range, double chance) {
    double[] row = row(range);
    int cell = 0;
    for (int step = CELLS / 2; step > 0; step /= 2) {
      cell += step & (int) (~Double.doubleToRawLongBits(chance - row[cell + step]) >> 63);
    }
    return (cell + (chance - row[cell]) / (row[cell + 1] - row[cell])) / CELLS;
  }
}
