package org.cortado.generator.parallel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.simple.RandomSource;

/** A run's random numbers: an independent stream for each piece of work. */
public record RandomStreams(long seed) {
  /** The parts of a run. Their numbers enter the streams, so they stay as they are. */
  public enum Phase {
    SETUP(1),
    ADAPTATION(2),
    SAMPLING(3),
    THINNING(4);

    private final int number;

    Phase(int number) {
      this.number = number;
    }
  }

  /** The stream of one piece of work in one round of a phase. */
  public UniformRandomProvider of(Phase phase, long round, long piece) {
    // Each word hashes all that came before it, so that neighbouring inputs share nothing.
    long[] state = {seed, phase.number, round, piece};
    long hash = 0;
    for (int i = 0; i < 2 * state.length; i++) {
      hash = new SplitMix64(hash ^ state[i % state.length]).next();
      state[i % state.length] = hash;
    }
    return RandomSource.XO_SHI_RO_256_PP.create(state);
  }
}
