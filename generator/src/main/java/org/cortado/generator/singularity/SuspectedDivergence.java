package org.cortado.generator.singularity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;

/**
 * A singular limit of a subprocess that the bounds of its cuts do not rule out.
 *
 * @param message what to tell the user if the cuts do leave it open
 */
record SuspectedDivergence(GroupIntegrand integrand, SingularLimit limit, String message) {
  /**
   * The number of steps in the search of each of the first suspects. Later suspects get ever fewer,
   * so that thousands of them cost little more than a few. Most cuts that leave a pole open do so
   * in many subprocesses.
   */
  private static final int MOST_STEPS = 20_000;

  /**
   * Even the last suspect gets this many steps, so that a limit which the cuts leave wide open is
   * still found.
   */
  private static final int FEWEST_STEPS = 100;

  /**
   * After each run of this many suspects, the steps fall to 1/2, 1/3 and so on of {@link
   * #MOST_STEPS}.
   */
  private static final int THOROUGH_SEARCHES = 4;

  /** The message of the first suspect for which a witness is found. */
  static Optional<String> firstShown(List<SuspectedDivergence> suspects, WorkerPool workers) {
    List<String> shown = new ArrayList<>();
    workers.inOrder(
        suspects.size(),
        rank -> Optional.of(suspects.get((int) rank)).filter(suspect -> suspect.hasWitness(rank)),
        found -> {
          found.map(SuspectedDivergence::message).ifPresent(shown::add);
          return found.isEmpty();
        });
    return shown.stream().findFirst();
  }

  private boolean hasWitness(long rank) {
    int steps = (int) Math.max(FEWEST_STEPS, MOST_STEPS / (1 + rank / THOROUGH_SEARCHES));
    return new WitnessSearch(integrand, limit, RandomStreams.witnessSearch(rank))
        .succeedsWithin(steps);
  }
}
