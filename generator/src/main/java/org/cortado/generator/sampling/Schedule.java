package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.integrand.Roulette;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.WorkerPool;

/** How the chunks of one round choose channels, and which points they keep. It is immutable. */
final class Schedule {
  /**
   * What a round does with one channel.
   *
   * @param probability that a draw goes to this channel
   * @param survival a weight w goes on to the second stage with the probability w / survival
   * @param maximum of w r, for hit or miss; 0 for weighted events
   * @param meanRatio the mean of r as known before the round
   * @param meanWeight the mean of w for each draw, as known before the round
   * @param unitOfWeights in which w enters the pool
   * @param roulette spares some of the amplitudes, if there is one
   */
  record ChannelPlan(
      GroupStatistics statistics,
      int channel,
      double probability,
      double survival,
      double maximum,
      double meanRatio,
      double meanWeight,
      double unitOfWeights,
      Optional<Roulette> roulette) {
    private boolean surrogatePays(double drawsOfAll) {
      return statistics.surrogates.pays(channel, drawsOfAll * probability);
    }

    private ChannelPlan withRoulette(ThreadWorkspace workspace) {
      Optional<Roulette> fitted = statistics.surrogates.of(channel, workspace);
      return new ChannelPlan(
          statistics,
          channel,
          probability,
          survival,
          maximum,
          meanRatio,
          meanWeight,
          unitOfWeights,
          fitted);
    }
  }

  /** Each channel gets at least this share of the mean channel's draws, as it may be underrated. */
  private static final double LEAST_SHARE = 1e-2;

  /**
   * The groups get at least this share of the work, in equal parts. One with few channels would
   * else be starved beside one with thousands.
   */
  private static final double SHARE_OF_GROUPS = 0.03;

  /**
   * The part of epsilon that each stage may use. Overweights of the first often fade in the second.
   */
  private static final double FIRST_EPSILON = 0.8;

  private static final double SECOND_EPSILON = 0.25;

  /** No finite maximum is safe from every weight, so an epsilon of 0 is taken as this. */
  private static final double LEAST_EPSILON = 1e-8;

  private record GroupChannel(GroupStatistics statistics, int channel) {
    WeightHistogram weights() {
      return statistics.firstStage.get(channel);
    }

    double cost() {
      return statistics.costs[channel];
    }
  }

  private final List<ChannelPlan> plans = new ArrayList<>();
  private final double[] probabilities;
  private double costOfDraw;
  private double eventsOfDraw;

  /**
   * Draws go to the channels in proportion to {@code shares}. If the schedule {@code unweights},
   * these are the maxima, and are raised to add up to {@code least}.
   */
  private Schedule(
      List<GroupChannel> slots,
      double[] shares,
      double[] survival,
      boolean unweights,
      double least) {
    double[] floored = floored(slots, shares);
    double[] units = units(slots);
    double rise = Math.max(1, least / Arrays.stream(floored).sum());
    double total = rise * Arrays.stream(floored).sum();
    probabilities = new double[shares.length];
    for (int k = 0; k < shares.length; k++) {
      GroupChannel slot = slots.get(k);
      double raised = rise * floored[k];
      double level = survival[k] * raised / shares[k];
      double mean = slot.weights().mean();
      double ratio = slot.statistics.secondStage.mean();
      probabilities[k] = raised / total;
      plans.add(
          new ChannelPlan(
              slot.statistics,
              slot.channel,
              probabilities[k],
              level,
              unweights ? raised : 0,
              ratio,
              mean,
              units[k],
              Optional.empty()));
      costOfDraw +=
          probabilities[k]
              * (slot.cost() + Math.min(1, mean / level) * slot.statistics.fullColour.cost());
      eventsOfDraw += unweights ? mean * ratio / total : probabilities[k] / 2;
    }
  }

  private Schedule(Schedule original, List<ChannelPlan> plans) {
    this.plans.addAll(plans);
    probabilities = original.probabilities;
    costOfDraw = original.costOfDraw;
    eventsOfDraw = original.eventsOfDraw;
  }

  /** This schedule with a roulette in each channel where one pays over about so many draws. */
  Schedule withRoulettes(double draws, WorkerPool workers, Supplier<ThreadWorkspace> workspace) {
    List<ChannelPlan> fitted = new ArrayList<>(plans);
    List<Integer> paying =
        IntStream.range(0, plans.size())
            .filter(k -> plans.get(k).surrogatePays(draws))
            .boxed()
            .toList();
    List<ChannelPlan> results =
        workers.map(paying, k -> plans.get(k).withRoulette(workspace.get()));
    for (int i = 0; i < paying.size(); i++) {
      fitted.set(paying.get(i), results.get(i));
    }
    return new Schedule(this, fitted);
  }

  /**
   * The unit of each channel's weights in the pool. It is higher where a floor raises the maximum
   * anyway.
   */
  private static double[] units(List<GroupChannel> slots) {
    double[] floored =
        floored(
            slots,
            slots.stream()
                .mapToDouble(
                    slot ->
                        slot.statistics.unitOfWeights(slot.channel)
                            * slot.statistics.secondStage.mean())
                .toArray());
    double total =
        slots.stream()
            .mapToDouble(slot -> slot.weights().mean() * slot.statistics.secondStage.mean())
            .sum();
    double sum = Arrays.stream(floored).sum();
    Arrays.setAll(
        floored, k -> total / sum * floored[k] / slots.get(k).statistics.secondStage.mean());
    return floored;
  }

