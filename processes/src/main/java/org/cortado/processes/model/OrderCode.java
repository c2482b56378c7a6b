package org.cortado.processes.model;

import java.util.Map;
import java.util.OptionalInt;

/**
 * Packs the orders that a process depends on, and the power of g_s, into one number. The code of a
 * diagram is the sum of its vertices' codes.
 */
public interface OrderCode {
  /**
   * The code of a vertex of so many legs; empty if that alone exceeds the limits of the process.
   */
  OptionalInt of(Map<String, Integer> orders, int strongPower, int legs);

  /** The power of g_s in a diagram of so many legs. */
  int strongPower(int code, int legs);
}
