package org.cortado.pdf.internal.grid;

import java.util.Arrays;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.internal.numerics.KnotAxis;

/**
 * Interpolates inside a grid: along Q first, then along x.
 *
 * <p>The three paths (one value, several rows, several rows of a {@link FixedScaleGrid}) do the
 * same arithmetic in the same order, so they agree to the last bit. Rows are named by a bit mask.
 */
final class Interpolator {
  // These are the distances to the next three knots in x. As constants, they let the JIT compiler
  // merge bounds checks.
  private static final int X1 = Pdf.ROWS;
  private static final int X2 = 2 * X1;
  private static final int X3 = 3 * X1;

  private final double[] partons;
  private final KnotAxis scales;

  /** The x axis for each cell in Q: LHAPDF is bilinear in a subgrid that has only two Q knots. */
  private final KnotAxis[] fractions;

  private final int stride;
  private final double floor;

  Interpolator(PdfGrid grid, double[] q2, GridRules rules) {
    boolean logarithmic = rules.interpolation().logarithmic();
    scales = new KnotAxis(q2, logarithmic, rules.interpolation().cubic());
    fractions = new KnotAxis[q2.length - 1];
    Arrays.fill(fractions, new KnotAxis(grid.x(), logarithmic, rules.interpolation().cubic()));
    for (int i = 0; i < fractions.length; i++) {
      boolean first = i == 0 || q2[i - 1] == q2[i];
      boolean last = i + 2 == q2.length || q2[i + 1] == q2[i + 2];
      if (first && last) {
        fractions[i] = new KnotAxis(grid.x(), logarithmic, false);
      }
    }
    partons = grid.partons();
    stride = grid.stride();
    floor = rules.floor();
  }

  /** One value, before the floor is applied. */
  double value(Column column, double x, double q2) {
    int iq = scales.cell(q2);
    double s = scales.fraction(iq, q2);
    double v0 = scales.before(iq, s);
    double v3 = scales.after(iq, s);
    double v1 = 1 - scales.rise(iq, s) - v0;
    double v2 = scales.rise(iq, s) - v3;
    KnotAxis axis = fractions[iq];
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
  void rows(int rows, double x, double q2, double[][] out, int point) {
    int iq = scales.cell(q2);
    double s = scales.fraction(iq, q2);
    double v0 = scales.before(iq, s);
    double v3 = scales.after(iq, s);
    double rise = scales.rise(iq, s);
    double v1 = 1 - rise - v0;
    double v2 = rise - v3;
    KnotAxis axis = fractions[iq];
    int ix = axis.cell(x);
    double t = axis.fraction(ix, x);
    double w0 = axis.before(ix, t);
    double w3 = axis.after(ix, t);
    rise = axis.rise(ix, t);
    double w1 = 1 - rise - w0;
    double w2 = rise - w3;
    double[] f = partons;
    int corner = X1 * (iq * stride + ix);
    int nextQ = X1 * stride;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      int a = corner + row;
      int b = a + nextQ;
      int c = b + nextQ;
      int d = c + nextQ;
      double f0 = (v0 * f[a] + v1 * f[b]) + (v2 * f[c] + v3 * f[d]);
      double f3 = (v0 * f[a + X3] + v1 * f[b + X3]) + (v2 * f[c + X3] + v3 * f[d + X3]);
      double f1 = (v0 * f[a + X1] + v1 * f[b + X1]) + (v2 * f[c + X1] + v3 * f[d + X1]);
      double f2 = (v0 * f[a + X2] + v1 * f[b + X2]) + (v2 * f[c + X2] + v3 * f[d + X2]);
      double value = (w0 * f0 + w1 * f1) + (w2 * f2 + w3 * f3);
      out[row][point] = value < floor ? floor : value;
    }
  }

  /** Does the interpolation along Q once, for every x knot. */
  FixedScaleGrid slice(Column[] columns, double q2) {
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
    return new FixedScaleGrid(q2, fractions[iq], values, stride, floor);
  }

  private double alongQ(Column f, int at, double v0, double v1, double v2, double v3) {
    return (v0 * f.get(at) + v1 * f.get(at + stride))
        + (v2 * f.get(at + 2 * stride) + v3 * f.get(at + 3 * stride));
  }
}
