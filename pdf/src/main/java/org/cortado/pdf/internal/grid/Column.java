package org.cortado.pdf.internal.grid;

/** The values of one flavour, as every {@code step}-th element of an array. */
final class Column {
  private final double[] values;
  private final int first;
  private final int step;

  Column(double[] values, int first, int step) {
    this.values = values;
    this.first = first;
    this.step = step;
  }

  double get(int knot) {
    return values[first + step * knot];
  }

  void set(int knot, double value) {
    values[first + step * knot] = value;
  }
}
