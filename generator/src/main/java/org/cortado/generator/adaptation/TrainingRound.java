package org.cortado.generator.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;

/**
 * One round of adaptation: moves the tables that some channels share towards the points of all of
 * them.
 *
 * <p>Each cell of a table is credited with Σ w^p over its points, and its probability moves towards
 * the p-th root of that. With p = 1 this fits the density to the integrand, and p = 2 minimises the
 * variance (Kleiss and Pittau, hep-ph/9405257). A higher power gives up some variance for a lower
 * maximum.
 */
final class TrainingRound {
  /** Fewer points than this teach a map nothing. */
  static final int LEAST_POINTS = 64;

  /** The maximum that is reported leaves this share of the weight above it. */
  private static final double ROUGH_EPSILON = 0.02;

  /** Each fit starts from the last, so a second gains more than new points would for the work. */
  private static final int FITS = 2;

  /**
   * A power is only used if its credits are spread over about this many points, and one above 3
   * needs twice as many.
   */
  private static final double ENOUGH_POINTS = 100;

  /**
   * A fit takes few of the weights below this share of ⟨w²⟩ / ⟨w⟩. A higher level costs efficiency,
   * and a lower one time.
   */
  private static final double THINNING_LEVEL = 0.5;

  private final List<TrainingPoints> samples;
  private final double[] sorted;
  private final double sum;
  private final long draws;
  private final double relativeDeviation;
  private final double relativeMaximum;

  TrainingRound(List<TrainingPoints> samples) {
    this.samples = samples;
    sorted = samples.stream().flatMapToDouble(TrainingPoints::weights).toArray();
    Arrays.sort(sorted);
    sum = samples.stream().mapToDouble(TrainingPoints::mean).sum();
    draws = samples.stream().mapToLong(TrainingPoints::draws).sum();
    double squares = Arrays.stream(sorted).map(weight -> (weight / sum) * (weight / sum)).sum();
    relativeDeviation = Math.sqrt(Math.max(0, draws * squares - 1));
    relativeMaximum = sum > 0 ? draws * roughMaximum() / sum : 0;
  }

  int points() {
    return sorted.length;
  }

  /** Whether any point has a weight. */
  boolean hasWeights() {
    return sum > 0;
  }

  /**
   * Describes the weights of a channel with this mean, which are taken to scatter as all do
   * together.
   */
  ChannelEstimate estimate(Channel channel, double mean) {
    double cost = channel.map().cost() / 3.0 + (double) channel.cost() * points() / draws;
    if (!hasWeights()) {
      return new ChannelEstimate(0, 0, 0, cost, points(), draws);
    }
    return new ChannelEstimate(
        mean, mean * relativeDeviation, mean * relativeMaximum, cost, points(), draws);
  }

  /**
   * Credits the tables of the channels, a few times over.
   *
   * @param adapt moves the tables that have got the credit by so much, and gives them to all the
   *     channels
   */
  void fit(
      DoubleConsumer adapt,
      double highestPower,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    int size = points();
    // A few huge weights would otherwise be all that the tables see.
    int clipped = Math.min(size - 1, (int) (Math.sqrt(size) * 0.1));
    double clip = Math.max(sorted[size - 1 - clipped], sum / size);
    double power = highestPower;
    while (power > 1
        && effectivePoints(sorted, clip, power) < ENOUGH_POINTS * (power > 3 ? 2 : 1)) {
      power -= 0.5;
    }
    double level = power < 2 ? sum / size : THINNING_LEVEL * typicalLarge(clip);
    for (TrainingPoints sample : samples) {
      sample.thin(level, power >= 2, random);
    }

    for (int pass = 0; pass < FITS; pass++) {
      for (TrainingPoints sample : samples) {
        sample.credit(clip, power, pass > 0, workspace);
      }
      adapt.accept(1 / power);
    }
  }

  /** The scale of the large weights, ⟨w²⟩ / ⟨w⟩, once they are clipped. */
  private double typicalLarge(double clip) {
    double first = 0;
    double second = 0;
    for (double weight : sorted) {
      double share = Math.min(1, weight / clip);
      first += share;
      second += share * share;
    }
    return clip * second / first;
  }

  private static double effectivePoints(double[] weights, double clip, double power) {
    double sum = 0;
    double squares = 0;
    for (int i = weights.length / 2; i < weights.length; i++) {
      double credit = Math.pow(Math.min(1, weights[i] / clip), power);
      sum += credit;
      squares += credit * credit;
    }
    return sum * sum / squares;
  }

  private double roughMaximum() {
    double excess = 0;
    int i = sorted.length - 1;
    while (i > 0
        && excess + (sorted[i] - sorted[i - 1]) * (sorted.length - i) < ROUGH_EPSILON * sum) {
      excess += (sorted[i] - sorted[i - 1]) * (sorted.length - i);
      i--;
    }
    return sorted[i];
  }
}
