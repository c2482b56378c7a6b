package org.cortado.generator.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reduced maximum weight of arXiv:0808.3674, section 5.3, for many histograms at once:
 *
 * <pre>1 − ⟨min(w, w_max)⟩ / ⟨w⟩ = ε</pre>
 *
 * <p>The histograms share ε at the least total cost. With a Lagrange multiplier λ, the price, each
 * maximum is then exceeded with the probability λ cost / importance; λ is found by bisection.
 */
final class ReducedMaxima {
  /**
   * One distribution of weights.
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

  /**
   * Returns the cheaper of two sets of maxima that both leave ε: those of each histogram by itself,
   * or one multiple of each distribution's unit, which the pool of all their weights in these units
   * sets.
   */
  static double[] cheapest(
      List<Distribution> entries, double[] units, WeightHistogram pool, double epsilon) {
    double[] apart = solve(entries, epsilon);
    double multiple = solve(List.of(new Distribution(pool, 1, 1)), epsilon)[0];
    double[] pooled = Arrays.stream(units).map(unit -> multiple * unit).toArray();
    return cost(entries, pooled) < cost(entries, apart) ? pooled : apart;
  }

  private static double cost(List<Distribution> entries, double[] maxima) {
    return IntStream.range(0, maxima.length)
        .mapToDouble(k -> maxima[k] * entries.get(k).cost)
        .sum();
  }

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
