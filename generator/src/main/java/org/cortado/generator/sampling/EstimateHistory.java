package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.store.StoredValues;

/** A run's own estimate as it stood whenever the draws had doubled. */
final class EstimateHistory {
  /** Chance alone lifts an estimate by this many of its earlier errors once in 30,000 runs. */
  private static final double CLIMB = 4;

  /** Weights do not converge if their tail was that heavy at so many doublings in a row. */
  private static final int DOUBLINGS = 4;

  /** An error from fewer draws says nothing. */
  private static final long LEAST_DRAWS = 4000;

  /**
   * The estimate after some draws; {@code tail} is the Pareto k if the unseen part exceeds the
   * error, and else 0.
   */
  private record Snapshot(long draws, Integral estimate, double tail) {}

  private final List<Snapshot> snapshots = new ArrayList<>();

  boolean isDue(long draws) {
    return draws
        >= (snapshots.isEmpty() ? LEAST_DRAWS : 2 * snapshots.get(snapshots.size() - 1).draws);
  }

  void add(long draws, Integral estimate, double tail) {
    snapshots.add(new Snapshot(draws, estimate, tail));
  }

  /** Whether the estimate lies far above that from between a half and a quarter of the draws. */
  boolean climbsTo(Integral now) {
    if (snapshots.size() < 2) {
      return false;
    }
    Integral early = snapshots.get(snapshots.size() - 2).estimate;
    double rise = Math.abs(now.value()) - Math.abs(early.value());
    return rise > CLIMB * Math.max(early.error(), now.error()) + 1e-9 * Math.abs(now.value());
  }

  /**
   * Whether the tail has shown no mean, and the error has not even halved, over the last doublings.
   */
  boolean neverConverges() {
    List<Snapshot> last =
        snapshots.subList(Math.max(0, snapshots.size() - DOUBLINGS), snapshots.size());
    return last.size() == DOUBLINGS
        && last.stream().allMatch(snapshot -> snapshot.tail > WeightTail.NO_MEAN)
        && 2 * last.get(DOUBLINGS - 1).estimate.error() > last.get(0).estimate.error();
  }

  List<StoredValues> save() {
    return snapshots.stream()
        .map(
            s ->
                s.estimate
                    .saveTo(new StoredValues())
                    .put("draws", s.draws)
                    .putReals("tail", s.tail))
        .toList();
  }

  void load(List<StoredValues> saved) {
    snapshots.clear();
    saved.forEach(s -> add(s.count("draws"), Integral.load(s), s.real("tail")));
  }
}
