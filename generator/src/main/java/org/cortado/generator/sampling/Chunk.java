package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.secondstage.FullColourFactor;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work with its own random stream: some draws, taken through both stages of unweighting.
 *
 * <p>Each draw gives an estimate Y of the cross section. If its channel has the probability q, and
 * its weight w survives the first stage with the probability p, then
 *
 * <pre>Y = [w ⟨r⟩ + (survived ? (w / p) (r − ⟨r⟩) : 0)] / q</pre>
 *
 * <p>where ⟨r⟩ is the mean of the full-colour factor as known before the round. So Y is unbiased
 * however few points see the second stage.
 */
final class Chunk {
  /** Receives the points that become events, some of one group at a time. */
  interface Sink {
    void accept(SelectedPoints points, UniformRandomProvider random);
  }

  private record HistogramUpdate(WeightHistogram histogram, ChunkWeights weights) {}

  /** The work on one group within the chunk. */
  private final class GroupWork {
    final GroupStatistics statistics;
    final ChunkWeights ratios;
    final SelectedPoints survivors;
    final SelectedPoints accepted;
    final Schedule.ChannelPlan[] plan = new Schedule.ChannelPlan[TrialBatch.CAPACITY];

    /** For each survivor, Y by the first stage, and what Y gains for each unit of r. */
    final double[] estimates = new double[TrialBatch.CAPACITY];

    final double[] slopes = new double[TrialBatch.CAPACITY];
    final WeightTail tail = new WeightTail();
    double sum;
    double squares;
    long passed;

    GroupWork(GroupStatistics statistics) {
      this.statistics = statistics;
      ratios = statistics.secondStage.newWeights();
      updates.add(new HistogramUpdate(statistics.secondStage, ratios));
      survivors = new SelectedPoints(statistics.group);
      accepted = new SelectedPoints(statistics.group);
    }
  }

  private record GroupSums(
      GroupStatistics statistics, double sum, double squares, long passed, WeightTail tail) {}

  private final ThreadWorkspace workspace;
  private final UniformRandomProvider random;
  private final @Nullable Sink sink;
  private final List<HistogramUpdate> updates = new ArrayList<>();
  private final List<GroupSums> totals = new ArrayList<>();
  private final double[] ratios = new double[TrialBatch.CAPACITY];
  private final ChunkWeights pooledWeights;

  private final int draws;
  private long passed;
  private long failures;

  private Chunk(
      PooledWeights pool,
      int draws,
      ThreadWorkspace workspace,
      UniformRandomProvider random,
      @Nullable Sink sink) {
    this.draws = draws;
    this.workspace = workspace;
    this.random = random;
    this.sink = sink;
    pooledWeights = pool.histogram.newWeights();
    pooledWeights.count = draws;

    updates.add(new HistogramUpdate(pool.histogram, pooledWeights));
  }

  /** Makes the draws. With no {@code sink}, it makes no events. */
  static Chunk draw(
      Schedule schedule,
      PooledWeights pool,
      int draws,
      ThreadWorkspace workspace,
      UniformRandomProvider random,
      @Nullable Sink sink) {
    Chunk chunk = new Chunk(pool, draws, workspace, random, sink);
    chunk.run(schedule);
    return chunk;
  }

  private void run(Schedule schedule) {
    int[] counts = schedule.distribute(draws, random);
    GroupWork part = null;
    for (int k = 0; k < counts.length; k++) {
      Schedule.ChannelPlan plan = schedule.plans().get(k);
      if (counts[k] > 0) {
        if (part == null || !part.statistics.equals(plan.statistics())) {
          finish(part);
          part = new GroupWork(plan.statistics());
        }
        runChannel(part, plan, counts[k]);
      }
    }
    finish(part);
  }

  /** Adds what the chunk has seen to the statistics of its groups, and to the counts. */
  void addTo(DrawCounts drawCounts) {
    updates.forEach(update -> update.histogram().add(update.weights()));
    for (GroupSums total : totals) {
      total.statistics().sum += total.sum();
      total.statistics().squares += total.squares();
      total.statistics().passed += total.passed();
      total.statistics().tail.addAll(total.tail().save());
    }
    drawCounts.add(draws, passed, failures);
  }

  private void finish(@Nullable GroupWork part) {
    if (part != null) {
      secondStage(part);
      totals.add(new GroupSums(part.statistics, part.sum, part.squares, part.passed, part.tail));
    }
  }

