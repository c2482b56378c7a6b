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
public record Persistence(
    Optional<Path> grid, Checkpoints checkpoints, Optional<Duration> interval, StopSignal stop) {
  /** Whether a run writes checkpoints, and goes on from one that it finds. */
  public enum Checkpoints {
    NONE,
    WRITE,
    RESUME
  }

  /** No grid, and a fresh start. */
  public static Persistence plain() {
    return new Persistence(Optional.empty(), Checkpoints.WRITE, Optional.empty(), new StopSignal());
  }

  public static Persistence withoutCheckpoints(Optional<Path> grid) {
    return new Persistence(grid, Checkpoints.NONE, Optional.empty(), new StopSignal());
  }
}
