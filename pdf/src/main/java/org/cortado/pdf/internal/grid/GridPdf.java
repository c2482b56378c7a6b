package org.cortado.pdf.internal.grid;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.internal.coupling.Coupling;
import org.jspecify.annotations.Nullable;

/** A member that is evaluated in Java, from a grid. */
public final class GridPdf extends AbstractPdf {
  /**
   * The most {@link FixedScaleGrid}s that a member keeps. They are never dropped, so this bounds
   * their memory; it is enough for a fixed scale and its variations.
   */
  private static final int SLICES = 8;

  /**
   * The shortest batch that gets a slice. In a shorter one, equal scales are likely to be those of
   * one event, and would use up a slice that is never needed again.
   */
  private static final int LEAST_POINTS_FOR_SLICE = 8;

  private final PdfGrid grid;
  private final GridRules rules;
  private final Coupling coupling;
  private final Interpolator interpolator;
  private final Extrapolator extrapolator;

  /** The column of each row; null where the set lacks the parton. */
  private final Column[] columns = new Column[ROWS];

  /**
   * The row that each row can be copied from: its antiquark's if that has the same values, and
   * otherwise its own.
   */
  private final int[] twin = new int[ROWS];

  private final AtomicReferenceArray<FixedScaleGrid> slices = new AtomicReferenceArray<>(SLICES);

  public GridPdf(MemberLabel label, PdfGrid grid, GridRules rules, Coupling coupling) {
    super(label, grid, rules);
    this.grid = grid;
    this.rules = rules;
    this.coupling = coupling;
    double[] q2 = grid.q();
    for (int i = 0; i < q2.length; i++) {
      q2[i] *= q2[i];
    }
    interpolator = new Interpolator(grid, q2, rules);
    extrapolator = new Extrapolator(interpolator, grid.x(), q2);
    for (int row = 0; row < ROWS; row++) {
      int column = columnOf(row - 6);
      int antiparticle = columnOf(6 - row);
      if (column >= 0) {
        columns[row] = grid.column(column);
      }
      boolean same =
          row > 6 && column >= 0 && antiparticle >= 0 && grid.sameValues(column, antiparticle);
      twin[row] = same ? 12 - row : row;
    }
  }

  @Override
  public double xf(int pdg, double x, double q) {
    Column column;
    if (PdfGrid.hasRow(pdg)) {
      column = columns[Pdf.row(pdg)];
    } else {
      column = columnOf(pdg) < 0 ? null : grid.column(columnOf(pdg));
    }
    return value(column, x, q);
  }

  @Override
  public void xf(int count, double[] x, double[] q, double[][] out) {
    int rows = 0;
    for (int row = 0; row < ROWS; row++) {
      if (out[row] != null && columns[row] == null) {
        Arrays.fill(out[row], 0, count, 0);
      } else if (out[row] != null && !isCopy(row, out)) {
        rows |= 1 << row;
      }
    }
    FixedScaleGrid slice = sliceFor(count, q);
    if (slice == null) {
      anyScales(count, x, q, rows, out);
    } else {
      oneScale(count, x, q[0], slice, rows, out);
    }
    for (int row = 7; row < ROWS; row++) {
      if (out[row] != null && isCopy(row, out)) {
        System.arraycopy(out[twin[row]], 0, out[row], 0, count);
      }
    }
  }

  private void anyScales(int count, double[] x, double[] q, int rows, double[][] out) {
    for (int i = 0; i < count; i++) {
      if (domain.spansX(x[i]) && domain.spansQ(q[i])) {
        interpolator.rows(rows, x[i], q[i] * q[i], out, i);
      } else {
        outside(rows, x[i], q[i], out, i);
      }
    }
  }

  private void oneScale(
      int count, double[] x, double q, FixedScaleGrid slice, int rows, double[][] out) {
    for (int i = 0; i < count; i++) {
      if (domain.spansX(x[i])) {
        slice.rows(rows, x[i], out, i);
      } else {
        outside(rows, x[i], q, out, i);
      }
    }
  }

  private void outside(int rows, double x, double q, double[][] out, int point) {
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      out[row][point] = value(columns[row], x, q);
    }
  }

  private double value(@Nullable Column column, double x, double q) {
    boolean inside = domain.spansX(x) && domain.spansQ(q);
    if ((!inside && !domain.admits(x, q)) || column == null) {
      return 0;
    }
    double value;
    if (inside) {
      value = interpolator.value(column, x, q * q);
    } else if (rules.extrapolation() == Extrapolation.NEAREST) {
      value = extrapolator.nearest(column, x, q * q);
    } else {
      value = extrapolator.continued(column, x, q * q);
    }
    return value < rules.floor() ? rules.floor() : value;
  }

  private @Nullable FixedScaleGrid sliceFor(int count, double[] q) {
    if (count < LEAST_POINTS_FOR_SLICE || !domain.spansQ(q[0])) {
      return null;
    }
    for (int i = 1; i < count; i++) {
      if (q[i] != q[0]) {
        return null;
      }
    }
    double q2 = q[0] * q[0];
    for (int i = 0; i < SLICES; i++) {
      if (slices.get(i) == null) {
        slices.compareAndSet(i, null, interpolator.slice(columns, q2));
      }
      FixedScaleGrid slice = slices.get(i);
      if (slice != null && slice.q2() == q2) {
        return slice;
      }
    }
    return null;
  }

  private boolean isCopy(int row, double[][] out) {
    return twin[row] != row && out[twin[row]] != null;
  }

  private int columnOf(int pdg) {
    return grid.flavours().indexOf(pdg == 0 ? 21 : pdg);
  }

  @Override
  protected double coupling(double q) {
    return coupling.at(q * q);
  }
}
