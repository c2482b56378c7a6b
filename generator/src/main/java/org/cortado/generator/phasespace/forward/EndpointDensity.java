package org.cortado.generator.phasespace.forward;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/**
 * A density for u in [0, 1]: a multi-channel of 1, 1 / (u + low) and 1 / (1 - u + high), each
 * normalised and refined by its own VEGAS grid. Soft and collinear poles lie just beyond the ends
 * of a range.
 */
final class EndpointDensity {
  private static final int FLAT = 0;
  private static final int LOW = 1;
  private static final int HIGH = 2;

  private final AdaptiveChoice choice;
  private final VegasGrid[] grids;

  EndpointDensity(AdaptiveTables tables) {
    choice = tables.evenChoice(3);
    grids = new VegasGrid[] {tables.grid(), tables.grid(), tables.grid()};
  }

  /** Maps a place in [0, 1] to a distance d in [0, range], with the density 1 / (d + gap). */
  static double distance(double place, double gap, double range) {
    return gap * Math.expm1(place * Math.log1p(range / gap));
  }

  /** The inverse of {@link #distance}. */
  static double place(double distance, double gap, double range) {
    return Math.log1p(distance / gap) / Math.log1p(range / gap);
  }

  /** The derivative of {@link #place} by the distance. */
  static double slope(double distance, double gap, double range) {
    return 1 / ((distance + gap) * Math.log1p(range / gap));
  }

  double sample(double low, double high, UniformRandomProvider random) {
    int shape = choice.sample(random);
    double place = grids[shape].sample(random);
    return switch (shape) {
      case FLAT -> place;
      case LOW -> distance(place, low, 1);
      default -> 1 - distance(place, high, 1);
    };
  }

  /**
   * The density at u = {@code given}. A {@code credit} above 0 is shared among the three shapes.
   */
  double density(double given, double low, double high, double credit) {
    double u = Math.max(0, Math.min(1, given));
    double[] places = {u, place(u, low, 1), place(1 - u, high, 1)};
    double[] parts = {1, slope(u, low, 1), slope(1 - u, high, 1)};
    double sum = 0;
    for (int shape = FLAT; shape <= HIGH; shape++) {
      parts[shape] *= choice.probability(shape) * grids[shape].density(places[shape]);
      sum += parts[shape];
    }
    for (int shape = FLAT; credit > 0 && shape <= HIGH; shape++) {
      choice.credit(shape, credit * parts[shape] / sum);
      grids[shape].credit(places[shape], credit * parts[shape] / sum);
    }
    return sum;
  }
}
