package org.cortado.lhe.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads rows of numbers as C and Fortran print them. Errors name the field and its line. */
public final class NumberRows {
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d+)?");

  /** 1e22 is the largest power of ten that a double holds exactly. */
  static final double[] EXACT_POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();

  private final String text;
  private long line;
  private int at;
  private int tokenStart;
  private boolean started;

  public NumberRows(String text, long firstLine) {
    this.text = text;
    this.line = firstLine;
  }

  /** Moves to the next row that is neither blank nor a comment, which must exist. */
  public void next(String what) {
    if (!advance()) {
      throw new Malformed(line, what + " is missing");
    }
  }

  /** Moves to the next row that is neither blank nor a comment, if there is one. */
  public boolean advance() {
    while (started || !hasField() || text.charAt(at) == '#') {
      started = false;
      int end = text.indexOf('\n', at);
      if (end < 0) {
        at = text.length();
        return false;
      }
      at = end + 1;
      line++;
    }
    started = true;
    return true;
  }

  /** Whether the present row has another field. */
  public boolean hasField() {
    while (at < text.length() && text.charAt(at) <= ' ' && text.charAt(at) != '\n') {
      at++;
    }
    return at < text.length() && text.charAt(at) != '\n';
  }

  /** The unread rest of the present row. */
  public String rest() {
    int end = text.indexOf('\n', at);
    return text.substring(at, end < 0 ? text.length() : end).strip();
  }

  public long line() {
    return line;
  }

  public int integer(String field) {
    token(field);
    try {
      return Integer.parseInt(text, tokenStart, at, 10);
    } catch (NumberFormatException e) {
      throw notA("whole number", field);
    }
  }

  public double real(String field) {
    token(field);
    double value = shortReal();
    if (Double.isNaN(value)) {
      String token = text.substring(tokenStart, at);
      if (REAL.matcher(token).matches()) {
        value = Double.parseDouble(token.replace('d', 'e').replace('D', 'e'));
      }
    }
    if (!Double.isFinite(value)) {
      throw notA("finite number", field);
    }
    return value;
  }

  /**
   * Parses the token if it has up to 15 digits and a small exponent, and else returns NaN. The
   * digits and the power of ten are then both exact doubles, so one operation rounds correctly
   * (Clinger, "How to read floating point numbers accurately", 1990).
   */
  private double shortReal() {
    boolean negative = text.charAt(tokenStart) == '-';
    int i = negative || text.charAt(tokenStart) == '+' ? tokenStart + 1 : tokenStart;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; i < at; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    long exponent = (point < 0 ? 0 : point - count) + (long) exponentFrom(i);
    if (count == 0 || count > 15 || Math.abs(exponent) >= EXACT_POWERS.length) {
      return Double.NaN;
    }
    double value =
        exponent < 0
            ? digits / EXACT_POWERS[(int) -exponent]
            : digits * EXACT_POWERS[(int) exponent];
    return negative ? -value : value;
  }

  /** Parses the token's exponent: 0 if it has none, and a huge value if the rest is no exponent. */
  private int exponentFrom(int index) {
    if (index == at) {
      return 0;
    }
    try {
      return (text.charAt(index) | 0x20) == 'e'
          ? Integer.parseInt(text, index + 1, at, 10)
          : Integer.MAX_VALUE;
    } catch (NumberFormatException e) {
      return Integer.MAX_VALUE;
    }
  }

  private void token(String field) {
    if (!hasField()) {
      throw new Malformed(line, "the row ends before " + field);
    }
    tokenStart = at;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
  }

  private Malformed notA(String kind, String field) {
    String token = text.substring(tokenStart, Math.min(at, tokenStart + 40));
    return new Malformed(
        line, field + " is '" + token + "', which is not a " + kind + remedy(token));
  }

  private static String remedy(String token) {
    if (token.contains(",")) {
      return "; write a decimal point and no comma";
    }
    return token
        .codePoints()
        .filter(c -> c > '~')
        .mapToObj(c -> String.format(Locale.ROOT, "; replace U+%04X by a plain sign or space", c))
        .findFirst()
        .orElse("");
  }
}
