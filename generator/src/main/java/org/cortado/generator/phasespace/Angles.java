package org.cortado.generator.phasespace;

import java.util.Arrays;

/**
 * Trigonometry by series, good to a few units of the last digit. Java's own arctangent is a slow
 * native call in Java 17, and these give the same bits on every machine.
 */
public final class Angles {
  private static final double[] SINE = new double[10];
  private static final double[] ARCTANGENT = new double[6];

  /** The arctangents of 0, 1/8, ... 1. */
  private static final double[] ANCHORS = new double[9];

  static {
    Arrays.setAll(SINE, k -> k == 0 ? 1 : -SINE[k - 1] / (2 * k * (2 * k + 1)));
    Arrays.setAll(ARCTANGENT, k -> (k % 2 == 0 ? 1.0 : -1.0) / (2 * k + 1));
    Arrays.setAll(ANCHORS, k -> StrictMath.atan(k / 8.0));
  }

  private Angles() {}

  /** For angles from -pi to pi. */
  public static double sin(double angle) {
    double size = Math.abs(angle);
    return oddSeries(SINE, Math.copySign(Math.min(size, Math.PI - size), angle));
  }

  /** For angles from -pi to pi. */
  public static double cos(double angle) {
    return oddSeries(SINE, Math.PI / 2 - Math.abs(angle));
  }

  public static double atan(double x) {
    double size = Math.abs(x);
    double small = size > 1 ? 1 / size : size;
    int k = (int) (8 * small + 0.5);
    double angle = ANCHORS[k] + oddSeries(ARCTANGENT, (8 * small - k) / (8 + k * small));
    return Math.copySign(size > 1 ? Math.PI / 2 - angle : angle, x);
  }

  private static double oddSeries(double[] coefficients, double x) {
    double square = x * x;
    double fourth = square * square;
    // Two chains that do not wait for each other.
    double even = 0;
    double odd = 0;
    for (int k = coefficients.length - 2; k >= 0; k -= 2) {
      even = Math.fma(even, fourth, coefficients[k]);
      odd = Math.fma(odd, fourth, coefficients[k + 1]);
    }
    return x * Math.fma(odd, square, even);
  }
}
