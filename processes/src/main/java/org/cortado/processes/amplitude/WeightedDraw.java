package org.cortado.processes.amplitude;

/** Draws one of a few alternatives. */
public final class WeightedDraw {
  private WeightedDraw() {}

  /** One of the first {@code count} positions, by the size of its entry; {@code u} is in [0, 1). */
  public static int draw(double[] odds, int count, double u) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += Math.abs(odds[i]);
    }
    double left = u * total;
    int chosen = 0;
    for (int i = 0; i < count && left >= 0; i++) {
      chosen = odds[i] != 0 ? i : chosen;
      left -= Math.abs(odds[i]);
    }
    return chosen;
  }
}
