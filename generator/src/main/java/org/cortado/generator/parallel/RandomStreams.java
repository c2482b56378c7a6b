package org.cortado.generator.parallel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.simple.RandomSource;

/**
 * A run's random numbers: an independent stream for each piece of work, so that results do not
 * depend on the threads. The numbers that name a stream enter its state, and stored grids hold
 * values that were drawn from some, so they never change.
 */
public record RandomStreams(long seed) {
  private static final int SETUP = 1;
  private static final int ADAPTATION = 2;
  private static final int SAMPLING = 3;
  private static final int THINNING = 4;
  private static final int ROLE_TRAINING = 5;

  /** These are rounds of the set-up; {@link Fixed} has the others. */
  private static final int CHANNEL_COSTS = 0;

  private static final int MULTIPLICITY_SEEDS = -1;
  private static final int GRID_PART_SEEDS = -2;
  private static final int JOB_SEEDS = -3;
  private static final int WITNESS_SEARCHES = 20;

  /**
   * Streams that ignore the run's seed, since all runs from one grid must agree on their results.
   */
  public enum Fixed {
    /** Colour assignments that measure the cost of the second stage. */
    SECOND_STAGE_COST(1, 0),
    /** The point at which a stored map's density is recorded. */
    STORED_MAP_POINT(2, 0),
    /** Points that recognise the user's Java code by its effect. */
    USER_CODE_POINTS(3, 0),
    /** Points that find the unit of a bias. */
    BIAS_UNIT_POINTS(4, 0),
    /** Points at which the invariances of the amplitudes are tested. */
    AMPLITUDE_PROBE_POINTS(5, 0),
    /** Colours that are the same in both frames of that test. */
    AMPLITUDE_PROBE_COLOURS(5, 1),
    /** Points that the surrogate of an amplitude is fitted to. */
    SURROGATE_POINTS(6, 0),
    /** Points that measure how much of the cross section lies outside the PDF's range. */
    PDF_RANGE_POINTS(21, 0);

    private final int round;
    private final int piece;

    Fixed(int round, int piece) {
      this.round = round;
      this.piece = piece;
    }

    /** Opens the stream at its beginning. */
    public UniformRandomProvider open() {
      return new RandomStreams(0).stream(SETUP, round, piece);
    }
  }

  /** Draws the colour assignments that measure the cost of a group's channel. */
  public UniformRandomProvider channelCosts(int group) {
    return stream(SETUP, CHANNEL_COSTS, group);
  }

  /** Draws the points of one channel in one pass of adaptation. */
  public UniformRandomProvider adaptation(int pass, int channel) {
    return stream(ADAPTATION, pass, channel);
  }

  /** Draws the points of one channel in one round of the training by roles. */
  public UniformRandomProvider roleTraining(int round, int piece) {
    return stream(ROLE_TRAINING, round, piece);
  }

  /** Draws the points of one chunk in one round of sampling. */
  public UniformRandomProvider sampling(int round, long chunk) {
    return stream(SAMPLING, round, chunk);
  }

  /**
   * The seed of a thinning. One that drops no event is followed by another at the same count of
   * draws, so the sum of the overweights names it too.
   */
  public long thinningSeed(long draws, double overweights) {
    return stream(THINNING, draws, Double.doubleToLongBits(overweights)).nextLong();
  }

  /** The seed of one file of a split sample. Its 53 bits pass unharmed through JSON readers. */
  public long multiplicitySeed(int jets) {
    return stream(SETUP, MULTIPLICITY_SEEDS, jets).nextLong() >>> 11;
  }

  /** The streams of one part of a grid, which are independent of those of the other parts. */
  public RandomStreams ofGridPart(int number) {
    return new RandomStreams(stream(SETUP, GRID_PART_SEEDS, number).nextLong());
  }

  /** Draws the seeds of the jobs of a batch production. */
  public UniformRandomProvider jobSeeds() {
    return stream(SETUP, JOB_SEEDS, 0);
  }

  /**
   * Drives one search for a divergence. It ignores the seed, so that all runs of a card are judged
   * alike.
   */
  public static UniformRandomProvider witnessSearch(long number) {
    return new RandomStreams(0).stream(SETUP, WITNESS_SEARCHES, number);
  }

  private UniformRandomProvider stream(int phase, long round, long piece) {
    // Each word hashes all that came before it, so that neighbouring inputs share nothing.
    long[] state = {seed, phase, round, piece};
    long hash = 0;
    for (int i = 0; i < 2 * state.length; i++) {
      hash = new SplitMix64(hash ^ state[i % state.length]).next();
      state[i % state.length] = hash;
    }
    return RandomSource.XO_SHI_RO_256_PP.create(state);
  }
}
