package org.cortado.generator.phasespace.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * A density with a few cells, whose probabilities adapt to the integrand.
 *
 * <p><em>Credit</em> is what a table adapts to. Each training point has an amount of it, a power of
 * its weight. Every way in which the map could have drawn the point <em>earns</em> a part of that
 * amount, in proportion to its term in the density, and passes it to the cells that it would have
 * used. With c_i the share of a table's credit in cell i, one step is
 *
 * <pre>
 * p_i := p_i (1 + trust (c_i / p_i - 1))^(step relaxation),   then normalised
 * </pre>
 *
 * <p>Trust grows from 0 to 1 with the effective number of points. Without relaxation, at full
 * trust, with squared weights and a step of 1/2, this is the rule of Kleiss and Pittau
 * (hep-ph/9405257).
 */
public abstract sealed class AdaptiveTable permits VegasGrid, AdaptiveChoice {
  /**
   * The least value of the bracket in a step, so that a cell which a few points have missed is not
   * emptied.
   */
  private static final double LEAST_GAIN = 0.1;

  /**
   * A smooth table's trust is 1/2 at this many effective points a cell. With far fewer a table
   * would follow noise, and with far more it would hardly move.
   */
  private static final double POINTS_A_CELL = 5;

  /**
   * The alternatives of a choice need more, and get no relaxation. One may lead to a narrow peak
   * whose own tables have not learnt yet, and once it is dropped nothing shows that it is missing.
   */
  private static final double POINTS_AN_ALTERNATIVE = 20;

  /**
   * A cell shrinks at half the rate if so many points were expected in it. A tail that a few points
   * have missed would else be thinned out, and give the largest weights later.
   */
  private static final double POINTS_TO_SHRINK = 7;

  /**
   * The parts of a mixture take over from each other slowly, so a smooth table's step goes this
   * much further than it seems to need.
   */
  private static final double OVER_RELAXATION = 2;

  /**
   * A table that is no part of a mixture overshoots by this factor at most; from 2 on it would
   * swing for ever.
   */
  private static final double MOST_OVERSHOOT = 1.5;

  /**
   * With N effective points, a smooth table averages each cell's gain over the share REACH / N^0.4
   * of its cells on either side. A wider window blurs peaks, and a narrower one follows noise.
   */
  private static final double REACH = 2;

  private double @Nullable [] credits;
  private double squares;

  /** The table that gets this one's credit, while the two adapt as one. */
  private AdaptiveTable creditor = this;

  AdaptiveTable() {}

  public abstract int cells();

  /** Whether neighbouring cells should gain alike. */
  abstract boolean isSmooth();

  public abstract double probability(int cell);

  /** Takes on probabilities in proportion to these weights. */
  abstract void moveTo(double[] weights);

  /** All that adaptation has changed, in an array that stays as it is. */
  abstract double[] save();

  /** Takes on what {@link #save} gave; false if that is no density of this table. */
  abstract boolean load(double[] saved);

  /**
   * Adds credit to a cell; {@code square} is the sum of its squares over the points that earned it.
   */
  final void creditCell(int cell, double amount, double square) {
    AdaptiveTable to = creditor;
    if (to.credits == null) {
      to.credits = new double[cells()];
    }
    to.credits[cell] += amount;
    to.squares += square;
  }

  final void passCreditTo(AdaptiveTable other) {
    creditor = other;
  }

  /** Takes on the density of a table of the same kind and size. */
  abstract void copy(AdaptiveTable other);

  /** Takes one step towards the credit, and then forgets the credit. */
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
      double needed = isSmooth() ? POINTS_A_CELL : POINTS_AN_ALTERNATIVE;
      double trust = points / (points + needed * cells / Math.max(1, reach));
      double power = isSmooth() ? step * Math.min(OVER_RELAXATION, MOST_OVERSHOOT / trust) : step;
      double[] weights = new double[cells];
      for (int i = 0; i < cells; i++) {
        double share = 0;
        double probability = 0;
        for (int j = Math.max(0, i - reach); j <= Math.min(cells - 1, i + reach); j++) {
          int nearness = reach + 1 - Math.abs(i - j);
          share += nearness * earned[j];
          probability += nearness * probability(j);
        }
        double gain = 1 + trust * (share / (total * probability) - 1);
        if (gain < 1) {
          double expected = points * probability / (reach + 1);
          gain = 1 + (gain - 1) * expected / (expected + POINTS_TO_SHRINK);
        }
        weights[i] = probability(i) * Math.pow(Math.max(gain, LEAST_GAIN), power);
      }
      moveTo(weights);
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
