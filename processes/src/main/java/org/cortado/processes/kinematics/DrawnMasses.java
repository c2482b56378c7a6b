package org.cortado.processes.kinematics;

/**
 * The squared masses that a map drew on narrow peaks, for each point of a batch. Each is kept as
 * the peak and the distance from it, which may be far below the rounding of the momenta.
 */
final class DrawnMasses {
  private final int most;
  private final int[] counts;
  private final int[] lines;
  private final double[] peaks;
  private final double[] distances;

  /**
   * Makes room for as many masses as legs at each point, since a diagram has fewer lines than legs.
   */
  DrawnMasses(int legs, int capacity) {
    most = legs;
    counts = new int[capacity];
    lines = new int[legs * capacity];
    peaks = new double[lines.length];
    distances = new double[lines.length];
  }

  void clear(int point) {
    counts[point] = 0;
  }

  void add(int point, int legs, double peak, double distance) {
    int at = most * point + counts[point]++;
    lines[at] = legs;
    peaks[at] = peak;
    distances[at] = distance;
  }

  /** The drawn squared mass of these legs less {@code peak}, or NaN if none was drawn. */
  double distance(int point, int legs, double peak) {
    for (int at = most * point; at < most * point + counts[point]; at++) {
      if (lines[at] == legs) {
        return (peaks[at] - peak) + distances[at];
      }
    }
    return Double.NaN;
  }

  void copy(DrawnMasses source, int from, int to) {
    int count = source.counts[from];
    System.arraycopy(source.lines, most * from, lines, most * to, count);
    System.arraycopy(source.peaks, most * from, peaks, most * to, count);
    System.arraycopy(source.distances, most * from, distances, most * to, count);
    counts[to] = count;
  }
}
