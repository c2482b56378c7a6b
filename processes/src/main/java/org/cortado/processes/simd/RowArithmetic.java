package org.cortado.processes.simd;

/** Arithmetic on whole rows, in loops simple enough for the JIT compiler to vectorise. */
public final class RowArithmetic {
  private RowArithmetic() {}

  /** Adds {@code factors[j] * rows[j]} to the sum, for each factor. */
  public static void addCombination(double[] sum, double[] factors, double[][] rows, int length) {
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

  public static void add(double[] sum, double factor, double[] row, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * row[i];
    }
  }

  public static void addProduct(double[] sum, double[] a, double[] b, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  public static void multiply(double[] row, double[] factors, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= factors[i];
    }
  }

  public static void quotient(double[] out, double[] above, double[] below, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = above[i] / below[i];
    }
  }

  public static void scale(double[] row, double factor, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= factor;
    }
  }

  /** Writes the product of the rows at these places. */
  public static void product(double[] out, double[][] rows, int[] places, int length) {
    System.arraycopy(rows[places[0]], 0, out, 0, length);
    int j = 1;
    for (; j + 3 <= places.length; j += 3) {
      multiplyByThree(out, rows[places[j]], rows[places[j + 1]], rows[places[j + 2]], length);
    }
    for (; j < places.length; j++) {
      multiply(out, rows[places[j]], length);
    }
  }

  private static void multiplyByThree(
      double[] row, double[] a, double[] b, double[] c, int length) {
    for (int i = 0; i < length; i++) {
      row[i] *= a[i] * b[i] * c[i];
    }
  }
}
