package org.cortado.pdf.internal.lhapdf;

import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.grid.AbstractPdf;
import org.cortado.pdf.internal.grid.GridPdf;

/**
 * A member that LHAPDF evaluates. Points are checked here, since LHAPDF turns errors into zeros.
 */
final class LibraryPdf extends AbstractPdf {
  /** Up to this many rows, a call for each is cheaper than one for all. */
  private static final int FEW_ROWS = 4;

  // This field is not static, because each member has its own slot in the library.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Caller> callers;

  /** Copies the facts of the member as Java read it, and lets its grid go. */
  LibraryPdf(GridPdf checked, Library library, int slot) {
    super(checked);
    callers = ThreadLocal.withInitial(() -> new Caller(library, slot));
  }

  @Override
  public double xf(int pdg, double x, double q) {
    return domain.admits(x, q) ? finite(callers.get().xf(pdg, x, q), x, q) : 0;
  }

  @Override
  public void xf(int count, double[] x, double[] q, double[][] out) {
    Caller caller = callers.get();
    int wanted = 0;
    for (int row = 0; row < ROWS; row++) {
      wanted += out[row] == null ? 0 : 1;
    }
    for (int i = 0; i < count; i++) {
      boolean admitted = domain.admits(x[i], q[i]);
      if (admitted && wanted > FEW_ROWS) {
        caller.allRows(x[i], q[i]);
      }
      for (int row = 0; row < ROWS; row++) {
        if (out[row] != null && !admitted) {
          out[row][i] = 0;
        } else if (out[row] != null) {
          double value = wanted > FEW_ROWS ? caller.result(row) : caller.xf(row - 6, x[i], q[i]);
          out[row][i] = finite(value, x[i], q[i]);
        }
      }
    }
  }

  private double finite(double value, double x, double q) {
    if (!Double.isFinite(value)) {
      throw new PdfException(
          "LHAPDF gives %s for %s at x = %s, Q = %s GeV. Use the java back end."
              .formatted(value, name(), x, q));
    }
    return value;
  }

  @Override
  protected double coupling(double q) {
    return callers.get().alphaS(q);
  }
}
