package org.cortado.pdf.internal.coupling;

import java.util.List;

/**
 * How many quarks take part in the running at each scale.
 *
 * @param masses of d, u, s, c, b and t, in GeV
 * @param thresholds where each of those becomes active
 * @param most the number of flavours if fixed, else the largest number
 */
public record FlavourScheme(List<Double> masses, List<Double> thresholds, boolean fixed, int most) {
  int active(double q2) {
    if (fixed) {
      return most;
    }
    int quark = 6;
    while (quark > 0 && thresholdSquared(quark) >= q2) {
      quark--;
    }
    return Math.min(quark, most);
  }

  double thresholdSquared(int quark) {
    double threshold = thresholds.get(quark - 1);
    return threshold * threshold;
  }
}
