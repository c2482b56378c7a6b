package org.cortado.generator.sampling;

import org.cortado.generator.store.StoredValues;

/** A cross section in pb, with its Monte Carlo error. */
public record Integral(double value, double error) {
  public static final Integral ZERO = new Integral(0, 0);

  public double relativeError() {
    return error / Math.abs(value);
  }

  /** The sum of independent estimates. */
  public Integral plus(Integral other) {
    return new Integral(value + other.value, Math.hypot(error, other.error));
  }

  Integral times(double share) {
    return new Integral(share * value, share * error);
  }

  public StoredValues saveTo(StoredValues saved) {
    return saved.putReals("crossSection", value).putReals("error", error);
  }

  public static Integral load(StoredValues saved) {
    return new Integral(saved.real("crossSection"), saved.real("error"));
  }
}
