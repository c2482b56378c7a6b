package org.cortado.generator.sampling;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.store.StoredValues;
import org.jspecify.annotations.Nullable;

/** Counts the rounds and their chunks, so that a run can go on in the middle of a round. */
final class Rounds {
  /**
   * Each round is twice as long as the last, so the maxima are renewed whenever the weights have
   * doubled.
   */
  private static final int CHUNKS_IN_FIRST_ROUND = 4;

  /**
   * The round that is under way.
   *
   * @param histograms as they were at its start, from which its schedule can be made again
   */
  private record Round(int number, long chunks, StoredValues histograms) {}

  private final RunStatistics statistics;
  private final WorkerPool workers;
  private final RandomStreams streams;
  private int begun;
  private @Nullable Round round;
  private long chunksDone;

  Rounds(RunStatistics statistics, WorkerPool workers, RandomStreams streams) {
    this.statistics = statistics;
    this.workers = workers;
    this.streams = streams;
  }

  /** Starts the next round, or takes up the one that a checkpoint was made in. */
  Schedule begin(Supplier<Schedule> plan) {
    StoredValues now = statistics.saveHistograms();
    if (round == null || chunksDone == round.chunks()) {
      round = new Round(begun++, round == null ? CHUNKS_IN_FIRST_ROUND : 2 * round.chunks(), now);
      chunksDone = 0;
      return plan.get();
    }
    statistics.loadHistograms(round.histograms());
    Schedule schedule = plan.get();
    statistics.loadHistograms(now);
    return schedule;
  }

  /** The length of the round that has begun. */
  long chunks() {
    return Objects.requireNonNull(round).chunks();
  }

  /**
   * Does the chunks that the round still has.
   *
   * @return false once the consumer has ended the series of rounds
   */
  <T> boolean finish(
      long likelyChunks, Function<UniformRandomProvider, T> work, Predicate<T> consumer) {
    Round current = Objects.requireNonNull(round);
    long first = chunksDone;
    workers.inOrder(
        current.chunks() - first,
        likelyChunks,
        piece -> work.apply(streams.sampling(current.number(), first + piece)),
        result -> {
          chunksDone++;
          boolean goOn = consumer.test(result);
          round = goOn ? current : null;
          return goOn;
        });
    return round != null;
  }

  /** Gives up the round that is under way, so that the next one gets a new schedule. */
  void abandon() {
    round = null;
  }

  /** A random stream that no round will use. */
  UniformRandomProvider spareStream() {
    return streams.sampling(begun++, 0);
  }

  StoredValues saveCountTo(StoredValues saved) {
    return saved.put("rounds", begun);
  }

  void loadCount(StoredValues saved) {
    begun = (int) saved.whole("rounds", 0, Integer.MAX_VALUE / 2);
  }

  StoredValues saveOpenRoundTo(StoredValues saved) {
    return round == null
        ? saved
        : saved.put(
            "round",
            round
                .histograms()
                .put("number", round.number())
                .put("chunks", round.chunks())
                .put("done", chunksDone));
  }

  void loadOpenRound(StoredValues saved) {
    if (saved.has("round")) {
      StoredValues open = saved.child("round");
      round =
          new Round(
              (int) open.whole("number", 0, begun),
              open.whole("chunks", 1, Long.MAX_VALUE / 4),
              open);
      chunksDone = open.whole("done", 0, round.chunks());
    }
  }
}
