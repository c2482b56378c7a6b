package org.cortado.lhe.internal.write;

/** The count, sum and largest value of a sample's weights, for the {@code <init>} block. */
public final class WeightSums {
  private long count;
  private double sum;
  private double compensation;
  private double largest;
  private boolean anyNegative;

  public void add(double weight) {
    count++;
    addTerm(weight);
    largest = Math.max(largest, Math.abs(weight));
    anyNegative |= weight < 0;
  }

  /** Adds the weights of another sample. */
  public void add(WeightSums other) {
    count += other.count;
    addTerm(other.sum);
    addTerm(-other.compensation);
    largest = Math.max(largest, other.largest);
    anyNegative |= other.anyNegative;
  }

  private void addTerm(double value) {
    // Without Kahan's compensation, millions of equal terms would lose digits that the file shows.
    double term = value - compensation;
    double next = sum + term;
    compensation = (next - sum) - term;
    sum = next;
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
