package org.cortado.validation.sweep;

import java.util.List;
import java.util.Locale;

/**
 * Tests that independent pulls have mean 0 and width 1. Their sum of squares then follows a χ²
 * distribution, whose cube root is close to normal (Wilson and Hilferty).
 *
 * @param width the root of the mean square
 */
record PullDistribution(int count, double mean, double width) {
  /**
   * The limit in standard deviations. True pulls fail each of the two tests once in a thousand
   * times.
   */
  private static final double LIMIT = 3.29;

  /** A pull beyond the limit for one card is a finding already, and would hide all the others. */
  static PullDistribution of(List<Double> pulls) {
    List<Double> kept = pulls.stream().filter(p -> Math.abs(p) <= Examination.PULL_LIMIT).toList();
    return new PullDistribution(
        kept.size(),
        kept.stream().mapToDouble(pull -> pull).average().orElse(0),
        Math.sqrt(kept.stream().mapToDouble(pull -> pull * pull).average().orElse(0)));
  }

  boolean passes() {
    if (count == 0) {
      return true;
    }
    double variance = 2.0 / (9 * count);
    double deviation = (Math.cbrt(width * width) - (1 - variance)) / Math.sqrt(variance);
    return Math.abs(deviation) <= LIMIT && Math.abs(mean) * Math.sqrt(count) <= LIMIT;
  }

  @Override
  public String toString() {
    if (count == 0) {
      return "no pulls";
    }
    return String.format(
        Locale.ROOT,
        "%d pulls with mean %.2f +- %.2f and width %.2f +- %.2f: %s",
        count,
        mean,
        1 / Math.sqrt(count),
        width,
        1 / Math.sqrt(2.0 * count),
        passes() ? "passes" : "FAILS");
  }
}
