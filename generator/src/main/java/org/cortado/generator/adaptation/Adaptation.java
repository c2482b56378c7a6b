package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Trials;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.parallel.Workers;

/**
 * Adapts all channels, in passes of growing size. Each pass gives the most points to the channels
 * that will cost the most, and passes end once they would cost more than they are likely to save.
 */
public final class Adaptation {
  /** The share of the job's cost that adaptation may take. */
  private static final double SHARE = 0.3;

  /** What it may always take: less gives poor maps, and so unsafe errors and maxima. */
  private static final double LEAST_BUDGET = 0.7 * Job.SECOND;

  /** More points in a round no longer improve the tables. */
  private static final int MAX_POINTS = 30_000;

  private static final int MAX_PASSES = 12;

  /** The draws after which cuts that let nothing through are given up on. */
  private static final long DRAWS_FOR_A_FIRST_POINT = 1_000_000;

  /** Hears of progress, and says whether there is time for more. */
  public interface Listener {
    boolean advance(double fraction);
  }

  private record Entry(Channel channel, double correction) {}

  private final List<Entry> entries;
  private final Workers workers;
  private final Supplier<Worker> worker;
  private final Streams streams;
  private final List<Estimate> estimates;
  private double spent;

  public Adaptation(
      List<Channels> groups, Workers workers, Supplier<Worker> worker, Streams streams) {
    this.workers = workers;
    this.worker = worker;
    this.streams = streams;
    entries =
        groups.stream()
            .flatMap(
                group -> group.list().stream().map(c -> new Entry(c, group.typicalCorrection())))
            .toList();
    estimates = new ArrayList<>(Collections.nCopies(entries.size(), new Estimate(0, 0, 0, 0, 0)));
  }

  /** Returns an estimate for each channel of each group in turn; all are 0 if nothing passes. */
  public List<Estimate> run(Job job, Listener listener) {
    double costOfAll = entries.stream().mapToDouble(entry -> entry.channel().cost()).sum();
    int first = (int) Math.max(128, Math.min(600, LEAST_BUDGET / (2 * costOfAll)));
    int[] points = new int[entries.size()];
    Arrays.fill(points, first);
    pass(0, points, new double[] {1, 1}, done -> listener.advance(0.2 * done));
    if (estimates.stream().allMatch(estimate -> estimate.mean() == 0)) {
      return estimates;
    }
    double size = spent;
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      double budget = Math.max(LEAST_BUDGET, SHARE * job.cost(estimates));
      // The first estimates rest on few points, so one more pass is always made.
      size = Math.min(1.6 * size, pass == 1 ? size : budget - spent);
      double before = spent;
      double planned = size;
      if (size < 0.3 * spent / pass || !listener.advance(spent / budget)) {
        break;
      }
      double[] powers = {job.power(), job.power()};
      pass(
          pass,
          allocate(size / powers.length),
          powers,
          done ->
              listener.advance(
                  Math.min(1, (before + done * planned) / Math.max(budget, before + planned))));
      if (spent - before < 0.25 * planned) {
        break;
      }
    }
    return estimates;
  }

  /** Points by the root of each channel's maximum; none if they would be fewer than last time. */
  private int[] allocate(double budget) {
    double norm =
        IntStream.range(0, entries.size())
            .mapToDouble(k -> Math.sqrt(estimates.get(k).maximum()) * costOfPoint(k))
            .sum();
    return estimates.stream()
        .mapToInt(
            estimate -> {
              int points =
                  (int) Math.min(MAX_POINTS, budget * Math.sqrt(estimate.maximum()) / norm);
              return points + Trials.CAPACITY >= estimate.points() ? points : 0;
            })
        .toArray();
  }

  /** Drawing a point that passes, and learning from it. */
  private double costOfPoint(int k) {
    Channel channel = entries.get(k).channel();
    return channel.cost() + 1.5 * channel.map().cost();
  }

  private void pass(int pass, int[] points, double[] powers, DoublePredicate progress) {
    record Result(int channel, Estimate estimate) {}
    int[] active = IntStream.range(0, points.length).filter(k -> points[k] > 0).toArray();
    int[] done = {0};
    workers.inOrder(
        active.length,
        piece -> {
          int k = active[(int) piece];
          return new Result(
              k, train(k, points[k], powers, streams.of(Streams.Phase.ADAPTATION, pass, k)));
        },
        result -> {
          estimates.set(result.channel(), result.estimate());
          spent += powers.length * points[result.channel()] * costOfPoint(result.channel());
          return progress.test((double) ++done[0] / active.length) || pass == 0;
        });
  }

  private Estimate train(int k, int points, double[] powers, UniformRandomProvider random) {
    Entry entry = entries.get(k);
    long maxDraws = Math.max(30L * points, DRAWS_FOR_A_FIRST_POINT / entries.size());
    Estimate estimate = new Estimate(0, 0, 0, entry.channel().cost(), 0);
    for (double power : powers) {
      Training training = new Training(entry.channel(), points, maxDraws, worker.get(), random);
      estimate = training.fit(power, entry.correction(), random);
      if (estimate.points() == 0) {
        break;
      }
    }
    return estimate;
  }
}
