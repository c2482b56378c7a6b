package org.cortado.generator.report;

import org.cortado.lhe.LheEvent;

/** Sums of the weights, and of each variation, of the events in a bin or a whole file. */
final class WeightTotals {
  private final double[] variations;
  private long events;
  private double sum;
  private double sumOfSquares;

  WeightTotals(int variationCount) {
    variations = new double[variationCount];
  }

  void add(LheEvent event) {
    events++;
    sum += event.weight();
    sumOfSquares += event.weight() * event.weight();
    for (int i = 0; i < variations.length; i++) {
      variations[i] += event.variations().get(i);
    }
  }

  long events() {
    return events;
  }

  double sum() {
    return sum;
  }

  /** The statistical error of the sum, √(Σ w²). */
  double error() {
    return Math.sqrt(sumOfSquares);
  }

  /** The sum of one variation weight; NaN if an event lacked it. */
  double variation(int index) {
    return variations[index];
  }
}
