package org.cortado.generator.phasespace.adaptive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A density with a few cells, whose chances move towards the credit that each cell earns. */
public abstract sealed class Table permits Grid, Choice {
  /** A cell's chance falls by at most this factor in one step. */
  private static final double LEAST_GAIN = 0.1;

  /** With this many effective points a cell, credits count as much as the present chances. */
  private static final double POINTS_A_CELL = 12;

  private double @Nullable [] credits;
  private double squares;

  Table() {}

  abstract int cells();

  /** Whether neighbouring cells should gain alike. */
  abstract boolean isSmooth();

  public abstract double chance(int cell);

  /** Takes on these chances, which are not yet normalised. */
  abstract void moveTo(double[] chances);

  /** All that adaptation changes, as a copy. */
  abstract double[] save();

  /** Takes on what {@link #save} gave, of the same length; false if that is no density. */
  abstract boolean load(double[] saved);

  final void creditCell(int cell, double amount) {
    if (credits == null) {
      credits = new double[cells()];
    }
    credits[cell] += amount;
    squares += amount * amount;
  }

  /** Multiplies each chance by (its share of the credit / the chance)^step, and forgets credits. */
  final void adapt(double step) {
    double[] earned = credits;
    if (earned != null && squares > 0) {
      double total = Arrays.stream(earned).sum();
      double points = total * total / squares;
      double trust = points / (points + POINTS_A_CELL * earned.length);
      double[] chances = new double[earned.length];
      for (int i = 0; i < chances.length; i++) {
        double share = 2 * earned[i];
        double chance = 2 * chance(i);
        for (int j = i - 1; isSmooth() && j <= i + 1; j += 2) {
          share += j >= 0 && j < earned.length ? earned[j] : 0;
          chance += j >= 0 && j < earned.length ? chance(j) : 0;
        }
        double gain = 1 + trust * (share / (total * chance) - 1);
        chances[i] = chance(i) * StrictMath.pow(Math.max(gain, LEAST_GAIN), step);
      }
      moveTo(chances);
    }
    credits = null;
    squares = 0;
  }
}
