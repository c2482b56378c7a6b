package org.cortado.generator.phasespace.adaptive;

import org.jspecify.annotations.Nullable;

/** A density with a few cells, whose chances move towards the credit that each cell earns. */
public abstract sealed class AdaptiveTable permits VegasGrid, AdaptiveChoice {
  /** A cell's chance falls by at most this factor in one step. */
  private static final double LEAST_GAIN = 0.1;

  /** With this many effective points a cell, credits count as much as the present chances. */
  private static final double POINTS_A_CELL = 20;

  /**
   * Over the number of points to the 0.4, the share of a smooth table that a gain is taken from.
   */
  private static final double REACH = 2;

  private double @Nullable [] credits;
  private double squares;

  AdaptiveTable() {}

  public abstract int cells();

  /** Whether neighbouring cells should gain alike. */
  abstract boolean isSmooth();

  public abstract double probability(int cell);

  /** Takes on these chances, which are not yet normalised. */
  abstract void moveTo(double[] chances);

  /** All that adaptation has changed, in an array that stays as it is. */
  abstract double[] save();

  /** Takes on what {@link #save} gave; false if that is no density of this table. */
  abstract boolean load(double[] saved);

  /** Notes credit, and the sum of its squares over the points that earned it. */
  final void creditCell(int cell, double amount, double square) {
    if (credits == null) {
      credits = new double[cells()];
    }
    credits[cell] += amount;
    squares += square;
  }

  /** Multiplies each chance by (its share of the credit / the chance)^step, and forgets credits. */
  final void adapt(double step) {
    double[] earned = credits;
    if (earned != null && squares > 0) {
      double total = sum(earned);
      double points = total * total / squares;
      int cells = earned.length;
      // The fewer the points, the more neighbours a cell takes its gain from.
      int reach =
          isSmooth()
              ? (int) Math.max(1, REACH * cells * StrictMath.pow(Math.max(1, points), -0.4))
              : 0;
      double trust = points / (points + POINTS_A_CELL * cells / Math.max(1, reach));
      double[] chances = new double[cells];
      for (int i = 0; i < cells; i++) {
        double share = 0;
        double chance = 0;
        for (int j = Math.max(0, i - reach); j <= Math.min(cells - 1, i + reach); j++) {
          int nearness = reach + 1 - Math.abs(i - j);
          share += nearness * earned[j];
          chance += nearness * probability(j);
        }
        double gain = 1 + trust * (share / (total * chance) - 1);
        chances[i] = probability(i) * Math.pow(Math.max(gain, LEAST_GAIN), step);
      }
      moveTo(chances);
    }
    credits = null;
    squares = 0;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
