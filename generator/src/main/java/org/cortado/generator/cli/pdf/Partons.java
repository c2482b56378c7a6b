package org.cortado.generator.cli.pdf;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.cortado.generator.BadInputException;

/** Converts between parton names and PDG numbers, and formats values of x and Q. */
final class Partons {
  private static final List<String> NAMES =
      List.of("t~", "b~", "c~", "s~", "u~", "d~", "g", "d", "u", "s", "c", "b", "t");
  private static final int GLUON = 21;
  private static final int PHOTON = 22;

  private Partons() {}

  static String name(int pdg) {
    if (pdg == GLUON || pdg == PHOTON) {
      return pdg == GLUON ? "g" : "a";
    }
    return pdg >= -6 && pdg <= 6 ? NAMES.get(pdg + 6) : Integer.toString(pdg);
  }

  static int code(String name) {
    if (name.equals("a")) {
      return PHOTON;
    }
    if (NAMES.contains(name)) {
      return NAMES.indexOf(name) - 6;
    }
    if (name.matches("-?\\d{1,9}")) {
      return Integer.parseInt(name);
    }
    throw new BadInputException(
        "unknown parton '%s' in --flavours; use %s, a or a PDG number"
            .formatted(name, String.join(", ", NAMES)));
  }

  /** A number as a user would type it: 100, 0.01, 1e-8. */
  static String plain(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return value >= 1e-6 && value < 1e9
        ? decimal.toPlainString()
        : decimal.toString().toLowerCase(Locale.ROOT);
  }
}
