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
   * A cell shrinks at half the rate if so many points were expected in it. A tail that a few points
   * have missed would else be thinned out, and give the largest weights later.
   */
  private static final double POINTS_TO_SHRINK = 7;

  /** A table with less trust would hardly move. Large processes have millions of such tables. */
  private static final double LEAST_TRUST = 0.03;

  static final long NO_ROLE = 0;

  /** Equal for the tables of different maps that do the same job. */
  long role;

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

  /** Adds the credit of each of some points to its cell. */
  public final void credit(int[] cells, double[] amounts, int points) {
    AdaptiveTable to = creditor;
    double[] earned = to.credits == null ? new double[cells()] : to.credits;
    double sum = 0;
    for (int i = 0; i < points; i++) {
      earned[cells[i]] += amounts[i];
      sum += amounts[i] * amounts[i];
    }
    to.credits = earned;
    to.squares += sum;
  }

  final void passCreditTo(AdaptiveTable other) {
    creditor = other;
  }

  /** Takes on the density of a table of the same kind and size. */
  abstract void copy(AdaptiveTable other);

  /** Makes a table with the same density. */
  abstract AdaptiveTable twin();

  /** Takes one step towards the credit, and then forgets the credit. */
  final void adapt(double step) {
    if (squares > 0) {
      double[] earned = credits();
      double points = effectivePoints();
      Pace pace =
          isSmooth() ? Pace.ofSmooth(points, earned.length) : Pace.ofChoice(points, earned.length);
      if (pace.trust() > LEAST_TRUST) {
        moveTo(moved(earned, points, pace, step));
      }
    }
    forgetCredit();
  }

  /** The credit of each cell since the last step; not to be changed. */
  final double[] credits() {
    return credits == null ? new double[cells()] : credits;
  }

  /** How many equal credits would scatter as those since the last step do. */
  final double effectivePoints() {
    double total = sum(credits());
    return squares > 0 ? total * total / squares : 0;
  }

  final void forgetCredit() {
    credits = null;
    squares = 0;
  }

  private double[] moved(double[] earned, double points, Pace pace, double step) {
    double total = sum(earned);
    double[] weights = new double[earned.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = probability(i);
    }
    double[] shares = windowSums(earned, pace.reach());
    double[] probabilities = windowSums(weights, pace.reach());
    int eighths = (int) Math.round(8 * step * pace.relaxation());
    for (int i = 0; i < weights.length; i++) {
      double change = pace.trust() * (shares[i] / (total * probabilities[i]) - 1);
      double expected = points * probabilities[i] / (pace.reach() + 1);
      change *= change < 0 ? expected / (expected + POINTS_TO_SHRINK) : 1;
      weights[i] *= power(Math.max(1 + change, LEAST_GAIN), eighths);
    }
    return weights;
  }

  /**
   * For each cell i, the sum of (reach + 1 - |i - j|) values[j] over the cells j within reach. This
   * triangle is the second difference of the values summed up twice.
   */
  static double[] windowSums(double[] values, int reach) {
    int half = reach + 1;
    double[] twice = new double[values.length + 2 * half];
    double once = 0;
    for (int j = 0; j + half + 1 < twice.length; j++) {
      once += j < values.length ? values[j] : 0;
      twice[j + half + 1] = twice[j + half] + once;
    }
    double[] sums = new double[values.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = twice[i] - 2 * twice[i + half] + twice[i + 2 * half];
    }
    return sums;
  }

  /** Three square roots are much cheaper than a general power, and a step need not be exact. */
  private static double power(double base, int eighths) {
    double root = Math.sqrt(Math.sqrt(Math.sqrt(base)));
    double product = 1;
    for (int k = 0; k < eighths; k++) {
      product *= root;
    }
    return product;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
