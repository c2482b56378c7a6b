package org.cortado.generator.adaptation;

import java.util.List;

/**
 * The plan of one pass of adaptation.
 *
 * @param heads for each channel, the number of the first channel of its {@link Family}
 * @param points for each channel, those that its whole family draws in each round
 * @param size the work that the pass should take
 * @param before the work of all passes before it
 * @param budget the work that all passes may take, as known at its start
 */
record AdaptationPass(
    int number,
    List<Integer> heads,
    List<Integer> points,
    double size,
    double before,
    double budget) {
  /** With thousands of families, the first pass only finds those that are worth adapting. */
  static final int SURVEY_POINTS = 20;

  /** With passes that grow, this many outlast any budget; the limit only guards against a stall. */
  static final int MAX_PASSES = 16;

  /** Each pass may take this much more work than the last. */
  static final double GROWTH = 1.6;

  boolean isSurvey() {
    return number == 0 && points.contains(SURVEY_POINTS);
  }

  /** A survey is a stage of its own, since the length of the rest is not known before it. */
  double fractionOfAll(double done) {
    if (number == 0) {
      return isSurvey() ? done : 0.2 * done;
    }
    return Math.min(1, (before + done * size) / workOfAll());
  }

  /** The work that all passes are expected to take, once the first is over. */
  double workOfAll() {
    double longest = before + size * (Math.pow(GROWTH, MAX_PASSES + 1 - number) - 1) / (GROWTH - 1);
    return Math.max(Math.min(budget, longest), before + size);
  }
}
