package org.cortado.generator.phasespace.adaptive;

import java.util.HashMap;
import java.util.Map;

/**
 * A factor on the weight of each role that the alternatives of {@link RoleChoice}s have. It moves
 * by the ratio of the credit that they have earned to that which their probabilities led one to
 * expect.
 */
final class RoleFactors {
  /** A factor moves half as far as it might at this many effective points. */
  private static final double POINTS_A_ROLE = 10;

  /** A role that is rare in most maps may matter in some, so no factor falls below this. */
  private static final double LEAST = 0.05;

  /** Layouts overlap, and so take over from each other slowly. A step goes this much further. */
  private static final double OVER_RELAXATION = 2;

  private static final class Factor {
    double value = 1;
    double earned;
    double expected;
    double points;
  }

  private final Map<Long, Factor> factors = new HashMap<>();

  /** Takes the credit that a choice has got. */
  void collect(RoleChoice own) {
    double[] credits = own.choice().credits();
    double total = AdaptiveTable.sum(credits);
    double points = own.choice().effectivePoints();
    for (int k = 0; total > 0 && k < credits.length; k++) {
      Factor factor = factors.computeIfAbsent(own.roles()[k], absent -> new Factor());
      double probability = own.choice().probability(k);
      factor.earned += credits[k];
      factor.expected += probability * total;
      factor.points += probability * points;
    }
    own.choice().forgetCredit();
  }

  void adapt(double step) {
    for (Factor factor : factors.values()) {
      if (factor.points > 0) {
        double trust = factor.points / (factor.points + POINTS_A_ROLE);
        factor.value =
            Math.max(
                LEAST,
                factor.value
                    * StrictMath.pow(
                        1 + trust * (factor.earned / factor.expected - 1), step * OVER_RELAXATION));
      }
      factor.earned = 0;
      factor.expected = 0;
      factor.points = 0;
    }
  }

  void teach(RoleChoice own) {
    double[] weights = own.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      Factor factor = factors.get(own.roles()[k]);
      weights[k] *= factor == null ? 1 : factor.value;
    }
    own.choice().moveTo(weights);
  }
}
