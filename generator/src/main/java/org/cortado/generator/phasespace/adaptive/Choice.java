package org.cortado.generator.phasespace.adaptive;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Adaptive chances for a few alternatives: the weights of a multi-channel. */
public final class Choice extends Table {
  /** This much is always shared out evenly, so that no alternative dies of bad luck. */
  private static final double RESERVE = 0.02;

  private final double[] chances;
  private final boolean smooth;

  Choice(double[] odds, boolean smooth) {
    this.smooth = smooth;
    chances = new double[odds.length];
    moveTo(odds);
  }

  public int sample(UniformRandomProvider random) {
    int last = chances.length - 1;
    double left = last == 0 ? 0 : random.nextDouble();
    int chosen = 0;
    while (chosen < last && left >= chances[chosen]) {
      left -= chances[chosen++];
    }
    return chosen;
  }

  @Override
  public double chance(int alternative) {
    return chances[alternative];
  }

  public void credit(int alternative, double amount) {
    creditCell(alternative, amount);
  }

  @Override
  int cells() {
    return chances.length;
  }

  @Override
  boolean isSmooth() {
    return smooth;
  }

  @Override
  double[] save() {
    return chances.clone();
  }

  @Override
  boolean load(double[] saved) {
    double total = 0;
    for (double chance : saved) {
      total += chance > 0 ? chance : Double.NaN;
    }
    System.arraycopy(saved, 0, chances, 0, chances.length);
    return Math.abs(total - 1) < 1e-9;
  }

  @Override
  void moveTo(double[] odds) {
    double floor = RESERVE * Arrays.stream(odds).sum() / odds.length;
    double total = Arrays.stream(odds).map(entry -> Math.max(entry, floor)).sum();
    Arrays.setAll(chances, i -> Math.max(odds[i], floor) / total);
  }
}
