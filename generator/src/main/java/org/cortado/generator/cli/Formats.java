package org.cortado.generator.cli;

import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
final class Formats {
  private static final double DAY = 86_400;
  private static final double YEAR = 365.25 * DAY;

  private Formats() {}

  static String time(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 10) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    if (whole < 3600) {
      return whole < 60 ? whole + " s" : whole / 60 + " min " + whole % 60 + " s";
    }
    return seconds < 2 * DAY
        ? whole / 3600 + " h " + whole % 3600 / 60 + " min"
        : roughTime(seconds);
  }

  /** A long time in whole units of one kind. */
  static String roughTime(double seconds) {
    if (seconds < 2 * 3600) {
      return Math.round(seconds / 60) + " min";
    }
    if (seconds < 2 * DAY) {
      return Math.round(seconds / 3600) + " h";
    }
    return seconds < 2 * YEAR
        ? Math.round(seconds / DAY) + " days"
        : Math.round(seconds / YEAR) + " years";
  }

  /** A value and its error, both rounded to the error's second digit. */
  static String measured(double value, double error) {
    if (!(error > 1e-9 * Math.abs(value)) || !Double.isFinite(value + error)) {
      return String.format(Locale.ROOT, "%.7g +- %.2g", value, error);
    }
    int size = (int) Math.floor(Math.log10(Math.max(Math.abs(value), error)));
    int exponent = size < -3 || size > 5 ? size : 0;
    double unit = Math.pow(10, exponent);
    String digits = "%." + Math.max(0, 1 - (int) Math.floor(Math.log10(error / unit))) + "f";
    String pair = String.format(Locale.ROOT, digits + " +- " + digits, value / unit, error / unit);
    return exponent == 0 ? pair : "(" + pair + ")e" + exponent;
  }

  static String percent(double part, double whole) {
    return whole == 0 ? "0%" : rounded(100 * part / whole) + "%";
  }

  /** Rounds to three significant digits, but keeps all digits before the decimal point. */
  static String rounded(double number) {
    return number == 0
        ? "0"
        : String.format(Locale.ROOT, Math.abs(number) >= 99.95 ? "%.0f" : "%.3g", number);
  }

  /** A label and a text, aligned with the other rows. */
  static String row(String label, String text) {
    return String.format(Locale.ROOT, "%-18s %s", label, text);
  }
}
