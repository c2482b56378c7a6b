package org.cortado.validation.sample;

import java.util.Locale;
import org.cortado.generator.summary.Summary;

/** A number with its standard error. */
public record Measurement(double value, double error) {
  public static Measurement exact(double value) {
    return new Measurement(value, 0);
  }

  /** The mean of so many draws, from their sum and the sum of their squares. */
  public static Measurement ofSums(double sum, double squares, long draws) {
    return new Measurement(sum / draws, Math.sqrt(squares - sum * sum / draws) / draws);
  }

  /** A run's cross section in pb. */
  public static Measurement of(Summary summary) {
    return new Measurement(summary.crossSection(), summary.error());
  }

  /** How many standard errors this lies above an independent measurement. */
  public double pull(Measurement other) {
    return (value - other.value) / Math.hypot(error, other.error);
  }

  public double relativeError() {
    return error / Math.abs(value);
  }

  public Measurement plus(Measurement independent) {
    return new Measurement(value + independent.value, Math.hypot(error, independent.error));
  }

  public Measurement times(double factor) {
    return times(exact(factor));
  }

  public Measurement times(Measurement independent) {
    return new Measurement(
        value * independent.value,
        Math.hypot(error * independent.value, value * independent.error));
  }

  /**
   * This measurement with a further error added in quadrature, given as a fraction of the value.
   */
  public Measurement withSystematic(double share) {
    return new Measurement(value, Math.hypot(error, share * value));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.6g +- %.2g", value, error);
  }
}
