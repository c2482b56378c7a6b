package org.cortado.generator.card;

/**
 * The masses that a particle with a written decay may have.
 *
 * @param limit the highest mass over the pole mass
 * @param widths the greatest distance from the pole mass in widths; it may be infinite
 */
public record DecayWindow(double limit, double widths) {}
