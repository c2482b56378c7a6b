package org.cortado.processes.amplitude;

/** Draws one of a few alternatives, by a linear search of their cumulative weights. */
public final class WeightedDraw {
  private WeightedDraw() {}

  /**
   * Returns a position i below {@code count}, with a probability proportional to |weights[i]|, for
   * a {@code u} that is uniform in [0, 1).
   */
  public static int draw(double[] weights, int count, double u) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += Math.abs(weights[i]);
    }
    double left = u * total;
    int chosen = 0;
    for (int i = 0; i < count && left >= 0; i++) {
      chosen = weights[i] != 0 ? i : chosen;
      left -= Math.abs(weights[i]);
    }
    return chosen;
  }
}
