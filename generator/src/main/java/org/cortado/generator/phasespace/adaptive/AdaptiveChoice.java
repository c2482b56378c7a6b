package org.cortado.generator.phasespace.adaptive;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Adaptive probabilities for some alternatives: the channels of a multi-channel, or the equal cells
 * of a histogram on [0, 1]. A draw takes one random number and constant time, by Walker's alias
 * method (ACM Trans. Math. Softw. 3 (1977) 253). Each alternative takes two doubles.
 */
public final class AdaptiveChoice extends AdaptiveTable {
  /**
   * No probability falls below about this share of the mean. An alternative that training has
   * missed is thus still drawn, and at most this share of the draws is wasted on useless ones.
   */
  private static final double RESERVE = 0.02;

  /** The saved form of a table that never adapted; the largest processes have millions of those. */
  private static final double[] AS_MADE = {};

  private final boolean smooth;
  private boolean moved;

  /** Both arrays are replaced and never changed, so that tables can share them. */
  private double[] probabilities;

  private double[] aliases;

  AdaptiveChoice(double[] weights, boolean smooth) {
    this.smooth = smooth;
    probabilities = normalised(weights);
    aliases = aliases(probabilities);
  }

  AdaptiveChoice(AdaptiveChoice start) {
    smooth = start.smooth;
    probabilities = start.probabilities;
    aliases = start.aliases;
  }

  public int sample(UniformRandomProvider random) {
    if (aliases.length == 1) {
      return 0;
    }
    double r = random.nextDouble() * aliases.length;
    int own = (int) r;
    int other = (int) aliases[own];
    // Without a branch, which would often be mispredicted.
    int keeps = (int) (Double.doubleToRawLongBits((r - own) - (aliases[own] - other)) >> 63);
    return other + (own - other & keeps);
  }

  /** Draws a place in [0, 1): a cell by its probability, and then uniformly within the cell. */
  public double samplePlace(UniformRandomProvider random) {
    return (sample(random) + random.nextDouble()) / probabilities.length;
  }

  @Override
  public double probability(int alternative) {
    return probabilities[alternative];
  }

  /** Writes the probability of each point's cell times that point's factor. */
  public void weigh(int[] cells, double[] factors, double[] out, int points) {
    double[] own = probabilities;
    for (int i = 0; i < points; i++) {
      out[i] = own[cells[i]] * factors[i];
    }
  }

  /** Adds the credit of each of some points to one alternative. */
  public void credit(int alternative, double[] amounts, int points) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < points; i++) {
      sum += amounts[i];
      squares += amounts[i] * amounts[i];
    }
    creditCell(alternative, sum, squares);
  }

  public void credit(int alternative, double amount) {
    creditCell(alternative, amount, amount * amount);
  }

  /**
   * Adds the credit that a batch of points has earned together. For the effective number of points,
   * it is taken to come from a quarter of them.
   */
  public void creditMany(int alternative, double amount, int points) {
    creditCell(alternative, amount, amount * amount / (1 + points / 4.0));
  }

  @Override
  public int cells() {
    return probabilities.length;
  }

  @Override
  double[] save() {
    return moved ? probabilities : AS_MADE;
  }

  @Override
  boolean load(double[] saved) {
    if (saved.length == 0) {
      return !moved;
    }
    double total = 0;
    for (double probability : saved) {
      total += probability > 0 ? probability : Double.NaN;
    }
    boolean sound = saved.length == probabilities.length && Math.abs(total - 1) < 1e-9;
    if (sound) {
      moved = true;
      probabilities = saved.clone();
      aliases = aliases(probabilities);
    }
    return sound;
  }

  @Override
  void copy(AdaptiveTable other) {
    AdaptiveChoice from = (AdaptiveChoice) other;
    // A table that has not moved is saved as made, so it must keep its own initial shape.
    if (from.moved) {
      moved = true;
      probabilities = from.probabilities;
      aliases = from.aliases;
    }
  }

  @Override
  AdaptiveTable twin() {
    return new AdaptiveChoice(this);
  }

  @Override
  boolean isSmooth() {
    return smooth;
  }

  @Override
  void moveTo(double[] weights) {
    moved = true;
    probabilities = rounded(normalised(weights));
    aliases = aliases(probabilities);
  }

  /**
   * Rounds to about 12 bits of the mean, which keeps a saved grid small and is far below the noise
   * of training. The largest probability takes up what rounding leaves over.
   */
  private static double[] rounded(double[] probabilities) {
    double unit = Math.scalb(1.0 / Integer.highestOneBit(probabilities.length), -12);
    int largest = 0;
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = unit * Math.rint(probabilities[i] / unit);
      largest = probabilities[i] > probabilities[largest] ? i : largest;
    }
    probabilities[largest] += 1 - sum(probabilities);
    return probabilities;
  }

  private static double[] normalised(double[] weights) {
    double floor = RESERVE * sum(weights) / weights.length;
    double[] raised = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      raised[i] = Math.max(weights[i], floor);
    }
    double total = sum(raised);
    for (int i = 0; i < weights.length; i++) {
      raised[i] /= total;
    }
    return raised;
  }

  /**
   * Builds the alias table. An entry's fraction is the probability to keep the alternative that was
   * hit, and its whole part is the alternative to take otherwise.
   */
  private static double[] aliases(double[] probabilities) {
    int count = probabilities.length;
    double[] left = new double[count];
    double[] table = new double[count];
    // Alternatives below the mean pile up from the front, the others from the back.
    int[] piles = new int[count];
    int small = 0;
    int large = count;
    for (int i = 0; i < count; i++) {
      left[i] = probabilities[i] * count;
      table[i] = i;
      piles[left[i] < 1 ? small++ : --large] = i;
    }
    while (small > 0 && large < count) {
      int filled = piles[--small];
      int alias = piles[large];
      table[filled] = alias + Math.max(0, Math.min(left[filled], 1 - 1e-12));
      left[alias] -= 1 - left[filled];
      if (left[alias] < 1) {
        large++;
        piles[small++] = alias;
      }
    }
    return table;
  }
}
