package org.cortado.pdf.internal.numerics;

/**
 * A natural logarithm from a table and a short series: quicker than {@link StrictMath#log}, and
 * like it the same on every machine. The absolute error is a few units of 1e-16 (1 + |ln v|).
 */
public final class Logarithm {
  /**
   * The leading bits of the mantissa m that choose a centre c. With 8, |m/c - 1| is below 2^-9, so
   * five terms of the series for ln(m/c) suffice.
   */
  private static final int BITS = 8;

  private static final int SHIFT = 52 - BITS;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN2 = 0.6931471805599453;

  /** Pairs of 1/c and ln c, for the centre c of each slice of [1, 2). */
  private static final double[] TABLE = table();

  private Logarithm() {}

  /** Returns ln v for a positive, finite v that is not subnormal. */
  public static double of(double v) {
    long bits = Double.doubleToRawLongBits(v);
    int at = 2 * ((int) (bits >>> SHIFT) & ((1 << BITS) - 1));
    double r = Double.longBitsToDouble((bits & MANTISSA) | ONE) * TABLE[at] - 1;
    double r2 = r * r;
    double series = r + r2 * ((r * (1.0 / 3) - 0.5) + r2 * (r * 0.2 - 0.25));
    return (((int) (bits >>> 52) - 1023) * LN2 + TABLE[at + 1]) + series;
  }

  private static double[] table() {
    double[] table = new double[2 << BITS];
    for (int i = 0; i < 1 << BITS; i++) {
      table[2 * i] = 1 / (1 + (i + 0.5) / (1 << BITS));
      table[2 * i + 1] = -StrictMath.log(table[2 * i]);
    }
    return table;
  }
}
