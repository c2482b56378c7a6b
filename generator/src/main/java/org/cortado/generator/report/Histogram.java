package org.cortado.generator.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cortado.lhe.LheEvent;

/** The histogram of one quantity in one file. */
final class Histogram {
  private final Binning axis;
  private final List<WeightTotals> bins;
  private long entries;
  private long outside;

  Histogram(Binning axis, int variationCount) {
    this.axis = axis;
    bins = Stream.generate(() -> new WeightTotals(variationCount)).limit(axis.bins()).toList();
  }

  /**
   * Adds an event. A value that is not finite means that the event lacks the quantity, and is
   * skipped.
   */
  void fill(double value, LheEvent event) {
    if (!Double.isFinite(value)) {
      return;
    }
    entries++;
    int bin = axis.bin(value);
    if (bin < 0) {
      outside++;
    } else {
      bins.get(bin).add(event);
    }
  }

  /** A quantity of each bin, times a factor and divided by the bin's width. */
  double[] density(ToDoubleFunction<WeightTotals> quantity, double factor) {
    return bins.stream()
        .mapToDouble(bin -> quantity.applyAsDouble(bin) * factor / axis.width())
        .toArray();
  }

  /** The share of the entries that lie beyond the axis. */
  double outside() {
    return entries == 0 ? 0 : (double) outside / entries;
  }
}
