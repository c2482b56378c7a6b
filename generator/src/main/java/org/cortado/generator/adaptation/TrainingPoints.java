package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.kinematics.Momenta;

/** The points that one channel has drawn for a round of training, with their weights. */
final class TrainingPoints {
  private final Channel channel;
  private final Momenta momenta;
  private final double[] weights;
  private final double[] densities;
  private long draws;
  private double mean;

  /** Some of the points, and their places among all. */
  private record TrainingBatch(Momenta momenta, List<Integer> points) {}

  private final List<TrainingBatch> batches = new ArrayList<>();

  /** How many points each stands for after thinning. */
  private double[] kept = new double[0];

  private TrainingPoints(Channel channel, int capacity) {
    this.channel = channel;
    momenta = new Momenta(channel.integrand().subprocess().legs(), capacity);
    weights = new double[capacity];
    densities = new double[capacity];
  }

  /**
   * Draws until {@code points} have passed the cuts, but at most {@code maxDraws} times. Weights
   * are each point's part of the cross section, so those of several channels can be pooled.
   */
  static TrainingPoints draw(
      Trainee trainee,
      int points,
      long maxDraws,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    TrainingPoints drawn =
        new TrainingPoints(trainee.channel(), points + Math.min(TrialBatch.CAPACITY, 8 * points));
    drawn.fill(
        workspace.sampler(trainee.channel()),
        points,
        maxDraws,
        workspace.trials(trainee.channel().integrand()),
        random);
    for (int i = 0; i < drawn.size(); i++) {
      drawn.weights[i] *= trainee.fullColour() / drawn.draws;
      drawn.mean += drawn.weights[i];
    }
    return drawn;
  }

  private void fill(
      PhaseSpaceMap.Sampler sampler,
      int points,
      long maxDraws,
      TrialBatch trials,
      UniformRandomProvider random) {
    while (size() < points && draws < maxDraws) {
      // As many draws are made as the missing points are likely to take.
      long likely = (points - size()) * (draws + 1) / (size() + 1) + 8;
      int room = momenta.capacity() - size();
      long limit =
          Math.min(maxDraws - draws, room < TrialBatch.CAPACITY ? Math.min(room, likely) : likely);
      draws += trials.draw(channel, sampler, limit, random);
      for (int i = 0; i < trials.size(); i++) {
        weights[size()] = trials.weight(i);
        densities[size()] = trials.density(i);
        momenta.append(trials.points().momenta(), i);
      }
    }
  }

  /** Scales the weights to add up to 1, so that the channel counts as much as any other. */
  void normalise() {
    for (int i = 0; mean > 0 && i < size(); i++) {
      weights[i] /= mean;
    }
    mean = Math.signum(mean);
  }

  int size() {
    return momenta.size();
  }

  long draws() {
    return draws;
  }

  /** The estimate of the channel's cross section. */
  double mean() {
    return mean;
  }

  DoubleStream weights() {
    return Arrays.stream(weights, 0, size());
  }

  /**
   * Keeps a weight w below a level with the probability w / level, or its square if {@code
   * steeply}, and lets it stand for the rest: they teach little.
   */
  void thin(double level, boolean steeply, UniformRandomProvider random) {
    kept = new double[size()];
    for (int i = 0; i < kept.length; i++) {
      double share = Math.min(1, weights[i] / level);
      double probability = steeply ? share * share : share;
      kept[i] = random.nextDouble() < probability ? 1 / probability : 0;
    }
    int[] left = IntStream.range(0, size()).filter(i -> kept[i] > 0).toArray();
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
  }

  /**
   * Credits the tables with a power of the weights that the thinned points have by now, up to a
   * clip.
   *
   * @param moved whether the tables have changed since the points were drawn
   */
  void credit(double clip, double power, boolean moved, ThreadWorkspace workspace) {
    PhaseSpaceMap.Sampler sampler = workspace.sampler(channel);
    for (TrainingBatch batch : batches) {
      double[] rates = new double[batch.points().size()];
      if (moved) {
        sampler.densities(batch.momenta(), rates);
      }
      for (int k = 0; k < rates.length; k++) {
        int i = batch.points().get(k);
        double density = moved ? rates[k] : densities[i];
        double now = weights[i] * densities[i] / density;
        double credit =
            kept[i] * Math.min(weights[i] / clip, 1) * Math.pow(Math.min(now / clip, 1), power - 1);
        rates[k] = now > 0 && Double.isFinite(now) ? credit / density : 0;
      }
      sampler.learn(batch.momenta(), rates);
    }
  }
}
