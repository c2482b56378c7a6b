package org.cortado.generator.summary;

import org.cortado.generator.progress.CpuClock;

/** The CPU seconds of the whole process, before and after sampling began. */
public record CpuTimes(double setupSeconds, double generationSeconds) {
  /** Splits the time so far at the moment when the clock showed {@code ready}. */
  public static CpuTimes splitAt(double ready, CpuClock clock) {
    return new CpuTimes(ready, clock.seconds() - ready);
  }
}
