package org.cortado.generator.phasespace.adaptive;

/**
 * How far an {@link AdaptiveTable} moves in one step, given the effective number of its points.
 *
 * @param reach how many neighbours on either side a cell takes its gain from
 * @param trust grows from 0 to 1 with the points
 * @param relaxation the factor on the step
 */
record Pace(int reach, double trust, double relaxation) {
  /**
   * A smooth table's trust is 1/2 at this many effective points a cell. With far fewer a table
   * would follow noise, and with far more it would hardly move.
   */
  private static final double POINTS_A_CELL = 8;

  /**
   * The alternatives of a choice need more, and get no relaxation. One may lead to a narrow peak
   * whose own tables have not learnt yet, and once it is dropped nothing shows that it is missing.
   */
  private static final double POINTS_AN_ALTERNATIVE = 20;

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
  private static final double REACH = 3;

  static Pace ofSmooth(double points, int cells) {
    int reach = (int) Math.max(1, REACH * cells * StrictMath.pow(Math.max(1, points), -0.4));
    double trust = points / (points + POINTS_A_CELL * cells / reach);
    return new Pace(reach, trust, Math.min(OVER_RELAXATION, MOST_OVERSHOOT / trust));
  }

  static Pace ofChoice(double points, int alternatives) {
    return new Pace(0, points / (points + POINTS_AN_ALTERNATIVE * alternatives), 1);
  }
}
