package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.secondstage.FullColourFactor;
import org.cortado.generator.store.StoredValues;

/**
 * Runs chunks in rounds. Within a round the schedule is fixed, so chunks are independent of each
 * other and of the threads; between rounds it is renewed from all weights so far. Every round is a
 * fair sample by itself, so their events and estimates can simply be put together.
 */
public final class RoundSampler {
  /** Turns the points of one chunk into events, on the chunk's thread. */
  public interface EventCollector<T> {
    void add(SelectedPoints points, ThreadWorkspace workspace, UniformRandomProvider random);

    /** Called once, after the last points. */
    T finish(UniformRandomProvider random);
  }

  /** An integration may end after any chunk, so its chunks are short. */
  private static final double CHUNK_COST = 0.05 * AdaptationTarget.SECOND;

  /** A chunk of events takes longer, since it visits every channel and then has fuller batches. */
  private static final double EVENT_CHUNK_COST = 0.3 * AdaptationTarget.SECOND;

  /** Progress is shown, and work is saved, only between chunks. */
  private static final double MOST_CHUNK_COST = 3 * AdaptationTarget.SECOND;

  /** This bounds the memory of a chunk, and what is drawn beyond the last event. */
  private static final int MAX_CHUNK_EVENTS = 2000;

  /**
   * So many events fill the vectors of the second stage; only a small sample has fewer in a chunk.
   */
  private static final int LEAST_CHUNK_EVENTS = 200;

  /** So many draws measure the share that passes the cuts to a few parts in a thousand. */
  private static final int PILOT_DRAWS = 200_000;

  private final List<GroupStatistics> allStatistics = new ArrayList<>();
  private final PooledWeights pool = new PooledWeights();
  private final boolean unweights;
  private final WorkerPool workers;
  private final Supplier<ThreadWorkspace> workspace;
  private final RunStatistics statistics;
  private final Rounds rounds;
  private final EstimateHistory history = new EstimateHistory();
  private DrawCounts drawCounts = new DrawCounts();

  private double spent;

  /** The least sum of all maxima in pb, once the events so far have been thinned to it. */
  private double leastMaximum;

  private Optional<GridIntegral> gridIntegral = Optional.empty();

  /**
   * Starts with no draws.
   *
   * @param estimates those of each channel of each group in turn
   * @param unweights whether the second stage should suit unweighting, or a cross section
   */
  public RoundSampler(
      List<ChannelGroup> groups,
      List<ChannelEstimate> estimates,
      boolean unweights,
      WorkerPool workers,
      Supplier<ThreadWorkspace> workspace,
      RandomStreams streams) {
    this.unweights = unweights;
    this.workers = workers;
    this.workspace = workspace;

    double floor =
        1e-6 * estimates.stream().mapToDouble(ChannelEstimate::mean).average().orElseThrow();
    int from = 0;
    for (ChannelGroup group : groups) {
      List<ChannelEstimate> own = estimates.subList(from, from + group.channels().size());
      from += own.size();
      double survivorCost = unweights ? AdaptationTarget.Events.leastCost(own) / 2 : 0;
      FullColourFactor fullColour =
          group.secondStage().factor(Double.isNaN(survivorCost) ? 0 : survivorCost);
      allStatistics.add(new GroupStatistics(group, own, floor, fullColour));
    }
    statistics = new RunStatistics(allStatistics, pool);
    rounds = new Rounds(statistics, workers, streams);
  }

  /**
   * Adds to the cross section alone, until {@code more} says no; it is asked after each chunk.
   *
   * @param staged whether only some points need see the second stage
   */
  public void integrate(boolean staged, BooleanSupplier more) {
    boolean goOn = true;
    while (goOn) {
      Schedule planned =
          rounds.begin(() -> Schedule.forCrossSection(allStatistics, staged, unweights));
      int draws =
          (int) Math.max(32 * Math.sqrt(planned.plans().size()), CHUNK_COST / planned.costOfDraw());
      Schedule schedule =
          staged
              ? planned.withRoulettes(2.0 * draws * rounds.chunks(), workers, workspace)
              : planned;
      goOn =
          rounds.finish(
              Long.MAX_VALUE,
              random -> Chunk.draw(schedule, pool, draws, workspace.get(), random, null),
              chunk -> {
                settle(chunk);
                spent += draws * schedule.costOfDraw();
                return more.getAsBoolean();
              });
    }
  }

  /**
   * Makes events until {@code consumer}, which gets those of each chunk, returns false.
   *
   * @param unweighting empty for weighted events
   * @param wanted how many events are needed in all; it sets the size of the chunks, and where a
   *     surrogate pays
   */
  public <T> void generate(
      Optional<Unweighting> unweighting,
      long wanted,
      Supplier<EventCollector<T>> collectors,
      Predicate<T> consumer) {
    record ChunkResult<R>(Chunk chunk, R events) {}
    boolean goOn = true;
    while (goOn) {
      Schedule schedule = beginEvents(unweighting, wanted);
      int draws = drawsOfChunk(schedule, wanted);
      goOn =
          rounds.finish(
              (long) Math.ceil(wanted / (draws * schedule.eventsOfDraw())),
              random -> {
                ThreadWorkspace own = workspace.get();
                EventCollector<T> collector = collectors.get();
                Chunk chunk =
                    Chunk.draw(
                        schedule,
                        pool,
                        draws,
                        own,
                        random,
                        (points, r) -> collector.add(points, own, r));
                return new ChunkResult<>(chunk, collector.finish(random));
              },
              result -> {
                settle(result.chunk());
                return consumer.test(result.events());
              });
    }
  }

