package org.cortado.generator.sampling;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The weights of one channel or group so far: their sums, and a logarithmic histogram of the large
 * ones.
 *
 * <p>A sample says nothing of weights above its largest. So one more weight is assumed, drawn from
 * a power-law tail beyond that. Maxima are thus cautious while there are few weights, and tighten
 * with more.
 */
final class WeightHistogram {
  /** The bits of a double's mantissa that pick a bin: 32 bins for each factor of 2. */
  private static final int BITS = 5;

  private static final int SHIFT = 52 - BITS;

  /** The tail's power is fitted to at most this many weights. */
  private static final int TAIL_WEIGHTS = 30;

  /**
   * The power starts at a usual value, which counts as a few weights. It stays above 2, where the
   * variance is finite, and below a value at which the assumed weight would add no caution.
   */
  private static final double USUAL_POWER = 3;

  private static final double USUAL_COUNT = 4;
  private static final double LEAST_POWER = 2.2;
  private static final double MOST_POWER = 8;

  /** The first guess at the scale of large weights counts as so many weights of that size. */
  private static final double EFFECTIVE_GUESSES = 25;

  /** So many numbers come before the bins in the saved form. */
  private static final int SAVED_SUMS = 5;

  /**
   * The assumed weight exceeds the mean by d with the probability (spread / d)^power.
   *
   * @param spread about as far above the mean as the largest weight
   */
  private record PowerLawTail(double spread, double power) {}

  private final double guess;
  private final double guessedSpread;
  private final long firstBin;
  private long[] bins = new long[0];
  private long count;
  private double sum;
  private double squares;
  private @Nullable PowerLawTail tail;

  /** Starts from guesses, both above 0, at the mean and at how far above it the weights reach. */
  WeightHistogram(double mean, double spread) {
    guess = mean;
    guessedSpread = spread;
    firstBin = Double.doubleToRawLongBits(mean / 2) >> SHIFT;
  }

  /** Returns the numbers that {@link #load} takes. Grids and checkpoints hold them. */
  double[] save() {
    double[] saved = {guess, guessedSpread, (double) count, sum, squares};
    saved = Arrays.copyOf(saved, SAVED_SUMS + bins.length);
    for (int bin = 0; bin < bins.length; bin++) {
      saved[SAVED_SUMS + bin] = (double) bins[bin];
    }
    return saved;
  }

  /** Reads a saved histogram; empty if the numbers cannot be one. */
  static Optional<WeightHistogram> load(double[] saved) {
    boolean sound = saved.length >= SAVED_SUMS && saved[0] > 0 && saved[1] > 0;
    for (double number : saved) {
      sound &= number >= 0 && Double.isFinite(number);
    }
    if (!sound) {
      return Optional.empty();
    }
    WeightHistogram histogram = new WeightHistogram(saved[0], saved[1]);
    histogram.count = (long) saved[2];
    histogram.sum = saved[3];
    histogram.squares = saved[4];
    histogram.bins = new long[saved.length - SAVED_SUMS];
    for (int bin = 0; bin < histogram.bins.length; bin++) {
      histogram.bins[bin] = (long) saved[SAVED_SUMS + bin];
    }
    return Optional.of(histogram);
  }

  ChunkWeights newWeights() {
    return new ChunkWeights(edge(0));
  }

  void add(ChunkWeights weights) {
    tail = null;
    count += weights.count;
    sum += weights.sum;
    squares += weights.squares;
    for (int i = 0; i < weights.listed; i++) {
      int bin = (int) ((Double.doubleToRawLongBits(weights.large[i]) >> SHIFT) - firstBin);
      if (bin >= bins.length) {
        bins = Arrays.copyOf(bins, bin + 1);
      }
      bins[bin]++;
    }
  }

  /** The mean weight, in which the first guess counts as one weight. */
  double mean() {
    return (guess + sum) / (count + 1);
  }

  double deviation() {
    double meanSquare = (guess * guess + guessedSpread * guess + squares) / (count + 1);
    return Math.sqrt(Math.max(0, meanSquare - mean() * mean()));
  }

  /**
   * The scale of the large weights, ⟨w²⟩ / ⟨w⟩. The first guess enters with an assumed ⟨w²⟩ / ⟨w⟩²
   * of {@code roughness}, and counts as enough draws to fix the mean to about a fifth.
   */
  double typicalLarge(double roughness) {
    double assumed = EFFECTIVE_GUESSES * roughness;
    return (assumed * roughness * guess * guess + squares) / (assumed * guess + sum);
  }

  /** The level that a weight exceeds with this probability. */
  double level(double probability) {
    double expected = probability * (count + 1);
    if (expected <= 1) {
      double assumed = tail().spread() * StrictMath.pow(expected, -1 / tail().power());
      return Math.max(edge(bins.length), mean() + assumed);
    }
    int bin = bins.length;
    for (double above = 1; bin > 0 && above + bins[bin - 1] <= expected; bin--) {
      above += bins[bin - 1];
    }
    return Math.max(mean(), edge(bin));
  }

  /** The mean excess over a level, ⟨max(0, w − level)⟩. */
  double excess(double level) {
    double spread = tail().spread();
    double steepness = tail().power() - 1;
    double distance = level - mean();
    double total =
        distance < spread
            ? spread / steepness + spread - distance
            : spread / steepness * StrictMath.pow(spread / distance, steepness);
    for (int bin = bins.length - 1; bin >= 0 && edge(bin + 1) > level; bin--) {
      total += bins[bin] * Math.max(0, (edge(bin) + edge(bin + 1)) / 2 - level);
    }
    return total / (count + 1);
  }

  /**
   * Fits the tail by Hill's estimator (Ann. Statist. 3 (1975) 1163), so that one outlier does not
   * set it.
   */
  private PowerLawTail tail() {
    if (tail == null) {
      double wanted = Math.min(TAIL_WEIGHTS, count / 50.0);
      double largest = edge(bins.length) - mean();
      double last = largest;
      double logs = 0;
      long taken = 0;
      for (int bin = bins.length - 1; bin >= 0 && taken < wanted && edge(bin) > mean(); bin--) {
        last = edge(bin + 1) - mean();
        logs += bins[bin] * StrictMath.log(last);
        taken += bins[bin];
      }
      double slack = taken == 0 ? 0 : logs - taken * StrictMath.log(last);
      double fitted = (taken + USUAL_COUNT) / (slack + USUAL_COUNT / USUAL_POWER);
      double power = Math.max(LEAST_POWER, Math.min(MOST_POWER, fitted));
      double spread =
          Math.min(largest, last * StrictMath.pow((double) Math.max(1, taken), 1 / power));
      tail = new PowerLawTail(Math.max(spread, guessedSpread / (count + 1)), power);
    }
    return tail;
  }

  private double edge(int bin) {
    return Double.longBitsToDouble((firstBin + bin) << SHIFT);
  }
}
