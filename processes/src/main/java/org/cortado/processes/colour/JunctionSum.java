package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.List;
import org.cortado.processes.model.Field;

/** The sum over colours of one flow with junctions times the conjugate of another. */
final class JunctionSum {
  private static final int[][] PERMUTATIONS = {
    {0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}
  };

  private JunctionSum() {}

  /**
   * Sums the product of two flows, given as the node that each line goes to.
   *
   * @param shared the number of nodes that are not a junction's
   */
  static double of(int[] first, int[] second, int shared) {
    // The second flow runs backwards, and its junctions' nodes come after those of the first.
    int offset = first.length - shared;
    int[] back = new int[second.length + offset];
    List<Integer> starts = new ArrayList<>();
    for (int node = shared; node < first.length; node++) {
      if (first[node] != Flow.NONE) {
        starts.add(node);
      }
    }
    for (int node = 0; node < second.length; node++) {
      if (second[node] != Flow.NONE) {
        back[moved(second[node], shared, offset)] = moved(node, shared, offset);
      } else if (node >= shared) {
        starts.add(node + offset);
      }
    }
    boolean[] met = new boolean[shared];
    int[] ends = new int[starts.size()];
    for (int i = 0; i < ends.length; i++) {
      int start = starts.get(i);
      boolean forward = start < first.length;
      int node = start;
      do {
        if (forward && node < shared) {
          met[node] = true;
        }
        node = forward ? first[node] : back[node];
        forward = !forward;
      } while (node < shared);
      ends[i] = node - shared;
    }
    double loops = 1;
    for (int start = 0; start < shared; start++) {
      if (!met[start] && first[start] != Flow.NONE) {
        for (int node = start; !met[node]; node = back[first[node]]) {
          met[node] = true;
        }
        loops *= Field.COLOURS;
      }
    }
    return loops * signs(ends, 0, new int[back.length - shared]);
  }

  private static int moved(int node, int shared, int offset) {
    return node < shared ? node : node + offset;
  }

  /** Sums over the colours that each remaining junction gives to the ends of its three lines. */
  private static int signs(int[] ends, int done, int[] colours) {
    int sum = 0;
    if (done == ends.length) {
      sum = 1;
      for (int end : ends) {
        if (end % 3 == 0) {
          int a = colours[end];
          int b = colours[end + 1];
          int c = colours[end + 2];
          sum *= (a - b) * (b - c) * (c - a) / 2;
        }
      }
      return sum;
    }
    for (int i = 0; i < PERMUTATIONS.length; i++) {
      for (int line = 0; line < 3; line++) {
        colours[ends[done + line]] = PERMUTATIONS[i][line];
      }
      sum += (i < 3 ? 1 : -1) * signs(ends, done + 3, colours);
    }
    return sum;
  }
}
