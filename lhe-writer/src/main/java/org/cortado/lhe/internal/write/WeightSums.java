package org.cortado.lhe.internal.write;

/** What the {@code <init>} block needs to know of a sample's weights. */
public final class WeightSums {
  private long count;
  private double sum;
  private double lostInSum;
  private double largest;
  private boolean anyNegative;

  public void add(double weight) {
    count++;
    // Kahan's sum: millions of equal terms would else lose digits that the file shows.
    double term = weight - lostInSum;
    double next = sum + term;
    lostInSum = (next - sum) - term;
    sum = next;
    largest = Math.max(largest, Math.abs(weight));
    anyNegative |= weight < 0;
  }

  public long count() {
    return count;
  }

  public double sum() {
    return sum;
  }

  /** The largest absolute weight. */
  public double largest() {
    return largest;
  }

  public boolean anyNegative() {
    return anyNegative;
  }
}
