package org.cortado.pdf.internal.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.cortado.pdf.PdfException;

/** Walks through the lines of a grid file and reads their numbers straight from its bytes. */
final class GridLines {
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final byte[] bytes;
  private final Path file;
  private int number;
  private int next;
  private int at;
  private int end;
  private boolean untidy;

  GridLines(byte[] bytes, Path file) {
    this.bytes = bytes;
    this.file = file;
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
  boolean advance() {
    while (next < bytes.length) {
      at = next;
      end = at;
      while (end < bytes.length && bytes[end] != '\n') {
        untidy |= bytes[end] < ' ';
        end++;
      }
      int length = end - at;
      next = end + 1;
      number++;
      while (end > at && isSpace(end - 1)) {
        end--;
      }
      skipSpace();
      if (at == end) {
        untidy = true;
      } else if (bytes[at] != '#') {
        untidy |= isSeparator() && length > 3;
        return true;
      }
    }
    return false;
  }

  boolean isSeparator() {
    return end - at == 3 && bytes[at] == '-' && bytes[at + 1] == '-' && bytes[at + 2] == '-';
  }

  /** Whether there was a blank line, a tab, a carriage return or a padded separator. */
  boolean sawUntidyLine() {
    return untidy;
  }

  /** The text before this line. */
  String textBefore() {
    return new String(bytes, 0, at, StandardCharsets.UTF_8);
  }

  int bytesLeft() {
    return Math.max(0, bytes.length - next);
  }

  /** Whether the file stops inside this line. */
  boolean isCutOff() {
    return next > bytes.length;
  }

  double[] numbers() {
    double[] values = new double[(end - at + 1) / 2];
    return Arrays.copyOf(values, read(values, 0, values.length));
  }

  /** Stores up to {@code most} numbers of this line, and returns how many it has. */
  int read(double[] values, int offset, int most) {
    int count = 0;
    while (at < end) {
      double value = number();
      if (count < most) {
        values[offset + count] = value;
      }
      count++;
      skipSpace();
    }
    return count;
  }

  PdfException fault(String problem) {
    return new PdfException(
        "%s, line %s: %s. Correct the file, or %s."
            .formatted(file, number, problem, SetFiles.REINSTALL));
  }

  private double number() {
    int start = at;
    boolean negative = sign();
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < end; at++) {
      if (isDigit()) {
        mantissa = 10 * mantissa + bytes[at] - '0';
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    int exponent = point < 0 ? 0 : point - digits;
    if (digits > 0 && at < end && (bytes[at] == 'e' || bytes[at] == 'E')) {
      at++;
      exponent += exponent(start);
    }
    if (digits == 0 || (at < end && !isSpace(at))) {
      throw notANumber(start);
    }
    // Both factors are exact here, so the one rounding is the right one (Clinger's fast path).
    if (digits <= 15 && Math.abs(exponent) < POWERS_OF_TEN.length) {
      double value =
          exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
      return negative ? -value : value;
    }
    double value =
        Double.parseDouble(new String(bytes, start, at - start, StandardCharsets.US_ASCII));
    if (Double.isInfinite(value)) {
      throw notANumber(start);
    }
    return value;
  }

  private int exponent(int startOfNumber) {
    boolean negative = sign();
    int first = at;
    int exponent = 0;
    for (; at < end && isDigit(); at++) {
      exponent = Math.min(10 * exponent + bytes[at] - '0', 100_000);
    }
    if (at == first) {
      throw notANumber(startOfNumber);
    }
    return negative ? -exponent : exponent;
  }

  private boolean sign() {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') && bytes[at++] == '-';
  }

  private PdfException notANumber(int start) {
    int stop = start;
    while (stop < Math.min(end, start + 30) && !isSpace(stop)) {
      stop++;
    }
    String word = new String(bytes, start, stop - start, StandardCharsets.US_ASCII);
    return fault("'" + word.replaceAll("\\P{Print}", "?") + "' is not a number");
  }

  private boolean isDigit() {
    return bytes[at] >= '0' && bytes[at] <= '9';
  }

  private boolean isSpace(int index) {
    return bytes[index] == ' ' || bytes[index] == '\t' || bytes[index] == '\r';
  }

  private void skipSpace() {
    while (at < end && isSpace(at)) {
      at++;
    }
  }
}
