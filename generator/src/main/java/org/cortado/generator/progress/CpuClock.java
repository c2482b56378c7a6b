package org.cortado.generator.progress;

/**
 * The CPU time of a run.
 *
 * @param earlierSeconds what the interrupted processes used that this one has taken over from
 */
public record CpuClock(double earlierSeconds) {
  /** The time so far, of all threads of this process and of the earlier processes. */
  public double seconds() {
    return earlierSeconds
        + ProcessHandle.current()
            .info()
            .totalCpuDuration()
            .map(time -> time.toMillis() / 1e3)
            .orElse(0.0);
  }
}
