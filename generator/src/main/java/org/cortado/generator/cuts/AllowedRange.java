package org.cortado.generator.cuts;

import java.util.function.DoubleUnaryOperator;

/**
 * The interval to which cuts confine a quantity. Each end has the text of the cut that sets it, for
 * messages, or an empty text.
 */
public record AllowedRange(double low, String lowCut, double high, String highCut) {
  public static final AllowedRange ALL =
      between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final AllowedRange POSITIVE = between(0, Double.POSITIVE_INFINITY);

  static AllowedRange between(double low, double high) {
    return new AllowedRange(low, "", high, "");
  }

  static AllowedRange above(double low, String cut) {
    return new AllowedRange(low, cut, Double.POSITIVE_INFINITY, "");
  }

  static AllowedRange below(double high, String cut) {
    return new AllowedRange(Double.NEGATIVE_INFINITY, "", high, cut);
  }

  AllowedRange and(AllowedRange other) {
    AllowedRange lower = other.low > low ? other : this;
    AllowedRange upper = other.high < high ? other : this;
    return new AllowedRange(lower.low, lower.lowCut, upper.high, upper.highCut);
  }

  /** The smallest range that contains this range and the other. */
  AllowedRange or(AllowedRange other) {
    AllowedRange lower = other.low < low ? other : this;
    AllowedRange upper = other.high > high ? other : this;
    return new AllowedRange(lower.low, lower.lowCut, upper.high, upper.highCut);
  }

  /** The image under a rising function. */
  AllowedRange map(DoubleUnaryOperator rising) {
    return new AllowedRange(rising.applyAsDouble(low), lowCut, rising.applyAsDouble(high), highCut);
  }

  AllowedRange negated() {
    String below = highCut;
    String above = lowCut;
    return new AllowedRange(-high, below, -low, above);
  }

  AllowedRange lowEnd() {
    return above(low, lowCut);
  }

  AllowedRange highEnd() {
    return below(high, highCut);
  }

  /** The largest absolute value in the range. */
  double reach() {
    return Math.max(Math.abs(low), Math.abs(high));
  }
}
