package org.cortado.lhe.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Growing ASCII text, with integers and reals formatted straight into it. */
public final class TextBuffer {
  /** Significant digits of a real: Pythia warns of a momentum imbalance that fewer can cause. */
  public static final int DIGITS = 11;

  private static final MathContext ROUNDING = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
  private static final long TOO_MANY_DIGITS = 100_000_000_000L;
  private static final int LONGEST_NUMBER = 32;

  /** The table of powers must reach 1e61, which scales 1e-50 to eleven digits. */
  private static final int MAX_POWER = 64;

  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(-MAX_POWER, MAX_POWER)
          .mapToDouble(n -> Double.parseDouble("1e" + n))
          .toArray();
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes;
  private int size;

  public TextBuffer(int capacity) {
    bytes = new byte[capacity];
  }

  public static TextBuffer of(String ascii) {
    return new TextBuffer(ascii.length()).append(ascii);
  }

  /** Formats a real number as it is written in a file. */
  public static String format(double value) {
    return new TextBuffer(LONGEST_NUMBER).real(value).toString();
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** The backing array, valid up to {@link #size()}. */
  public byte[] array() {
    return bytes;
  }

  public TextBuffer append(String ascii) {
    return append(ascii.getBytes(US_ASCII));
  }

  public TextBuffer append(byte[] ascii) {
    return append(ascii, 0, ascii.length);
  }

  public TextBuffer append(byte[] ascii, int from, int to) {
    reserve(to - from);
    System.arraycopy(ascii, from, bytes, size, to - from);
    size += to - from;
    return this;
  }

  /** Appends the first bytes, at most 16, of two words that each start with their lowest byte. */
  public TextBuffer append(long first, long second, int length) {
    reserve(2 * Long.BYTES);
    EIGHT_BYTES.set(bytes, size, first);
    EIGHT_BYTES.set(bytes, size + Long.BYTES, second);
    size += length;
    return this;
  }

  public TextBuffer append(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  public TextBuffer integer(int value) {
    reserve(LONGEST_NUMBER);
    if (value >= 0 && value < 10) {
      bytes[size++] = (byte) ('0' + value);
      return this;
    }
    if (value <= -100_000_000 || value >= 100_000_000) {
      return append(Integer.toString(value));
    }
    if (value < 0) {
      bytes[size++] = '-';
    }
    long digits = eightDigits(Math.abs(value));
    int leadingZeros = Long.numberOfTrailingZeros(digits) / 8;
    putDigits(size, digits >>> (8 * leadingZeros));
    size += 8 - leadingZeros;
    return this;
  }

  /**
   * Appends a real, correctly rounded to {@link #DIGITS} digits and without trailing zeros: 0, 9,
   * 80.419, 0.0075467711139, 1.5e-7.
   */
  public TextBuffer real(double value) {
    int whole = (int) value;
    if (whole == value) {
      return integer(whole);
    }
    reserve(LONGEST_NUMBER);
    bytes[size] = '-';
    size += (int) (Double.doubleToRawLongBits(value) >>> 63);
    double magnitude = Math.abs(value);
    if (magnitude > 1e-50 && magnitude < 1e50) {
      // 1233 / 4096 is log10(2), so this is the decimal exponent or one less.
      int exponent = (Math.getExponent(magnitude) * 1233) >> 12;
      exponent += magnitude >= POWERS_OF_TEN[MAX_POWER + exponent + 1] ? 1 : 0;
      double scaled = magnitude * POWERS_OF_TEN[MAX_POWER + DIGITS - 1 - exponent];
      double rounded = Math.rint(scaled);
      // Two roundings put scaled off by under 3e-5, which only matters next to a tie.
      if (Math.abs(scaled - rounded) < 0.4999 && rounded < TOO_MANY_DIGITS) {
        return decimal((long) rounded, exponent);
      }
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("an event file cannot hold " + value);
    }
    BigDecimal exact = new BigDecimal(magnitude).round(ROUNDING);
    int exponent = exact.precision() - exact.scale() - 1;
    return decimal(exact.scaleByPowerOfTen(DIGITS - 1 - exponent).longValueExact(), exponent);
  }

  /** Appends d.dddddddddd times ten to the exponent, given its eleven digits. */
  private TextBuffer decimal(long digits, int exponent) {
    boolean plain = exponent >= -4 && exponent < DIGITS;
    int beforePoint = plain ? exponent + 1 : 1;
    int start = size + 1;
    if (beforePoint <= 0) {
      putDigits(size, 0);
      bytes[size + 1] = '.';
      start = size + 2 - beforePoint;
    }
    int high = (int) (digits / 100_000_000);
    putDigits(start, eightDigits(high) >>> 40);
    putDigits(start + 3, eightDigits((int) (digits - high * 100_000_000L)));
    if (beforePoint > 0) {
      for (int i = 0; i < beforePoint; i++) {
        bytes[size + i] = bytes[size + i + 1];
      }
      bytes[size + beforePoint] = '.';
    }
    int end = start + DIGITS;
    while (bytes[end - 1] == '0') {
      end--;
    }
    size = bytes[end - 1] == '.' ? end - 1 : end;
    return plain ? this : append('e').integer(exponent);
  }

  /** The digits of a number below 1e8, one a byte, the leading one in the lowest byte. */
  private static long eightDigits(int value) {
    // The number is split into lanes of four digits, then two, then one. Multiplying by 10486 /
    // 2^20 divides all lanes by 100, and by 103 / 2^10 divides them by 10.
    long fours = (value / 10_000) | ((long) (value % 10_000) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
    long twos = hundreds | ((fours - 100 * hundreds) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | ((twos - 10 * tens) << 8);
  }

  private void putDigits(int at, long digits) {
    EIGHT_BYTES.set(bytes, at, digits | 0x3030_3030_3030_3030L);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, US_ASCII);
  }
}
