package org.cortado.generator.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What a run keeps on disk besides its events.
 *
 * @param grid is read if it exists, and else written
 * @param interval between checkpoints; empty leaves it to the run
 */
public record Saving(
    Optional<Path> grid, Checkpoints checkpoints, Optional<Duration> interval, Stop stop) {
  /** Whether a run writes checkpoints, and goes on from one that it finds. */
  public enum Checkpoints {
    NONE,
    WRITE,
    RESUME
  }

  /** No grid, and a fresh start. */
  public static Saving plain() {
    return new Saving(Optional.empty(), Checkpoints.WRITE, Optional.empty(), new Stop());
  }

  public static Saving withoutCheckpoints(Optional<Path> grid) {
    return new Saving(grid, Checkpoints.NONE, Optional.empty(), new Stop());
  }
}
