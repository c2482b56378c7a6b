package org.cortado.lhe.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Recognises canonical numbers: those that {@link TextBuffer} would print unchanged after {@link
 * NumberRows} had parsed them. A few that events hardly hold are missed, such as reals from 1e8 on.
 *
 * <p>The text must end in {@link #PADDING} bytes that belong to no number.
 */
public final class CanonicalNumbers {
  /** The result where no canonical number starts. */
  public static final int NONE = -1;

  /** Digits are counted in two words of eight bytes, which may start just after the text. */
  public static final int PADDING = 32;

  /** Nine digits always fit into an int. */
  private static final int INTEGER_DIGITS = 9;

  /** Reals are printed without an exponent from 0.0001 on. */
  private static final int MOST_LEADING_ZEROS = 3;

  private static final int[] POWERS_OF_TEN = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };
  private static final long ZEROS = 0x3030_3030_3030_3030L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private CanonicalNumbers() {}

  /** The end of the canonical integer at a position. The caller checks the byte that follows. */
  public static int endOfInteger(byte[] text, int from) {
    int start = text[from] == '-' ? from + 1 : from;
    if (text[start] == '0') {
      return start == from ? from + 1 : NONE;
    }
    int end = start;
    while (isDigit(text[end])) {
      end++;
    }
    return end > start && end - start <= INTEGER_DIGITS ? end : NONE;
  }

  /** The end of the canonical real at a position. The caller checks the byte that follows. */
  public static int endOfReal(byte[] text, int from) {
    // Signs are random, so this steps over a minus without a branch.
    int start = from + ((((text[from] & 0xFF) ^ '-') - 1) >>> 31);
    if (text[start] == '0') {
      return text[start + 1] == '.' ? endOfFraction(text, start + 2) : endOfInteger(text, from);
    }
    int whole = digitsInWord(text, start);
    int end = start + whole;
    if (text[end] == '.') {
      int decimals = digits(text, end + 1);
      end += 1 + decimals;
      if (decimals == 0 || whole + decimals > TextBuffer.DIGITS || text[end - 1] == '0') {
        return NONE;
      }
    }
    if (text[end] == 'e' && whole == 1) {
      return endOfExponent(text, end + 1);
    }
    return whole > 0 ? end : NONE;
  }

  /** The end of a real below 1, from the position after its point. */
  private static int endOfFraction(byte[] text, int from) {
    int zeros = Long.numberOfTrailingZeros(word(text, from) ^ ZEROS) >>> 3;
    int significant = digits(text, from + zeros);
    int end = from + zeros + significant;
    return zeros <= MOST_LEADING_ZEROS
            && significant <= TextBuffer.DIGITS
            && text[end - 1] != '0'
            && significant > 0
        ? end
        : NONE;
  }

  /** The end of an exponent from -5 to -99. */
  private static int endOfExponent(byte[] text, int from) {
    if (text[from] != '-' || text[from + 1] == '0') {
      return NONE;
    }
    int digits = digitsInWord(text, from + 1);
    boolean small = digits == 2 || (digits == 1 && text[from + 1] - '0' > MOST_LEADING_ZEROS + 1);
    return small ? from + 1 + digits : NONE;
  }

  /** The value that {@link NumberRows} gives to a canonical number. */
  public static double value(byte[] text, int from, int to) {
    boolean negative = text[from] == '-';
    int start = negative ? from + 1 : from;
    int at = start + digits(text, start);
    long digits = appendDigits(0, text, start, at);
    int decimals = 0;
    if (at < to && text[at] == '.') {
      decimals = digits(text, at + 1);
      digits = appendDigits(digits, text, at + 1, at + 1 + decimals);
      at += 1 + decimals;
    }
    if (at < to) {
      decimals += (int) appendDigits(0, text, at + "e-".length(), to);
    }
    if (decimals >= NumberRows.EXACT_POWERS.length) {
      return Double.parseDouble(new String(text, from, to - from, US_ASCII));
    }
    double value = digits / NumberRows.EXACT_POWERS[decimals];
    return negative ? -value : value;
  }

  /** The number that has the digits of another, and then those between two positions. */
  private static long appendDigits(long leading, byte[] text, int from, int to) {
    long number = leading;
    int at = from;
    for (; to - at > Long.BYTES; at++) {
      number = 10 * number + (text[at] - '0');
    }
    // The shift drops the bytes after the digits. Neighbours then join to pairs, fours and eights.
    long ones = (word(text, at) ^ ZEROS) << (8 * (Long.BYTES - (to - at)));
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF_00FF_00FF_00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
    return number * POWERS_OF_TEN[to - at] + ((fours * 10_000 + (fours >>> 32)) & 0xFFFF_FFFFL);
  }

  public static boolean isDigit(byte c) {
    return (char) (c - '0') < 10;
  }

  /** The number of digits in a row from a position on, or 16 if there are more. */
  private static int digits(byte[] text, int from) {
    int first = digitsInWord(text, from);
    return first + (-(first >>> 3) & digitsInWord(text, from + Long.BYTES));
  }

  /** The number of digits in a row from a position on, or 8 if there are more. */
  private static int digitsInWord(byte[] text, int from) {
    // Digits become 0 to 9, and adding 0x76 sets the top bit of any larger byte. A carry spoils
    // only bytes after the first such one.
    long values = word(text, from) ^ ZEROS;
    long others = (values | (values + 0x7676_7676_7676_7676L)) & 0x8080_8080_8080_8080L;
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  private static long word(byte[] text, int at) {
    return (long) EIGHT_BYTES.get(text, at);
  }
}
