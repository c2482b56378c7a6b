package org.cortado.generator.summary;

import org.cortado.generator.sampling.DrawCounts;

/**
 * How many points and events a run made.
 *
 * @param events how many were written; 0 for an integration
 * @param trials the phase-space points that passed the cuts
 * @param rawTrials all phase-space points that were drawn
 * @param overweightFraction the ε of arXiv:0808.3674, as measured on the sample
 * @param effectiveEvents (Σw)² / Σw² of the events
 */
public record SampleCounts(
    long events, long trials, long rawTrials, double overweightFraction, double effectiveEvents) {
  /** Makes the counts of a run without events. */
  public static SampleCounts withoutEvents(DrawCounts draws) {
    return new SampleCounts(0, draws.passed(), draws.draws(), 0, 0);
  }

  /** The number of events for each trial that passed the cuts. */
  public double efficiency() {
    return trials == 0 ? 0 : (double) events / trials;
  }
}
