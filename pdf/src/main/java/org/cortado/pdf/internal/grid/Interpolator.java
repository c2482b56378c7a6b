package org.cortado.pdf.internal.grid;

import java.util.Arrays;

/**
 * Interpolates inside a grid: along Q first, then along x.
 *
 * <p>The three paths (one value, several rows, several rows of a {@link Slice}) do the same
 * arithmetic in the same order, so they agree to the last bit. Rows are named by a bit mask.
 */
final class Interpolator {
  private final Axis scales;

  /** The x axis for each cell in Q: LHAPDF is bilinear in a subgrid that has only two Q knots. */
  private final Axis[] fractions;

  private final int stride;
  private final double floor;

  Interpolator(Grid grid, double[] q2, GridRules rules) {
    boolean logarithmic = rules.interpolation().logarithmic();
    scales = new Axis(q2, logarithmic, rules.interpolation().cubic());
    fractions = new Axis[q2.length - 1];
    Arrays.fill(fractions, new Axis(grid.x(), logarithmic, rules.interpolation().cubic()));
    for (int i = 0; i < fractions.length; i++) {
      boolean first = i == 0 || q2[i - 1] == q2[i];
      boolean last = i + 2 == q2.length || q2[i + 1] == q2[i + 2];
      if (first && last) {
        fractions[i] = new Axis(grid.x(), logarithmic, false);
      }
    }
    stride = grid.stride();
    floor = rules.floor();
  }

  /** One value, before the floor is applied. */
  double value(double[] column, double x, double q2) {
    int iq = scales.cell(q2);
    double s = scales.fraction(iq, q2);
    double v0 = scales.before(iq, s);
    double v3 = scales.after(iq, s);
    double v1 = 1 - scales.rise(iq, s) - v0;
    double v2 = scales.rise(iq, s) - v3;
    Axis axis = fractions[iq];
    int ix = axis.cell(x);
    double t = axis.fraction(ix, x);
    double w0 = axis.before(ix, t);
    double w3 = axis.after(ix, t);
    double w1 = 1 - axis.rise(ix, t) - w0;
    double w2 = axis.rise(ix, t) - w3;
    int at = iq * stride + ix;
    return (w0 * alongQ(column, at, v0, v1, v2, v3) + w1 * alongQ(column, at + 1, v0, v1, v2, v3))
        + (w2 * alongQ(column, at + 2, v0, v1, v2, v3)
            + w3 * alongQ(column, at + 3, v0, v1, v2, v3));
  }

  /** Sets {@code out[row][point]} for each of the rows. */
  void rows(double[][] columns, int rows, double x, double q2, double[][] out, int point) {
    int iq = scales.cell(q2);
    double s = scales.fraction(iq, q2);
    double v0 = scales.before(iq, s);
    double v3 = scales.after(iq, s);
    double rise = scales.rise(iq, s);
    double v1 = 1 - rise - v0;
    double v2 = rise - v3;
    Axis axis = fractions[iq];
    int ix = axis.cell(x);
    double t = axis.fraction(ix, x);
    double w0 = axis.before(ix, t);
    double w3 = axis.after(ix, t);
    rise = axis.rise(ix, t);
    double w1 = 1 - rise - w0;
    double w2 = rise - w3;
    // Fixed offsets from four bases let the compiler merge the bounds checks.
    int a = iq * stride + ix;
    int b = a + stride;
    int c = b + stride;
    int d = c + stride;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      double[] f = columns[row];
      double f0 = (v0 * f[a] + v1 * f[b]) + (v2 * f[c] + v3 * f[d]);
      double f3 = (v0 * f[a + 3] + v1 * f[b + 3]) + (v2 * f[c + 3] + v3 * f[d + 3]);
      double f1 = (v0 * f[a + 1] + v1 * f[b + 1]) + (v2 * f[c + 1] + v3 * f[d + 1]);
      double f2 = (v0 * f[a + 2] + v1 * f[b + 2]) + (v2 * f[c + 2] + v3 * f[d + 2]);
      double value = (w0 * f0 + w1 * f1) + (w2 * f2 + w3 * f3);
      out[row][point] = value < floor ? floor : value;
    }
  }

  /** Does the interpolation along Q once, for every x knot. */
  Slice slice(double[][] columns, double q2) {
    int iq = scales.cell(q2);
    double s = scales.fraction(iq, q2);
    double v0 = scales.before(iq, s);
    double v3 = scales.after(iq, s);
    double v1 = 1 - scales.rise(iq, s) - v0;
    double v2 = scales.rise(iq, s) - v3;
    double[] values = new double[columns.length * stride];
    for (int row = 0; row < columns.length; row++) {
      for (int ix = 0; ix < stride && columns[row] != null; ix++) {
        values[row * stride + ix] = alongQ(columns[row], iq * stride + ix, v0, v1, v2, v3);
      }
    }
    return new Slice(q2, fractions[iq], values, stride, floor);
  }

  private double alongQ(double[] f, int at, double v0, double v1, double v2, double v3) {
    return (v0 * f[at] + v1 * f[at + stride]) + (v2 * f[at + 2 * stride] + v3 * f[at + 3 * stride]);
  }
}
