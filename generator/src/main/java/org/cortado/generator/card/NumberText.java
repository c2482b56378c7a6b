package org.cortado.generator.card;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;

/** Numbers as people type them: {@code 1d-3}, {@code 13.6 TeV}, {@code 10k}. */
public final class NumberText {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d{1,40}(?:\\.\\d{0,60})?|\\.\\d{1,60})(?:[ed][-+]?\\d{1,3})?) *([a-z]*)");
  private static final Map<String, Integer> ENERGY_UNITS =
      Map.of("", 0, "kev", -6, "mev", -3, "gev", 0, "tev", 3);
  private static final Map<String, Integer> MULTIPLES = Map.of("", 0, "k", 3, "m", 6, "g", 9);

  private NumberText() {}

  /** Reads a finite number without a unit. */
  public static double real(String text) {
    return finite(decimal(text, Map.of("", 0), "a number"), text);
  }

  /** Reads an energy or mass, with an optional unit, and returns it in GeV. */
  static double energy(String text) {
    return finite(decimal(text, ENERGY_UNITS, "a number of GeV, or one with MeV or TeV"), text);
  }

  /** Reads a whole number, which may end in k, M or G. */
  static long count(String text) {
    if (text.strip().matches("\\d{1,3}\\.\\d{3}")) {
      throw new BadInputException(
          "'" + text + "' is ambiguous; write a whole number without a separator");
    }
    try {
      return decimal(text.replace("_", ""), MULTIPLES, "a whole number").longValueExact();
    } catch (ArithmeticException e) {
      throw new BadInputException("'" + text + "' is not a whole number below 9e18");
    }
  }

  /**
   * Writes a number with the fewest digits that read back exactly. The text is the same on every
   * Java release.
   */
  public static String text(double number) {
    BigDecimal exact = new BigDecimal(number);
    BigDecimal rounded = exact;
    for (int digits = 1; digits <= 17; digits++) {
      rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == number) {
        break;
      }
    }
    rounded = rounded.stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 12) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static BigDecimal decimal(String text, Map<String, Integer> units, String expected) {
    Matcher parts = NUMBER.matcher(text.strip().toLowerCase(Locale.ROOT));
    Integer power = parts.matches() ? units.get(parts.group(2)) : null;
    if (power == null) {
      throw new BadInputException(
          text.matches(".*\\d,\\d.*")
              ? "the comma in '%s' is ambiguous; use a decimal point and no thousands separator"
                  .formatted(text)
              : "'" + text + "' is not " + expected);
    }
    return new BigDecimal(parts.group(1).replace('d', 'e')).scaleByPowerOfTen(power);
  }

  private static double finite(BigDecimal decimal, String text) {
    double number = Double.parseDouble(decimal.toString());
    if (!Double.isFinite(number)) {
      throw new BadInputException("'" + text + "' is too large");
    }
    return number;
  }
}
