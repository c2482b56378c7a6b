package org.cortado.pdf;

/**
 * The PDF error of an observable at one standard deviation (68.27%). No error is negative.
 *
 * @param central the value of member 0, or the mean of the replicas
 */
public record Uncertainty(double central, double plus, double minus, double symmetric) {}
