package org.cortado.processes.colour;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.model.Field;

/**
 * The first row of the colour matrix for n gluons alone. An element of that {@link ColourBasis} is
 * a nested commutator, and so a signed sum of 2^(n-2) traces. The first element is contracted once
 * with each trace, which spares the 4^(n-2) terms of each entry.
 */
final class CommutatorProducts {
  private final int last;

  /** For each gluon, the one whose colour line ends at it; and the inverse. */
  private final int[] previous;

  private final int[] next;

  private CommutatorProducts(int gluons) {
    last = gluons - 1;
    previous = new int[gluons];
    next = new int[gluons];
  }

  /** The colour sum of the first element with each, in the order of the inner gluons' index. */
  static double[] colourRow(int gluons) {
    CommutatorProducts products = new CommutatorProducts(gluons);
    double[] traces = new double[(int) ColourBasis.factorial(gluons - 1)];
    int[] trace = new int[gluons - 1];
    int index = 0;
    // Each trace is made from a shorter one, since a list of all would be large.
    for (int[] shorter : PermutationTransform.permutations(gluons - 2)) {
      for (int end = 0; end < trace.length; end++) {
        for (int i = 0; i < shorter.length; i++) {
          trace[i] = shorter[i] + (shorter[i] >= end ? 1 : 0);
        }
        trace[shorter.length] = end;
        traces[index++] = products.withFirstElement(trace);
      }
    }
    return expand(gluons, traces);
  }

  /**
   * The same row of the matrix that gives the sum of the squares of all (n-1)! ordered amplitudes,
   * by the Kleiss-Kuijf relations. It counts the traces that two elements have in common.
   */
  static double[] leadingRow(int gluons) {
    double[] traces = new double[(int) ColourBasis.factorial(gluons - 1)];
    int[] first = IntStream.range(0, gluons - 2).toArray();
    int[] trace = new int[gluons - 1];
    for (int moved = 0; moved < 1 << first.length; moved++) {
      traces[traceIndex(first, moved, trace)] = sign(moved);
    }
    return expand(gluons, traces);
  }

  /** For each element, the signed sum of the values of its traces. */
  private static double[] expand(int gluons, double[] traces) {
    List<int[]> elements = PermutationTransform.permutations(gluons - 2);
    double[] row = new double[elements.size()];
    int[] trace = new int[gluons - 1];
    for (int i = 0; i < row.length; i++) {
      for (int moved = 0; moved < 1 << (gluons - 2); moved++) {
        row[i] += sign(moved) * traces[traceIndex(elements.get(i), moved, trace)];
      }
    }
    return row;
  }

  private static int sign(int moved) {
    return 1 - 2 * (Integer.bitCount(moved) & 1);
  }

  /**
   * Numbers the trace in which some inner gluons have moved behind the last, in reverse order. A
   * trace is written as the gluons that follow gluon 0, counted from 0.
   */
  private static int traceIndex(int[] inner, int moved, int[] trace) {
    int front = 0;
    int back = inner.length;
    for (int i = 0; i < inner.length; i++) {
      trace[(moved >> i & 1) == 0 ? front++ : back--] = inner[i];
    }
    trace[front] = inner.length;
    return PermutationTransform.index(trace);
  }

  private int withFirstElement(int[] trace) {
    int before = 0;
    for (int gluon : trace) {
      link(before, gluon + 1);
      before = gluon + 1;
    }
    link(before, 0);
    return commute(0, 0, 1);
  }

  /** Puts this gluon and all later ones on either side of the string from head to tail. */
  private int commute(int head, int tail, int gluon) {
    if (gluon == last) {
      return Field.COLOURS * (previous[last] == tail ? Field.COLOURS : 1);
    }
    return join(tail, gluon, head, gluon, gluon + 1) - join(gluon, head, gluon, tail, gluon + 1);
  }

  /** Joins two gluons, which closes a colour loop or else shortens a line, and goes on. */
  private int join(int from, int to, int head, int tail, int gluon) {
    int before = previous[to];
    int after = next[from];
    if (before == from) {
      return Field.COLOURS * commute(head, tail, gluon);
    }
    link(before, after);
    int sum = commute(head, tail, gluon);
    link(before, to);
    link(from, after);
    return sum;
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }
}
