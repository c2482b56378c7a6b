package org.cortado.pdf.internal.grid;

import org.cortado.pdf.internal.numerics.KnotAxis;

/**
 * A grid that is already interpolated to one scale, called a slice. A value then takes a quarter of
 * the work, from a table that stays in the cache.
 */
final class FixedScaleGrid {
  private final double q2;
  private final KnotAxis axis;
  private final double[] values;
  private final int stride;
  private final double floor;

  FixedScaleGrid(double q2, KnotAxis axis, double[] values, int stride, double floor) {
    this.q2 = q2;
    this.axis = axis;
    this.values = values;
    this.stride = stride;
    this.floor = floor;
  }

  double q2() {
    return q2;
  }

  /** Sets {@code out[row][point]} for each row in the bit mask. */
  void rows(int rows, double x, double[][] out, int point) {
    int ix = axis.cell(x);
    double t = axis.fraction(ix, x);
    double w0 = axis.before(ix, t);
    double w3 = axis.after(ix, t);
    double rise = axis.rise(ix, t);
    double w1 = 1 - rise - w0;
    double w2 = rise - w3;
    double[] f = values;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      int at = row * stride + ix;
      double value = (w0 * f[at] + w1 * f[at + 1]) + (w2 * f[at + 2] + w3 * f[at + 3]);
      out[row][point] = value < floor ? floor : value;
    }
  }
}
