package org.cortado.pdf;

import java.util.List;

/**
 * One member of a set of parton densities, with its strong coupling. Immutable and thread-safe.
 *
 * <p>Scales are Q in GeV, not Q². A value never depends on the batch that it was computed in.
 */
public interface Pdf {
  /** The rows of a batch: antitop to top, with the gluon in the middle. */
  int ROWS = 13;

  /** The row of a quark (-6 to 6) or of the gluon (21 or 0). */
  static int row(int pdg) {
    if (pdg == 21) {
      return 6;
    }
    if (pdg < -6 || pdg > 6) {
      throw new IllegalArgumentException("PDG code " + pdg + " is neither a quark nor the gluon");
    }
    return pdg + 6;
  }

  /**
   * Returns x f(x, Q), extrapolated outside the {@link #range}. It is 0 for x above 1, and for a
   * particle that the set lacks.
   *
   * @throws PdfException unless x and Q are positive and Q is finite
   */
  double xf(int pdg, double x, double q);

  /**
   * Sets {@code out[row(pdg)][i]} to {@code xf(pdg, x[i], q[i])} for i below {@code count}, without
   * allocating. Of the {@link #ROWS} rows, those that are null are skipped and cost nothing.
   */
  void xf(int count, double[] x, double[] q, double[][] out);

  /** The strong coupling that the densities were fitted with. */
  double alphaS(double q);

  /** Sets {@code out[i]} to {@code alphaS(q[i])} for i below {@code count}. */
  default void alphaS(int count, double[] q, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = i > 0 && q[i] == q[i - 1] ? out[i - 1] : alphaS(q[i]);
    }
  }

  /** The name of the set. */
  String name();

  /** The number of this member; 0 is the central one. */
  int member();

  /** LHAPDF's number for this member, or 0 if the set has none. */
  int lhapdfId();

  /** False if {@link #xf} is sure never to be negative. */
  boolean mayBeNegative();

  /** The PDG codes of the partons, ascending; the gluon is 21. */
  List<Integer> flavours();

  /** Where the densities are tabulated. */
  Range range();

  /** The limits of a table, with Q in GeV. */
  record Range(double xMin, double xMax, double qMin, double qMax) {}
}
