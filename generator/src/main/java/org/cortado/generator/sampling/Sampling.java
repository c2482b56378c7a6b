package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.adaptation.Estimate;
import org.cortado.generator.adaptation.Job;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Correction;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.parallel.Workers;

/**
 * Runs chunks in rounds. Within a round the schedule is fixed, so chunks are independent of each
 * other and of the threads; between rounds it is renewed from all weights so far. Every round is a
 * fair sample by itself, so their events and estimates can simply be put together.
 */
public final class Sampling {
  /** Turns the points of one chunk into events, on the chunk's thread. */
  public interface Harvest<T> {
    void add(Selected points, Worker worker, UniformRandomProvider random);

    /** Called once, after the last points. */
    T finish(UniformRandomProvider random);
  }

  private static final double CHUNK_COST = 0.05 * Job.SECOND;
  private static final int CHUNKS_IN_FIRST_ROUND = 4;

  /** Keeps memory bounded, and what is drawn beyond the last event small. */
  private static final int MAX_CHUNK_EVENTS = 2000;

  /** Fills the vectors of the second stage, if that many events are wanted. */
  private static final int LEAST_CHUNK_EVENTS = 200;

  private static final int PILOT_DRAWS = 200_000;

  private final List<Account> accounts = new ArrayList<>();
  private final Workers workers;
  private final Supplier<Worker> worker;
  private final Streams streams;
  private final Tally tally = new Tally();
  private int rounds;
  private double spent;

  /** The estimates are those of each channel of each group in turn. */
  public Sampling(
      List<Channels> groups,
      List<Estimate> estimates,
      Job job,
      Workers workers,
      Supplier<Worker> worker,
      Streams streams) {
    this.workers = workers;
    this.worker = worker;
    this.streams = streams;
    double floor = 1e-6 * estimates.stream().mapToDouble(Estimate::mean).average().orElseThrow();
    int from = 0;
    for (Channels group : groups) {
      List<Estimate> own = estimates.subList(from, from + group.list().size());
      from += own.size();
      double survivorCost = job instanceof Job.Events ? new Job.Events(1).cost(own) / 2 : 0;
      UniformRandomProvider random = streams.of(Streams.Phase.SETUP, 1, accounts.size());
      Correction correction =
          group.correction(Double.isNaN(survivorCost) ? 0 : survivorCost, random);
      accounts.add(new Account(group, own, floor, correction));
    }
  }

  /**
   * Adds to the cross section alone, until {@code more} says no; it is asked after each chunk.
   *
   * @param staged whether only some points need see the second stage
   */
  public void integrate(boolean staged, BooleanSupplier more) {
    boolean[] goOn = {true};
    for (long chunks = CHUNKS_IN_FIRST_ROUND; goOn[0]; chunks *= 2) {
      Schedule schedule = Schedule.forCrossSection(accounts, staged);
      int draws =
          (int)
              Math.max(32 * Math.sqrt(schedule.terms().size()), CHUNK_COST / schedule.costOfDraw());
      int round = rounds++;
      workers.inOrder(
          chunks,
          piece -> new Chunk(schedule, draws, worker.get(), random(round, piece), null),
          chunk -> {
            chunk.settle(tally);
            spent += draws * schedule.costOfDraw();
            goOn[0] = more.getAsBoolean();
            return goOn[0];
          });
    }
  }

  /**
   * Makes events until {@code consumer}, which gets each chunk's harvest, returns false.
   *
   * @param unweighting empty for weighted events
   * @param wanted how many events are needed in all; this only sets the size of the chunks
   */
  public <T> void generate(
      Optional<Unweighting> unweighting,
      long wanted,
      Supplier<Harvest<T>> harvests,
      Predicate<T> consumer) {
    record Result<R>(Chunk chunk, R harvest) {}
    boolean[] goOn = {true};
    for (long chunks = CHUNKS_IN_FIRST_ROUND; goOn[0]; chunks *= 2) {
      Schedule schedule =
          unweighting
              .map(settings -> Schedule.forEvents(accounts, settings))
              .orElseGet(() -> Schedule.forWeightedEvents(accounts));
      double affordable = schedule.eventsOfDraw() * CHUNK_COST / schedule.costOfDraw();
      double events =
          Math.min(
              Math.max(affordable, LEAST_CHUNK_EVENTS),
              Math.min(MAX_CHUNK_EVENTS, 2 + wanted / 32.0));
      int draws = (int) Math.min(1e8, Math.ceil(events / schedule.eventsOfDraw()));
      int round = rounds++;
      workers.inOrder(
          chunks,
          piece -> {
            Worker own = worker.get();
            UniformRandomProvider random = random(round, piece);
            Harvest<T> harvest = harvests.get();
            Chunk chunk =
                new Chunk(schedule, draws, own, random, (points, r) -> harvest.add(points, own, r));
            return new Result<>(chunk, harvest.finish(random));
          },
          result -> {
            result.chunk().settle(tally);
            goOn[0] = consumer.test(result.harvest());
            return goOn[0];
          });
    }
  }

  private UniformRandomProvider random(int round, long piece) {
    return streams.of(Streams.Phase.SAMPLING, round, piece);
  }

  public Tally tally() {
    return tally;
  }

  /** The work that {@link #integrate} has done. */
  public double spent() {
    return spent;
  }

  public CrossSection total() {
    return measure(
        accounts.stream().mapToDouble(account -> account.sum).sum(),
        accounts.stream().mapToDouble(account -> account.squares).sum());
  }

  /** The cross section of each group, in their order. */
  public List<CrossSection> parts() {
    return accounts.stream().map(account -> measure(account.sum, account.squares)).toList();
  }

  /** The cross section with the bias in it, and with every parton density taken as positive. */
  public double absoluteTotal() {
    return accounts.stream().mapToDouble(a -> a.firstStageMean() * a.ratios.mean()).sum();
  }

  /**
   * The share of draws that become weighted events, by a trial run that counts for nothing else.
   */
  public double shareOfWeightedEvents() {
    Schedule schedule = Schedule.forWeightedEvents(accounts);
    long[] events = {0};
    new Chunk(
        schedule,
        PILOT_DRAWS,
        worker.get(),
        random(rounds++, 0),
        (points, r) -> events[0] += points.size());
    return (double) events[0] / PILOT_DRAWS;
  }

  private CrossSection measure(double sum, double squares) {
    double mean = sum / tally.draws();
    double variance = Math.max(0, squares / tally.draws() - mean * mean);
    return new CrossSection(mean, Math.sqrt(variance / tally.draws()));
  }
}
