package org.cortado.generator.sampling;

import java.util.List;

/**
 * The paper's reduced maximum weight, 1 - mean(min(w, w_max)) / mean(w) = epsilon, for many spectra
 * at once. They share epsilon at the least cost: each is exceeded with a chance that goes as its
 * cost over its importance.
 */
final class ReducedMaxima {
  /**
   * One spectrum.
   *
   * @param importance what turns its weights into cross section
   * @param cost the work that each unit of its maximum brings
   */
  record Distribution(WeightHistogram histogram, double importance, double cost) {
    double level(double price) {
      return histogram.level(price * cost / importance);
    }
  }

  private ReducedMaxima() {}

  static double[] solve(List<Distribution> entries, double epsilon) {
    double allowed =
        epsilon * entries.stream().mapToDouble(e -> e.importance * e.histogram.mean()).sum();
    double high = entries.stream().mapToDouble(e -> e.importance / e.cost).max().orElseThrow();
    double low = high * 1e-20;
    for (int step = 0; step < 16; step++) {
      double price = Math.sqrt(low * high);
      double excess =
          entries.stream()
              .mapToDouble(e -> e.importance * e.histogram.excess(e.level(price)))
              .sum();
      if (excess > allowed) {
        high = price;
      } else {
        low = price;
      }
    }
    double price = low;
    return entries.stream().mapToDouble(entry -> entry.level(price)).toArray();
  }
}