  private Schedule beginEvents(Optional<Unweighting> unweighting, long wanted) {
    Schedule schedule =
        rounds.begin(
            () ->
                unweighting
                    .map(
                        settings -> Schedule.forEvents(allStatistics, pool, settings, leastMaximum))
                    .orElseGet(() -> Schedule.forWeightedEvents(allStatistics)));
    return unweighting.filter(Unweighting::staged).isPresent()
        ? schedule.withRoulettes(wanted / schedule.eventsOfDraw(), workers, workspace)
        : schedule;
  }

  private static int drawsOfChunk(Schedule schedule, long wanted) {
    double affordable = schedule.eventsOfDraw() * EVENT_CHUNK_COST / schedule.costOfDraw();
    double events =
        Math.min(
            Math.max(affordable, LEAST_CHUNK_EVENTS),
            Math.min(MAX_CHUNK_EVENTS, 2 + wanted / 32.0));
    return (int)
        Math.ceil(
            Math.min(MOST_CHUNK_COST / schedule.costOfDraw(), events / schedule.eventsOfDraw()));
  }

  private void settle(Chunk chunk) {
    chunk.addTo(drawCounts);
    CrossSectionEstimate estimate = estimate();
    if (history.isDue(estimate.ownDraws())) {
      history.add(estimate.ownDraws(), estimate.ownTotal(), convergence().heavyTail());
    }
  }

  /**
   * From the next round on, an event takes at least so many draws. Later draws then count no more
   * than those whose events were thinned, which would else bias the sample against its own tail.
   */
  public void raiseMaxima(double drawsOfEvent) {
    leastMaximum = drawsOfEvent * estimate().absoluteTotal();
    rounds.abandon();
  }

  /** Saves the histograms of each group. */
  public List<StoredValues> histograms() {
    return statistics.histogramsOfGroups();
  }

  public void loadHistograms(int group, StoredValues histograms) {
    allStatistics.get(group).loadHistograms(histograms);
  }

  /** Adds the counts of draws and rounds and the pool of weights, which a grid needs too. */
  public StoredValues saveCountsTo(StoredValues saved) {
    return pool.saveTo(rounds.saveCountTo(drawCounts.saveTo(saved)));
  }

  /**
   * Goes on from a grid. Its rounds are skipped, so that the seed that made it gives new points.
   */
  public void startFrom(GridIntegral integration, StoredValues counts) {
    gridIntegral = Optional.of(integration);
    loadCounts(counts);
  }

  private void loadCounts(StoredValues counts) {
    drawCounts = new DrawCounts();
    drawCounts.add(counts);
    pool.load(counts);
    rounds.loadCount(counts);
  }

  /** Saves the state between two chunks, without the grid's integral. */
  public StoredValues save() {
    StoredValues saved =
        saveCountsTo(new StoredValues())
            .putReals("spent", spent)
            .putReals("leastMaximum", leastMaximum)
            .put("trend", history.save());
    return rounds.saveOpenRoundTo(statistics.saveGroupsTo(saved));
  }

  /** The next call of {@link #integrate} or {@link #generate} goes on where the saved one was. */
  public void load(StoredValues saved) {
    loadCounts(saved);
    spent = saved.real("spent");
    leastMaximum = saved.real("leastMaximum");
    history.load(saved.children("trend"));
    statistics.load(saved);
    rounds.loadOpenRound(saved);
  }

  public Optional<GridIntegral> gridIntegral() {
    return gridIntegral;
  }

  /** The cross section so far. */
  public CrossSectionEstimate estimate() {
    return new CrossSectionEstimate(allStatistics, gridIntegral, drawCounts.draws());
  }

  public ConvergenceCheck convergence() {
    return new ConvergenceCheck(allStatistics, estimate(), history);
  }

  public DrawCounts drawCounts() {
    return drawCounts;
  }

  /** The work that {@link #integrate} has done. */
  public double spent() {
    return spent;
  }

  /**
   * The share of draws that become weighted events, by a trial run that counts for nothing else.
   */
  public double shareOfWeightedEvents() {
    Schedule schedule = Schedule.forWeightedEvents(allStatistics);
    long[] events = {0};
    Chunk.draw(
        schedule,
        pool,
        PILOT_DRAWS,
        workspace.get(),
        rounds.spareStream(),
        (points, r) -> events[0] += points.size());
    return (double) events[0] / PILOT_DRAWS;
  }
}
