package org.cortado.generator.sampling;

import java.util.Arrays;

/**
 * All weights seen so far of one channel or group, with a histogram of the large ones.
 *
 * <p>A sample says nothing of weights above its largest. So one more weight is assumed, drawn from
 * a power-law tail beyond that: maxima are cautious while there are few weights, and tighten with
 * more.
 */
final class Spectrum {
  /** The bits of a double's mantissa that pick a bin: 32 bins for each factor of 2. */
  private static final int BITS = 5;

  private static final int SHIFT = 52 - BITS;

  /** The chance of the assumed weight to exceed t falls as t to minus this power. */
  private static final double TAIL_POWER = 4;

  private static final int MANY = 1000;

  private final double guess;
  private final double guessedSpread;
  private final long firstBin;
  private int[] bins = new int[0];
  private long count;
  private double sum;
  private double squares;

  /** The mean and how far above it weights reach are first guesses; both are above 0. */
  Spectrum(double mean, double spread) {
    guess = mean;
    guessedSpread = spread;
    firstBin = Double.doubleToRawLongBits(mean / 2) >> SHIFT;
  }

  Weights newWeights() {
    return new Weights(edge(0));
  }

  void add(Weights weights) {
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

  /** The first guess counts as one weight. */
  double mean() {
    return (guess + sum) / (count + 1);
  }

  double deviation() {
    double meanSquare = (guess * guess + guessedSpread * guess + squares) / (count + 1);
    return Math.sqrt(Math.max(0, meanSquare - mean() * mean()));
  }

  /** The level that a weight exceeds with this chance. */
  double level(double chance) {
    double expected = chance * (count + 1);
    if (expected <= 1) {
      return Math.max(
          edge(bins.length), mean() + spread() * StrictMath.pow(expected, -1 / TAIL_POWER));
    }
    int bin = bins.length;
    for (double above = 1; bin > 0 && above + bins[bin - 1] <= expected; bin--) {
      above += bins[bin - 1];
    }
    return Math.max(mean(), edge(bin));
  }

  /** The mean of what weights have above a level. */
  double excess(double level) {
    double spread = spread();
    double top = mean() + spread;
    double total = spread / (TAIL_POWER - 1);
    total =
        level < top
            ? total + top - level
            : total * StrictMath.pow(spread / (level - mean()), TAIL_POWER - 1);
    for (int bin = bins.length - 1; bin >= 0 && edge(bin + 1) > level; bin--) {
      total += bins[bin] * Math.max(0, (edge(bin) + edge(bin + 1)) / 2 - level);
    }
    return total / (count + 1);
  }

  /** How far above the mean the assumed tail starts. A lone freak among many does not set it. */
  private double spread() {
    int top = bins.length;
    for (int freaks = count > MANY ? 2 : 0; top > 0 && bins[top - 1] <= freaks; top--) {
      freaks -= bins[top - 1];
    }
    return Math.max(edge(top) - mean(), guessedSpread / (count + 1));
  }

  private double edge(int bin) {
    return Double.longBitsToDouble(firstBin + bin << SHIFT);
  }
}
