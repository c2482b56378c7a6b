package org.cortado.generator.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What a run keeps on disk besides its events.
 *
 * @param grid is read if it exists, and else written
 * @param resume whether to go on from a checkpoint, if there is one
 * @param interval between checkpoints; empty leaves it to the run
 */
public record Saving(Optional<Path> grid, boolean resume, Optional<Duration> interval, Stop stop) {
  /** No grid, and a fresh start. */
  public static Saving plain() {
    return new Saving(Optional.empty(), false, Optional.empty(), new Stop());
  }
}
