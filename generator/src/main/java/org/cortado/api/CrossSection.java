package org.cortado.api;

/**
 * A cross section.
 *
 * @param value in pb
 * @param error its Monte Carlo error in pb, one standard deviation
 */
public record CrossSection(double value, double error) {}