  private static double[] floored(List<GroupChannel> slots, double[] shares) {
    double ofChannel = LEAST_SHARE * Arrays.stream(shares).sum() / shares.length;
    double work =
        IntStream.range(0, shares.length).mapToDouble(k -> shares[k] * slots.get(k).cost()).sum();
    double ofGroup =
        SHARE_OF_GROUPS * work / slots.stream().filter(slot -> slot.channel == 0).count();
    double[] floored = new double[shares.length];
    for (int k = 0; k < shares.length; k++) {
      GroupChannel slot = slots.get(k);
      double ofOwn = ofGroup / (slot.statistics.costs.length * slot.cost());
      floored[k] = Math.max(shares[k], Math.max(ofChannel, ofOwn));
    }
    return floored;
  }

  /**
   * Draws the channels in proportion to their reduced maxima, so that all events have the same
   * weight.
   *
   * @param leastMaximum in pb, for the sum of all maxima
   */
  static Schedule forEvents(
      List<GroupStatistics> allStatistics,
      PooledWeights pool,
      Unweighting unweighting,
      double leastMaximum) {
    double epsilon = Math.max(unweighting.epsilon(), LEAST_EPSILON);
    List<GroupChannel> slots = slots(allStatistics);
    double[] first =
        ReducedMaxima.cheapest(
            slots.stream()
                .map(
                    slot ->
                        new ReducedMaxima.Distribution(
                            slot.weights(),
                            slot.statistics.secondStage.mean(),
                            slot.cost() * slot.statistics.secondStage.mean()))
                .toList(),
            units(slots),
            pool.histogram,
            FIRST_EPSILON * epsilon);
    List<ReducedMaxima.Distribution> groups = new ArrayList<>();
    int k = 0;
    for (GroupStatistics statistics : allStatistics) {
      double cost = statistics.firstStageMean() * statistics.fullColour.cost();
      for (double costOfChannel : statistics.costs) {
        cost += first[k++] * costOfChannel;
      }
      groups.add(
          new ReducedMaxima.Distribution(
              statistics.secondStage, statistics.firstStageMean(), cost));
    }
    double[] second = ReducedMaxima.solve(groups, SECOND_EPSILON * epsilon);
    double[] maxima = new double[first.length];
    for (int i = 0, group = -1; i < maxima.length; i++) {
      group += slots.get(i).channel == 0 ? 1 : 0;
      maxima[i] = first[i] * second[group];
    }
    return new Schedule(
        slots, maxima, unweighting.staged() ? first : new double[first.length], true, leastMaximum);
  }

  /** Every point that passes the cuts becomes an event, with its weight. */
  static Schedule forWeightedEvents(List<GroupStatistics> allStatistics) {
    List<GroupChannel> slots = slots(allStatistics);
    double[] shares =
        slots.stream()
            .mapToDouble(
                s ->
                    s.statistics.secondStage.mean()
                        * Math.hypot(s.weights().mean(), s.weights().deviation()))
            .toArray();
    return new Schedule(slots, shares, new double[shares.length], false, 0);
  }

  /**
   * Gives each channel draws in proportion to √(⟨w²⟩ / cost), which has the least variance for the
   * work (Neyman allocation). If {@code staged}, only some points see the second stage. {@code
   * beforeEvents} the channels are drawn as for those instead, so that the pool of weights holds
   * for them.
   */
  static Schedule forCrossSection(
      List<GroupStatistics> allStatistics, boolean staged, boolean beforeEvents) {
    List<GroupChannel> slots = slots(allStatistics);
    double[] shares = new double[slots.size()];
    double[] survival = new double[slots.size()];
    for (int k = 0; k < shares.length; k++) {
      GroupChannel slot = slots.get(k);
      WeightHistogram ratios = slot.statistics.secondStage;
      double size = Math.hypot(slot.weights().mean(), slot.weights().deviation());
      shares[k] =
          ratios.mean()
              * (beforeEvents
                  ? slot.statistics.unitOfWeights(slot.channel)
                  : size / Math.sqrt(slot.cost()));
      // Balances the variances of the stages; r is taken as rough, since its tail may be unseen.
      double roughness = Math.max(0.3, ratios.deviation() / ratios.mean());
      survival[k] =
          staged
              ? size * Math.sqrt(slot.statistics.fullColour.cost() / slot.cost()) / roughness
              : 0;
    }
    return new Schedule(slots, shares, survival, false, 0);
  }

  private static List<GroupChannel> slots(List<GroupStatistics> allStatistics) {
    return allStatistics.stream()
        .flatMap(a -> IntStream.range(0, a.costs.length).mapToObj(k -> new GroupChannel(a, k)))
        .toList();
  }

  List<ChannelPlan> plans() {
    return plans;
  }

  double costOfDraw() {
    return costOfDraw;
  }

  /** How many events a draw is expected to give. */
  double eventsOfDraw() {
    return eventsOfDraw;
  }

  /** Counts the draws of each channel. Every draw chooses independently of the others. */
  int[] distribute(int draws, UniformRandomProvider random) {
    SharedStateDiscreteSampler sampler = AliasMethodDiscreteSampler.of(random, probabilities);
    int[] counts = new int[probabilities.length];
    for (int i = 0; i < draws; i++) {
      counts[sampler.sample()]++;
    }
    return counts;
  }
}
