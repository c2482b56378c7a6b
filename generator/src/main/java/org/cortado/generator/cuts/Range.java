package org.cortado.generator.cuts;

import java.util.function.DoubleUnaryOperator;

/** The values that cuts leave a quantity, with the text of the cut behind each end, if any. */
record Range(double low, String lowCut, double high, String highCut) {
  static final Range ALL = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Range POSITIVE = between(0, Double.POSITIVE_INFINITY);

  static Range between(double low, double high) {
    return new Range(low, "", high, "");
  }

  static Range above(double low, String cut) {
    return new Range(low, cut, Double.POSITIVE_INFINITY, "");
  }

  static Range below(double high, String cut) {
    return new Range(Double.NEGATIVE_INFINITY, "", high, cut);
  }

  Range and(Range other) {
    Range lower = other.low > low ? other : this;
    Range upper = other.high < high ? other : this;
    return new Range(lower.low, lower.lowCut, upper.high, upper.highCut);
  }

  /** The least range that holds both. */
  Range or(Range other) {
    Range lower = other.low < low ? other : this;
    Range upper = other.high > high ? other : this;
    return new Range(lower.low, lower.lowCut, upper.high, upper.highCut);
  }

  /** The image under a rising function. */
  Range map(DoubleUnaryOperator rising) {
    return new Range(rising.applyAsDouble(low), lowCut, rising.applyAsDouble(high), highCut);
  }

  Range negated() {
    String below = highCut;
    String above = lowCut;
    return new Range(-high, below, -low, above);
  }

  Range lowEnd() {
    return above(low, lowCut);
  }

  Range highEnd() {
    return below(high, highCut);
  }

  /** The greatest absolute value. */
  double reach() {
    return Math.max(Math.abs(low), Math.abs(high));
  }
}
