package org.cortado.generator.phasespace;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Trigonometry by series, good to a few units of the last digit. Java's own arctangent is a slow
 * native call in Java 17, and these give the same bits on every machine.
 */
public final class Angles {
  /** The arctangents of 0, 1/8, ... 1. */
  private static final double[] ANCHORS =
      IntStream.rangeClosed(0, 8).mapToDouble(k -> StrictMath.atan(k / 8.0)).toArray();

  private Angles() {}

  /** Draws an angle uniformly from -pi to pi. */
  public static double uniform(UniformRandomProvider random) {
    return Math.PI * (2 * random.nextDouble() - 1);
  }

  /** The sine of an angle from -pi to pi. */
  public static double sin(double angle) {
    double size = Math.abs(angle);
    return sineSeries(Math.copySign(Math.min(size, Math.PI - size), angle));
  }

  /** The cosine of an angle from -pi to pi. */
  public static double cos(double angle) {
    return sineSeries(Math.PI / 2 - Math.abs(angle));
  }

  public static double atan(double x) {
    double size = Math.abs(x);
    double low = Math.min(size, 1);
    double high = Math.min(Math.max(size, 1), 1e300);
    int k = (int) (8 * low / high + 0.5);
    // With x = low / high, atan x = atan(k / 8) + atan((8 x - k) / (8 + k x)).
    double angle = ANCHORS[k] + arctangentSeries((8 * low - k * high) / (8 * high + k * low));
    // For |x| above 1, atan |x| = pi / 2 - angle. A branch would often be mispredicted.
    double turned = Math.PI / 4 - Math.copySign(Math.PI / 4, 1 - size);
    return Math.copySign(turned + Math.copySign(angle, 1 - size), x);
  }

  /**
   * The Taylor series of the sine up to |x| = pi / 2, in two sums that do not wait for each other.
   */
  private static double sineSeries(double x) {
    double square = x * x;
    double fourth = square * square;
    double even = quartic(fourth, 1, 1 / 120.0, 1 / 362880.0, 1 / 6227020800.0, 1 / 355687428096e3);
    double odd =
        quartic(
            fourth, 1 / 6.0, 1 / 5040.0, 1 / 39916800.0, 1 / 1307674368e3, 1 / 121645100408832e3);
    return x * Math.fma(odd, -square, even);
  }

  /** The Taylor series of the arctangent up to |x| = 1 / 16. */
  private static double arctangentSeries(double x) {
    double square = x * x;
    return x * Math.fma(quartic(-square, 1 / 3.0, 1 / 5.0, 1 / 7.0, 1 / 9.0, 1 / 11.0), -square, 1);
  }

  private static double quartic(double x, double a, double b, double c, double d, double e) {
    return Math.fma(Math.fma(Math.fma(Math.fma(e, x, d), x, c), x, b), x, a);
  }
}
