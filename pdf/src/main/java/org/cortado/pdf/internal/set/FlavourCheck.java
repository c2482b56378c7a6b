package org.cortado.pdf.internal.set;

import java.util.List;
import org.cortado.pdf.Pdf;

/** Compares the quarks in a set with those that a run puts in the proton. */
final class FlavourCheck {
  private static final String QUARKS = "duscbt";

  private FlavourCheck() {}

  static List<String> warnings(Pdf pdf, int flavours) {
    int inSet = heaviestQuark(pdf);
    if (flavours > inSet) {
      return List.of(
          ("The PDF set %s has no %s density, but the run has %s flavours in the proton, so those"
                  + " subprocesses give 0. Use flavours: %s, or a set with %s flavours.")
              .formatted(pdf.name(), quarks(inSet, flavours), flavours, inSet, flavours));
    }
    // A top density is left out on purpose: no run has incoming tops.
    int usable = Math.min(inSet, 5);
    if (flavours < usable) {
      return List.of(
          ("The PDF set %s has %s flavours, but the run has %s in the proton, so its %s density is"
                  + " left out. Use flavours: %s, or a set with %s flavours.")
              .formatted(pdf.name(), inSet, flavours, quarks(flavours, usable), usable, flavours));
    }
    return List.of();
  }

  /**
   * The heaviest quark that has a density. It is found from the values, since fixed-flavour sets
   * often list a heavy quark and give it zeros.
   */
  private static int heaviestQuark(Pdf pdf) {
    double x = Math.max(pdf.range().xMin(), Math.min(0.01, pdf.range().xMax()));
    int quark = 6;
    while (quark > 0 && Math.abs(pdf.xf(quark, x, pdf.range().qMax())) < 1e-8) {
      quark--;
    }
    return quark;
  }

  private static String quarks(int after, int last) {
    return String.join(" or ", QUARKS.substring(Math.max(after, 0), Math.min(last, 6)).split(""));
  }
}
