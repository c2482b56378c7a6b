package org.cortado.generator.checkpoint;

import java.util.List;
import java.util.Optional;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.store.StoredValues;

/**
 * The saved state of a run. A run is a series of steps, such as the files of a split sample.
 *
 * @param gridId of the grid that the steps start from; empty if there is none, or while they make
 *     it
 * @param finished the results of the steps that are done
 * @param step the state of the step that was under way
 */
public record Checkpoint(
    Edition edition,
    String gridId,
    double cpuSeconds,
    List<StoredValues> finished,
    Optional<StoredValues> step) {
  public Checkpoint {
    finished = List.copyOf(finished);
  }

  /** Makes the state of steps that have not begun. */
  public static Checkpoint beginning(Edition edition, String gridId) {
    return new Checkpoint(edition, gridId, 0, List.of(), Optional.empty());
  }
}
