package org.cortado.pdf.internal.grid;

import java.util.Arrays;
import java.util.List;

/**
 * The values of x f at the knots. Filled once by its maker and only read after that.
 *
 * <p>The subgrids stand one after another, so their borders are repeated Q knots. Each flavour has
 * a column with x running fastest and a margin of zeros, so that a 4 by 4 stencil always fits.
 */
public final class Grid {
  private final double[] x;
  private final double[] q;
  private final List<Integer> flavours;
  private final double[][] columns;

  /** Makes a grid of zeros. The gluon is 21. */
  public Grid(double[] x, double[] q, List<Integer> flavours) {
    this.x = x.clone();
    this.q = q.clone();
    this.flavours = List.copyOf(flavours);
    columns = new double[flavours.size()][(x.length + 2) * (q.length + 2)];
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
    return columns[column][(iq + 1) * stride() + ix + 1];
  }

  public void set(int column, int ix, int iq, double value) {
    columns[column][(iq + 1) * stride() + ix + 1] = value;
  }

  /** The distance in a column between neighbours in Q. */
  int stride() {
    return x.length + 2;
  }

  double[] column(int column) {
    return columns[column];
  }

  boolean sameValues(int first, int second) {
    return Arrays.equals(columns[first], columns[second]);
  }
}
