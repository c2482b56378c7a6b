package org.cortado.processes.amplitude;

/** Arithmetic on whole rows, in loops simple enough for the JIT compiler to vectorise. */
final class Rows {
  private Rows() {}

  /** Adds the rows {@code 0, 1, ...}, each times its factor. */
  static void addCombination(double[] sum, double[] factors, double[][] rows, int length) {
    int j = 0;
    for (; j + 4 <= factors.length; j += 4) {
      addFour(sum, factors, rows, j, length);
    }
    for (; j < factors.length; j++) {
      add(sum, factors[j], rows[j], length);
    }
  }

  private static void addFour(double[] sum, double[] factors, double[][] rows, int j, int length) {
    double[] a = rows[j];
    double[] b = rows[j + 1];
    double[] c = rows[j + 2];
    double[] d = rows[j + 3];
    double fa = factors[j];
    double fb = factors[j + 1];
    double fc = factors[j + 2];
    double fd = factors[j + 3];
    for (int i = 0; i < length; i++) {
      sum[i] += fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]);
    }
  }

  static void add(double[] sum, double factor, double[] row, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * row[i];
    }
  }

  static void addProduct(double[] sum, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += a[i] * b[i];
    }
  }
}
