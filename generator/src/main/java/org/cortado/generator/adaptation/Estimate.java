package org.cortado.generator.adaptation;

/**
 * What the last round of adaptation saw of a channel. Weights are for each draw, those that fail
 * the cuts included, and have the typical second-stage factor in them.
 *
 * @param deviation the standard deviation of the weights
 * @param maximum a rough reduced maximum
 * @param cost the work for one draw
 * @param points how many passed the cuts
 */
public record Estimate(double mean, double deviation, double maximum, double cost, int points) {}
