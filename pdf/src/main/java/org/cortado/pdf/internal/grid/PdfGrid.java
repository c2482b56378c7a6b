package org.cortado.pdf.internal.grid;

import java.nio.ByteBuffer;
import java.util.List;
import org.cortado.pdf.Pdf;

/**
 * The values of x f at the knots. Filled once by its maker and only read after that.
 *
 * <p>The subgrids stand one after another, so their borders are repeated Q knots. Knots are
 * numbered with x running fastest, inside a margin of zeros, so that a 4 by 4 stencil always fits.
 * The quarks and the gluon of a knot stand side by side, so that they share cache lines.
 */
public final class PdfGrid {
  private final double[] x;
  private final double[] q;
  private final List<Integer> flavours;
  private final double[] partons;
  private final Column[] columns;

  /** Makes a grid of zeros. The gluon is 21. */
  public PdfGrid(double[] x, double[] q, List<Integer> flavours) {
    this.x = x.clone();
    this.q = q.clone();
    this.flavours = List.copyOf(flavours);
    int knots = (x.length + 2) * (q.length + 2);
    partons = new double[Pdf.ROWS * knots];
    columns = new Column[flavours.size()];
    for (int i = 0; i < columns.length; i++) {
      int pdg = flavours.get(i);
      columns[i] =
          hasRow(pdg)
              ? new Column(partons, Pdf.row(pdg), Pdf.ROWS)
              : new Column(new double[knots], 0, 1);
    }
  }

  public double[] x() {
    return x.clone();
  }

  public double[] q() {
    return q.clone();
  }

  /** The PDG codes in the order of the columns. */
  public List<Integer> flavours() {
    return flavours;
  }

  public double get(int column, int ix, int iq) {
    return columns[column].get((iq + 1) * stride() + ix + 1);
  }

  public void set(int column, int ix, int iq, double value) {
    columns[column].set((iq + 1) * stride() + ix + 1, value);
  }

  /** The densities of the quarks and the gluon, as bytes for {@link #setPartons}. */
  public byte[] partonBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * partons.length);
    bytes.asDoubleBuffer().put(partons);
    return bytes.array();
  }

  /** Takes the {@link #partonBytes} of a grid with the same knots. */
  public void setPartons(byte[] bytes) {
    if (bytes.length != Double.BYTES * partons.length) {
      throw new IllegalArgumentException("the densities are of a grid with other knots");
    }
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(partons);
  }

  /** The distance in a column between neighbours in Q. */
  int stride() {
    return x.length + 2;
  }

  static boolean hasRow(int pdg) {
    return pdg == 21 || (pdg >= -6 && pdg <= 6);
  }

  /** The {@link Pdf#ROWS} rows of each knot in turn. */
  double[] partons() {
    return partons;
  }

  Column column(int column) {
    return columns[column];
  }

  boolean sameValues(int first, int second) {
    for (int knot = 0; knot < partons.length / Pdf.ROWS; knot++) {
      if (Double.compare(columns[first].get(knot), columns[second].get(knot)) != 0) {
        return false;
      }
    }
    return true;
  }
}
