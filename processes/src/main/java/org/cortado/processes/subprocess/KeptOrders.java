package org.cortado.processes.subprocess;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The parts of a squared amplitude of the built-in model that a process asks for.
 *
 * @param amplitudes one bit for each power of e whose diagrams are needed
 */
record KeptOrders(int amplitudes, SquaredTerms terms) {
  /** The whole square of the amplitudes whose bits are set. */
  static KeptOrders square(int amplitudes) {
    return new KeptOrders(amplitudes, SquaredTerms.ALL);
  }

  /** The products of two of these powers whose sum passes a test. */
  static KeptOrders products(List<Integer> powers, IntPredicate keeps) {
    List<Integer> needed =
        powers.stream().filter(p -> powers.stream().anyMatch(q -> keeps.test(p + q))).toList();
    int amplitudes = 0;

    boolean all = true;
    for (int p : needed) {
      amplitudes |= 1 << p;
      for (int q : needed) {

        all &= keeps.test(p + q);
      }
    }
    return all ? square(amplitudes) : new KeptOrders(amplitudes, (p, q) -> keeps.test(p + q));
  }

  boolean isEmpty() {
    return amplitudes == 0;
  }

  int highest() {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(amplitudes);
  }
}
