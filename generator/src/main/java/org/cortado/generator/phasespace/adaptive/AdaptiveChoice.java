package org.cortado.generator.phasespace.adaptive;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Adaptive chances for some alternatives: the weights of a multi-channel, or the equal cells of a
 * histogram on [0, 1].
 */
public final class AdaptiveChoice extends AdaptiveTable {
  /** This much is always shared out evenly, so that no alternative dies of bad luck. */
  private static final double RESERVE = 0.02;

  /** What a table that never adapted is saved as; the largest processes have millions. */
  private static final double[] AS_MADE = {};

  private final boolean smooth;
  private boolean moved;

  /** Both arrays are replaced and never changed, so that tables can share them. */
  private double[] probabilities;

  private double[] aliases;

  AdaptiveChoice(double[] odds, boolean smooth) {
    this.smooth = smooth;
    probabilities = normalised(odds);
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

  /** A place in [0, 1), drawn as from a histogram. */
  public double samplePlace(UniformRandomProvider random) {
    return (sample(random) + random.nextDouble()) / probabilities.length;
  }

  @Override
  public double probability(int alternative) {
    return probabilities[alternative];
  }

  public void credit(int alternative, double amount) {
    creditCell(alternative, amount, amount * amount);
  }

  /** Credit that a batch of points has earned together; about a quarter of them count. */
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
    for (double chance : saved) {
      total += chance > 0 ? chance : Double.NaN;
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
  boolean isSmooth() {
    return smooth;
  }

  @Override
  void moveTo(double[] odds) {
    moved = true;
    probabilities = rounded(normalised(odds));
    aliases = aliases(probabilities);
  }

  /** Few digits keep a saved grid small. The largest chance takes up what rounding leaves over. */
  private static double[] rounded(double[] chances) {
    double unit = Math.scalb(1.0 / Integer.highestOneBit(chances.length), -12);
    int largest = 0;
    for (int i = 0; i < chances.length; i++) {
      chances[i] = unit * Math.rint(chances[i] / unit);
      largest = chances[i] > chances[largest] ? i : largest;
    }
    chances[largest] += 1 - sum(chances);
    return chances;
  }

  private static double[] normalised(double[] odds) {
    double floor = RESERVE * sum(odds) / odds.length;
    double[] raised = new double[odds.length];
    for (int i = 0; i < odds.length; i++) {
      raised[i] = Math.max(odds[i], floor);
    }
    double total = sum(raised);
    for (int i = 0; i < odds.length; i++) {
      raised[i] /= total;
    }
    return raised;
  }

  /**
   * Walker's alias table. An entry's fraction is the chance to keep the alternative that was hit,
   * and its whole part is the one to take otherwise.
   */
  private static double[] aliases(double[] chances) {
    int count = chances.length;
    double[] left = new double[count];
    double[] table = new double[count];
    // Alternatives below the mean pile up from the front, the others from the back.
    int[] piles = new int[count];
    int poor = 0;
    int rich = count;
    for (int i = 0; i < count; i++) {
      left[i] = chances[i] * count;
      table[i] = i;
      piles[left[i] < 1 ? poor++ : --rich] = i;
    }
    while (poor > 0 && rich < count) {
      int taker = piles[--poor];
      int giver = piles[rich];
      table[taker] = giver + Math.max(0, Math.min(left[taker], 1 - 1e-12));
      left[giver] -= 1 - left[taker];
      if (left[giver] < 1) {
        rich++;
        piles[poor++] = giver;
      }
    }
    return table;
  }
}
