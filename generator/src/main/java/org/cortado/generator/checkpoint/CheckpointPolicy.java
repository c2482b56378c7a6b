package org.cortado.generator.checkpoint;

import java.time.Duration;
import java.util.Optional;

/**
 * What the user asks of a run's checkpoints.
 *
 * @param interval between checkpoints; empty leaves it to the run
 */
public record CheckpointPolicy(Mode mode, Optional<Duration> interval, StopSignal stop) {
  /** Whether a run writes checkpoints, and goes on from one that it finds. */
  public enum Mode {
    NONE,
    WRITE,
    RESUME
  }

  /** Makes a policy with the usual interval, for a run that nobody will ask to stop. */
  public static CheckpointPolicy of(Mode mode) {
    return new CheckpointPolicy(mode, Optional.empty(), new StopSignal());
  }
}
