package org.cortado.generator.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Text and numbers as they stand on the page. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A value rounded to the second digit of its error, or to six digits if it has none. */
  static String measurement(double value, double error) {
    if (error <= 1e-9 * Math.abs(value) || !Double.isFinite(error)) {
      return digits(value, 6);
    }
    BigDecimal rounded = new BigDecimal(error).round(new MathContext(2));
    int decimals = rounded.scale() + 2 - rounded.precision();
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        + " ± "
        + rounded.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  static String digits(double value, int count) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(count)).stripTrailingZeros().toPlainString()
        : "unknown";
  }

  static String percent(double share) {
    return digits(100 * share, 3) + "%";
  }

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