  private void runChannel(GroupWork part, Schedule.ChannelPlan plan, int count) {
    Channel channel = part.statistics.group.channels().get(plan.channel());
    WeightHistogram histogram = part.statistics.firstStage.get(plan.channel());
    ChunkWeights weights = histogram.newWeights();
    weights.count = count;
    updates.add(new HistogramUpdate(histogram, weights));
    PhaseSpaceMap.Sampler sampler = workspace.sampler(channel);
    TrialBatch trials = workspace.trials(channel.integrand());
    for (int left = count; left > 0; ) {
      int drawn = trials.draw(channel, sampler, plan.roulette(), left, random);
      left -= drawn;
      passed += trials.size();
      part.passed += trials.size();
      failures += trials.failures();
      if (part.survivors.size() + trials.size() > TrialBatch.CAPACITY) {
        secondStage(part);
      }
      firstStage(part, plan, channel, trials, weights);
      if (channel.squaredAmplitude() instanceof SquaredAmplitude.Dressed) {
        addCovariance(part, plan, trials, plan.meanWeight() * drawn / trials.size());
      }
    }
  }

  private void firstStage(
      GroupWork part,
      Schedule.ChannelPlan plan,
      Channel channel,
      TrialBatch trials,
      ChunkWeights weights) {
    for (int i = 0; i < trials.size(); i++) {
      double weight = trials.weight(i);
      double unit = trials.netShare(i) / plan.probability();
      double estimate = unit * weight * plan.meanRatio();
      weights.add(weight);
      pooledWeights.add(weight / plan.unitOfWeights());
      part.sum += estimate;
      part.squares += estimate * estimate;
      if (weight > plan.survival() * random.nextDouble()) {
        double raised = Math.max(weight, plan.survival());
        int at =
            part.survivors.add(
                trials.points(),
                i,
                channel,
                trials.colours(i),
                raised,
                trials.squaredAmplitude(i) < 0);
        part.plan[at] = plan;
        part.estimates[at] = estimate;
        part.slopes[at] = unit * raised;
      } else {
        part.tail.add(estimate);
      }
    }
  }

  /**
   * Adds the covariance of points that share their sampled colours, whose weights rise and fall
   * together about {@code mean}.
   */
  private static void addCovariance(
      GroupWork part, Schedule.ChannelPlan plan, TrialBatch trials, double mean) {
    for (int from = 0; from < trials.size(); from += SquaredAmplitude.BLOCK) {
      double block = 0;
      for (int i = from; i < Math.min(trials.size(), from + SquaredAmplitude.BLOCK); i++) {
        double deviation = (trials.weight(i) - mean) * trials.netShare(i) / plan.probability();
        part.squares += 2 * block * deviation;
        block += deviation;
      }
    }
  }

  private void secondStage(GroupWork part) {
    SelectedPoints survivors = part.survivors;
    if (survivors.size() == 0) {
      return;
    }
    FullColourFactor fullColour = part.statistics.fullColour;
    fullColour.evaluate(
        workspace.evaluator(), survivors.points(), survivors.channels(), random, ratios);
    for (int i = 0; i < survivors.size(); i++) {
      if (!Double.isFinite(ratios[i])) {
        ratios[i] = 0;
        failures++;
      }
      part.ratios.count++;
      part.ratios.add(ratios[i]);

      double change = part.slopes[i] * (ratios[i] - part.plan[i].meanRatio());
      part.sum += change;
      part.squares += change * (change + 2 * part.estimates[i]);
      part.tail.add(part.estimates[i] + change);
      hitOrMiss(part, i);
    }
    if (sink != null && part.accepted.size() > 0) {
      sink.accept(part.accepted, random);
    }
    survivors.clear();
    part.accepted.clear();
  }

  private void hitOrMiss(GroupWork part, int i) {
    Schedule.ChannelPlan plan = part.plan[i];
    SelectedPoints from = part.survivors;
    double weight = from.weight(i) * ratios[i];
    if (sink != null && weight > plan.maximum() * random.nextDouble()) {
      double kept =
          plan.maximum() > 0 ? Math.max(1, weight / plan.maximum()) : weight / plan.probability();
      part.accepted.add(
          from.points(), i, from.channel(i), from.colours(i), kept, from.isNegative(i));
    }
  }
}
