package org.cortado.generator.adaptation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Trials;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.kinematics.Momenta;

/**
 * One round of adaptation of one channel: draws points, and moves the map's tables towards them.
 *
 * <p>Crediting each point with its weight w fits the density to the integrand; with w^2 it
 * minimises the variance. A power above 2 gives up some variance for a lower maximum.
 */
final class Training {
  /** The maximum that is reported leaves this share of the weight above it. */
  private static final double ROUGH_EPSILON = 0.02;

  /** Each fit starts from the last, so a second gains more than new points would for the work. */
  private static final int FITS = 2;

  /** A power is only used if its credits are spread over about this many points. */
  private static final double ENOUGH_POINTS = 40;

  private final Channel channel;
  private final PhaseSpaceMap.Sampler sampler;
  private final Momenta momenta;
  private final double[] weights;
  private final double[] integrands;
  private long draws;

  /** Draws until {@code points} have passed the cuts, but at most {@code maxDraws} times. */
  Training(
      Channel channel, int points, long maxDraws, Worker worker, UniformRandomProvider random) {
    this.channel = channel;
    sampler = channel.map().sampler();
    momenta = new Momenta(channel.source().subprocess().legs(), points + Trials.CAPACITY);
    weights = new double[momenta.capacity()];
    integrands = new double[momenta.capacity()];
    Trials trials = worker.trials(channel.source());
    while (momenta.size() < points && draws < maxDraws) {
      draws += trials.draw(channel, sampler, maxDraws - draws, random);
      for (int i = 0; i < trials.size(); i++) {
        weights[momenta.size()] = trials.weight(i);
        integrands[momenta.size()] = trials.weight(i) * trials.density(i);
        momenta.append(trials.points().momenta(), i);
      }
    }
  }

  /** Fits the map to the points, and returns what they say of the map as it was before. */
  Estimate fit(double highestPower, double correction, UniformRandomProvider random) {
    int size = momenta.size();
    double[] sorted = Arrays.stream(weights, 0, size).sorted().toArray();
    double sum = Arrays.stream(sorted).sum();
    double cost = channel.map().cost() / 3.0 + (double) channel.cost() * size / draws;
    if (!(sum > 0)) {
      return new Estimate(0, 0, 0, cost, size);
    }
    // A few huge weights would otherwise be all that the tables see.
    int clipped = Math.min(size - 1, (int) (Math.sqrt(size) * 0.1));
    double clip = Math.max(sorted[size - 1 - clipped], sum / size);
    double power = highestPower;
    while (power > 1 && effectivePoints(sorted, clip, power) < ENOUGH_POINTS) {
      power -= 0.5;
    }
    thin(sum / size, random);
    for (int pass = 0; pass < FITS; pass++) {
      for (int i = 0; i < size; i++) {
        double now = weights[i] > 0 ? integrands[i] / sampler.density(momenta, i) : 0;
        if (now > 0 && Double.isFinite(now)) {
          sampler.learn(
              Math.min(weights[i] / clip, 1) * Math.pow(Math.min(now / clip, 1), power - 1));
        }
      }
      channel.tables().adapt(1 / power);
    }
    double mean = sum / draws;
    double variance = Arrays.stream(sorted).map(w -> w * w).sum() / draws - mean * mean;
    return new Estimate(
        correction * mean,
        correction * Math.sqrt(Math.max(0, variance)),
        correction * roughMaximum(sorted, sum),
        cost,
        size);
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

  private static double roughMaximum(double[] sorted, double sum) {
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
