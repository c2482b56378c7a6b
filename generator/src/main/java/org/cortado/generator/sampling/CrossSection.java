package org.cortado.generator.sampling;

/** A cross section in pb, with its Monte Carlo error. */
public record CrossSection(double value, double error) {
  public double relativeError() {
    return error / Math.abs(value);
  }
}
