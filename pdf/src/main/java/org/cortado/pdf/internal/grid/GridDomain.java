package org.cortado.pdf.internal.grid;

import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfException;

/** Decides for both back ends which points are inside a grid, outside it, or mistakes. */
public final class GridDomain {
  private final MemberLabel label;
  private final Pdf.Range range;
  private final Extrapolation extrapolation;

  GridDomain(MemberLabel label, PdfGrid grid, Extrapolation extrapolation) {
    double[] x = grid.x();
    double[] q = grid.q();
    this.label = label;
    this.range = new Pdf.Range(x[0], x[x.length - 1], q[0], q[q.length - 1]);
    this.extrapolation = extrapolation;
  }

  Pdf.Range range() {
    return range;
  }

  boolean spansX(double x) {
    return x >= range.xMin() && x <= range.xMax();
  }

  boolean spansQ(double q) {
    return q >= range.qMin() && q <= range.qMax();
  }

  /**
   * Returns true if the point has a value, and false if x is above 1, where densities vanish.
   *
   * @throws PdfException if the point is unphysical, or the set does not extrapolate to it
   */
  public boolean admits(double x, double q) {
    requireScale(q);
    if (!(x > 0)) {
      throw new PdfException("A parton density needs a positive momentum fraction, not x = " + x);
    }
    if (x > 1) {
      return false;
    }
    boolean refused =
        switch (extrapolation) {
          case ERROR -> !(spansX(x) && spansQ(q));
          case CONTINUATION -> x > range.xMax();
          case NEAREST -> false;
        };
    if (refused) {
      throw new PdfException(
          ("The PDF set %s covers x from %s to %s and Q from %s to %s GeV, and does not extrapolate"
                  + " to x = %s, Q = %s GeV. Change the cuts or the scale, or use another set.")
              .formatted(
                  label.name(), range.xMin(), range.xMax(), range.qMin(), range.qMax(), x, q));
    }
    return true;
  }

  /** Refuses a scale whose square is not an ordinary positive number. */
  static void requireScale(double q) {
    if (!(q >= 1e-150 && q <= 1e150)) {
      throw new PdfException(
          "Parton densities and alpha_s need a positive, finite scale, not Q = " + q + " GeV");
    }
  }
}
