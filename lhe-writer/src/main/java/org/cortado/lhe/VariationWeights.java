package org.cortado.lhe;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable row of weights, held without boxing as there can be a hundred in each event. */
public final class VariationWeights {
  public static final VariationWeights NONE = new VariationWeights(new double[0]);

  private final double[] values;

  private VariationWeights(double[] values) {
    this.values = values;
  }

  /** Copies the values. */
  public static VariationWeights of(double... values) {
    return values.length == 0 ? NONE : new VariationWeights(values.clone());
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  VariationWeights scaled(double factor) {
    if (values.length == 0) {
      return this;
    }
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = values[i] * factor;
    }
    return new VariationWeights(scaled);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VariationWeights that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
