package org.cortado.pdf.internal.grid;

/**
 * The rules by which a grid is evaluated between and beyond its knots.
 *
 * @param floor the least value returned: -∞, 0 or 1e-10 for {@code ForcePositive} 0, 1 or 2
 */
public record GridRules(Interpolation interpolation, Extrapolation extrapolation, double floor) {}
