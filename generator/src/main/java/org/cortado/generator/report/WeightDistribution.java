package org.cortado.generator.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The weight histogram of a file. Its bins are fine and logarithmic, so that they can be regrouped
 * once the mean weight is known, and the rare large weights show.
 */
final class WeightDistribution {

  /** The width of a fine bin in log10 |w|, far below the width of a plotted bin. */
  private static final double FINE = 1e-3;

  private final Map<Integer, Long> counts = new TreeMap<>();
  private long events;
  private long negative;
  private double sum;
  private double largest;

  void add(double weight) {
    double size = Math.abs(weight);
    events++;
    negative += weight < 0 ? 1 : 0;
    sum += size;
    largest = Math.max(largest, size);
    if (size > 0) {
      counts.merge((int) Math.round(Math.log10(size) / FINE), 1L, Long::sum);
    }
  }

  double negativeShare() {
    return (double) negative / events;
  }

  double largestOverMean() {
    return largest * events / sum;
  }

  /** An axis of log10(|w| / mean |w|) with 0 at a bin's centre, down to a millionth at most. */
  static Binning axis(List<WeightDistribution> distributions) {
    double[] all =
        distributions.stream()
            .flatMapToDouble(s -> s.counts.keySet().stream().mapToDouble(s::logarithm))
            .toArray();
    double low = Math.max(-6, Math.min(-0.2, Arrays.stream(all).min().orElse(0)));
    double high = Math.max(0.2, Arrays.stream(all).max().orElse(0));
    Binning round = Binning.round(low, high, 24);
    return new Binning(round.low() - round.width() / 2, round.width(), round.bins() + 1);
  }

  private double logarithm(int fineBin) {
    return fineBin * FINE - Math.log10(sum / events);
  }

  /** The number of events in each bin. */
  double[] counts(Binning axis) {
    double[] binned = new double[axis.bins()];
    counts.forEach(
        (fineBin, count) -> {
          int bin = axis.bin(logarithm(fineBin));
          if (bin >= 0) {
            binned[bin] += (double) count;
          }
        });
    return binned;
  }
}
