package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.Optional;
import org.cortado.generator.checkpoint.CheckpointPolicy;

/**
 * What a run keeps on disk besides its events.
 *
 * @param grid is read if it exists, and else written
 */
public record Persistence(Optional<Path> grid, CheckpointPolicy checkpoints) {
  /** Starts afresh, with checkpoints and no grid. */
  public static Persistence plain() {
    return new Persistence(Optional.empty(), CheckpointPolicy.of(CheckpointPolicy.Mode.WRITE));
  }

  public static Persistence withoutCheckpoints(Optional<Path> grid) {
    return new Persistence(grid, CheckpointPolicy.of(CheckpointPolicy.Mode.NONE));
  }
}
