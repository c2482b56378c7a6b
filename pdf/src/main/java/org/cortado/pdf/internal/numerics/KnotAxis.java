package org.cortado.pdf.internal.numerics;

/**
 * Interpolation along one variable, as weights of the four knots around a point.
 *
 * <p>LHAPDF's cubic (arXiv:1412.7420) is the Hermite one whose slope at a knot is the mean of the
 * two secants there, or the one secant at the edge of a subgrid. That is linear in the tabulated
 * values, so the weights serve every flavour, and a table needs no memory beyond its values.
 */
public final class KnotAxis {
  /**
   * Cells are looked up by bucket: the top bits of a double, which cut each octave into 128 parts.
   * Coarser buckets would lengthen the search in {@link #cell}, and finer ones the table.
   */
  private static final int BUCKET_SHIFT = 45;

  private static final int STRIDE = 6;

  private final boolean logarithmic;
  private final int firstBucket;
  private final int[] cellOfBucket;
  private final double[] cellEnd;

  /**
   * Six numbers for each cell: its origin, 1/width, and the share and the ratio of each
   * neighbouring secant.
   */
  private final double[] shape;

  /**
   * Prepares an axis.
   *
   * @param knots positive and ascending; a repeated knot starts a new subgrid
   */
  public KnotAxis(double[] knots, boolean logarithmic, boolean cubic) {
    this.logarithmic = logarithmic;
    int cells = knots.length - 1;
    cellEnd = new double[cells];
    System.arraycopy(knots, 1, cellEnd, 0, cells);
    cellEnd[cells - 1] = Double.POSITIVE_INFINITY;

    firstBucket = bucket(knots[0]);
    cellOfBucket = new int[bucket(knots[cells]) - firstBucket + 1];
    int cell = 0;
    for (int b = 0; b < cellOfBucket.length; b++) {
      while (bucket(cellEnd[cell]) < firstBucket + b) {
        cell++;
      }
      cellOfBucket[b] = cell;
    }

    shape = new double[STRIDE * cells];
    for (int i = 0; i < cells; i++) {
      double width = width(knots, i);
      shape[STRIDE * i] = coordinate(knots[i]);
      shape[STRIDE * i + 1] = 1 / width;
      if (cubic && width(knots, i - 1) > 0) {
        shape[STRIDE * i + 2] = 0.5;
        shape[STRIDE * i + 3] = 0.5 * width / width(knots, i - 1);
      }
      if (cubic && width(knots, i + 1) > 0) {
        shape[STRIDE * i + 4] = 0.5;
        shape[STRIDE * i + 5] = 0.5 * width / width(knots, i + 1);
      }
    }
  }

  /** The last knot at or below v, but never the final knot. The knots must span v. */
  public int cell(double v) {
    int cell = cellOfBucket[bucket(v) - firstBucket];
    while (v >= cellEnd[cell]) {
      cell++;
    }
    return cell;
  }

  /** How far v is through its cell, from 0 to 1. */
  public double fraction(int cell, double v) {
    return (coordinate(v) - shape[STRIDE * cell]) * shape[STRIDE * cell + 1];
  }

  /** The weight of knot {@code cell - 1} at the fraction t. */
  public double before(int cell, double t) {
    return -(t * (1 - t) * (1 - t) * shape[STRIDE * cell + 3]);
  }

  /** The weight of knot {@code cell + 2}. */
  public double after(int cell, double t) {
    return -(t * (1 - t) * t * shape[STRIDE * cell + 5]);
  }

  /**
   * The joint weight of knots {@code cell + 1} and {@code cell + 2}. Hence the former has {@code
   * rise - after}, and knot {@code cell} has {@code 1 - rise - before}.
   */
  public double rise(int cell, double t) {
    return t + t * (1 - t) * (t * shape[STRIDE * cell + 4] - (1 - t) * shape[STRIDE * cell + 2]);
  }

  private double coordinate(double v) {
    return logarithmic ? Logarithm.of(v) : v;
  }

  private double width(double[] knots, int cell) {
    return cell < 0 || cell + 1 >= knots.length
        ? 0
        : coordinate(knots[cell + 1]) - coordinate(knots[cell]);
  }

  private static int bucket(double v) {
    return (int) (Double.doubleToRawLongBits(v) >>> BUCKET_SHIFT);
  }
}
