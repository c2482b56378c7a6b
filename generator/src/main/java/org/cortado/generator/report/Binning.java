package org.cortado.generator.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Equal bins, each holding its lower edge. */
record Binning(double low, double width, int bins) {
  /**
   * The fraction of the values that an axis may leave out at either end, so that long tails do not
   * squeeze the bulk into a few bins.
   */
  private static final double TAIL = 0.005;

  /**
   * Bins with round edges that cover the bulk of some values; empty if the values are all alike.
   */
  static Optional<Binning> covering(double[] values, PlottedQuantity.PlotScale shape) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Optional.empty();
    }
    int skipped = shape == PlottedQuantity.PlotScale.COUNT ? 0 : (int) (TAIL * sorted.length);
    double low = sorted[skipped];
    double high = sorted[sorted.length - 1 - skipped];
    // A smaller spread is only the rounding of the numbers in the file.
    if (high - low < 1e-3 + 1e-5 * Math.abs(high)) {
      return Optional.empty();
    }
    int bins = Math.max(10, Math.min(32, (int) (1.6 * Math.cbrt(sorted.length))));
    double reach = Math.max(-low, high);
    return Optional.of(
        switch (shape) {
          case COUNT -> new Binning(low - 0.5, 1, (int) (high - low) + 1);
          case AZIMUTH -> new Binning(0, Math.PI * (1 + 1e-9) / bins, bins);
          case RAPIDITY -> round(-reach, reach, bins);
          case ENERGY, DISTANCE ->
              round(low - sorted[0] < 0.1 * (high - low) ? sorted[0] : low, high, bins);
        });
  }

  /**
   * Covers a range with about the given number of bins, whose width is 1, 2, 2.5 or 5 times a power
   * of ten.
   */
  static Binning round(double low, double high, int bins) {
    double rough = (high - low) / bins;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double width =
        decade
            * DoubleStream.of(1, 2, 2.5, 5)
                .filter(step -> step * decade >= 0.8 * rough)
                .findFirst()
                .orElse(10);
    double first = Math.floor(low / width);
    return new Binning(first * width, width, (int) (Math.floor(high / width) - first) + 1);
  }

  /** The bin of a finite value, or -1 outside the axis. */
  int bin(double value) {
    double bin = Math.floor((value - low) / width);
    return bin >= 0 && bin < bins ? (int) bin : -1;
  }

  double[] edges() {
    return IntStream.rangeClosed(0, bins).mapToDouble(i -> low + i * width).toArray();
  }
}
