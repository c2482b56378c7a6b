package org.cortado.processes.subprocess;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Tells whether the items of two short lists can be paired off. */
public final class Pairing {
  private Pairing() {}

  /**
   * Whether each item of one list can have a partner of its own in the other, with none left over.
   */
  public static <T> boolean exists(List<T> first, List<T> second, BiPredicate<T, T> fits) {
    if (first.size() != second.size()) {
      return false;
    }
    int[] partners = new int[second.size()];
    Arrays.fill(partners, -1);
    BiPredicate<Integer, Integer> edge = (i, j) -> fits.test(first.get(i), second.get(j));
    return IntStream.range(0, first.size())
        .allMatch(i -> augment(i, edge, partners, new boolean[partners.length]));
  }

  /** Finds a partner for one item, and others for the items that it displaces (Kuhn's method). */
  private static boolean augment(
      int item, BiPredicate<Integer, Integer> edge, int[] partners, boolean[] tried) {
    for (int j = 0; j < partners.length; j++) {
      if (!tried[j] && edge.test(item, j)) {
        tried[j] = true;
        if (partners[j] < 0 || augment(partners[j], edge, partners, tried)) {
          partners[j] = item;
          return true;
        }
      }
    }
    return false;
  }
}
