package org.cortado.generator.sampling;

import org.cortado.generator.store.Saved;

/** A cross section in pb, with its Monte Carlo error. */
public record CrossSection(double value, double error) {
  public static final CrossSection ZERO = new CrossSection(0, 0);

  public double relativeError() {
    return error / Math.abs(value);
  }

  /** The sum of independent estimates. */
  public CrossSection plus(CrossSection other) {
    return new CrossSection(value + other.value, Math.hypot(error, other.error));
  }

  CrossSection times(double share) {
    return new CrossSection(share * value, share * error);
  }

  public Saved saveTo(Saved saved) {
    return saved.putReals("crossSection", value).putReals("error", error);
  }

  public static CrossSection load(Saved saved) {
    return new CrossSection(saved.real("crossSection"), saved.real("error"));
  }
}
