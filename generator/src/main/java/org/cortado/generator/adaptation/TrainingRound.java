package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.kinematics.Momenta;

/**
 * One round of adaptation of one channel: draws points, and moves the map's tables towards them.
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

  /** A power is only used if its credits are spread over about this many points. */
  private static final double ENOUGH_POINTS = 40;

  /** Some of the points, and their places among all. */
  private record TrainingBatch(Momenta momenta, List<Integer> points) {}

  private final Channel channel;
  private final PhaseSpaceMap.Sampler sampler;
  private final Momenta momenta;
  private final double[] weights;
  private final double[] integrands;
  private final double[] sorted;
  private double sum;
  private long draws;

  /** Draws until {@code points} have passed the cuts, but at most {@code maxDraws} times. */
  TrainingRound(
      Channel channel,
      int points,
      long maxDraws,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    this.channel = channel;
    sampler = workspace.sampler(channel);
    momenta = new Momenta(channel.integrand().subprocess().legs(), points + TrialBatch.CAPACITY);
    weights = new double[momenta.capacity()];
    integrands = new double[momenta.capacity()];
    TrialBatch trials = workspace.trials(channel.integrand());
    while (momenta.size() < points && draws < maxDraws) {
      // As many as the missing points are likely to take.
      long likely = (points - momenta.size()) * (draws + 1) / (momenta.size() + 1);
      draws += trials.draw(channel, sampler, Math.min(maxDraws - draws, likely + 8), random);
      for (int i = 0; i < trials.size(); i++) {
        weights[momenta.size()] = trials.weight(i);
        integrands[momenta.size()] = trials.weight(i) * trials.density(i);
        momenta.append(trials.points().momenta(), i);
        sum += trials.weight(i);
      }
    }
    sorted = Arrays.copyOf(weights, momenta.size());
    Arrays.sort(sorted);
  }

  /**
   * Estimates the weights of the map that drew the points; {@code correction} is the typical
   * full-colour factor.
   */
  ChannelEstimate estimate(double correction) {
    int size = momenta.size();
    double cost = channel.map().cost() / 3.0 + (double) channel.cost() * size / draws;
    if (!(sum > 0)) {
      return new ChannelEstimate(0, 0, 0, cost, size, draws);
    }
    double mean = sum / draws;
    double squares = 0;
    for (double weight : sorted) {
      squares += weight * weight;
    }
    double deviation = Math.sqrt(Math.max(0, squares / draws - mean * mean));
    return new ChannelEstimate(
        correction * mean, correction * deviation, correction * roughMaximum(), cost, size, draws);
  }

  /** Fits the map to the points, of which some must have a weight. */
  void fit(double highestPower, UniformRandomProvider random) {
    int size = momenta.size();
    // A few huge weights would otherwise be all that the tables see.
    int clipped = Math.min(size - 1, (int) (Math.sqrt(size) * 0.1));
    double clip = Math.max(sorted[size - 1 - clipped], sum / size);
    double power = highestPower;
    while (power > 1 && effectivePoints(sorted, clip, power) < ENOUGH_POINTS) {
      power -= 0.5;
    }
    thin(sum / size, random);
    List<TrainingBatch> batches = batches();
    for (int pass = 0; pass < FITS; pass++) {
      for (TrainingBatch lesson : batches) {
        credit(lesson, clip, power);
      }
      channel.tables().adapt(1 / power);
    }
  }

  /** Puts the points that thinning has left into batches. */
  private List<TrainingBatch> batches() {
    List<TrainingBatch> batches = new ArrayList<>();
    int[] left = IntStream.range(0, momenta.size()).filter(i -> weights[i] > 0).toArray();
    for (int from = 0; from < left.length; from += PhaseSpaceMap.BATCH) {
      Momenta batch =
          new Momenta(momenta.legs(), Math.min(PhaseSpaceMap.BATCH, left.length - from));
      List<Integer> points = new ArrayList<>();
      for (int i = from; i < from + batch.capacity(); i++) {
        batch.append(momenta, left[i]);
        points.add(left[i]);
      }
      batches.add(new TrainingBatch(batch, points));
    }
    return batches;
  }

  private void credit(TrainingBatch lesson, double clip, double power) {
    double[] rates = new double[lesson.points().size()];
    sampler.densities(lesson.momenta(), rates);
    for (int k = 0; k < rates.length; k++) {
      int i = lesson.points().get(k);
      double now = integrands[i] / rates[k];
      double credit = Math.min(weights[i] / clip, 1) * Math.pow(Math.min(now / clip, 1), power - 1);
      rates[k] = now > 0 && Double.isFinite(now) ? credit / rates[k] : 0;
    }
    sampler.learn(lesson.momenta(), rates);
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

  /** Keeps only some of the small weights, raised to make up for the rest: they teach little. */
  private void thin(double level, UniformRandomProvider random) {
    for (int i = 0; i < momenta.size(); i++) {
      if (weights[i] < level) {
        weights[i] = random.nextDouble() * level < weights[i] ? level : 0;
      }
    }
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
