package org.cortado.processes.current;

import java.util.function.IntUnaryOperator;

/**
 * Which diagrams are kept, by the orders of their couplings. An order is the power of e in the
 * built-in model, and an {@link org.cortado.processes.model.OrderCode} in a UFO model.
 */
public sealed interface OrderSelection permits EwPowers, NamedOrders {
  /** The order of a current that no kept diagram has. */
  int EXCLUDED = -1;

  /**
   * The order of a current, or {@link #EXCLUDED}.
   *
   * @param inputs the sum of the orders of the currents that it is made from
   * @param propagates false for the source that closes a diagram
   */
  int sum(int inputs, int vertex, int legs, int all, boolean propagates);

  /** Whether a whole diagram is kept, which the source of these legs closes. */
  boolean keeps(int order, int sourceLegs, int all);

  /** The orders that kept diagrams of so many legs can have, in rising order. */
  int[] kept(int legs);

  /** What {@link #kept} and {@link #only} call the order of a closed diagram. */
  default int outcome(int order) {
    return order;
  }

  /** Whether several powers of g_s may interfere. */
  boolean isMixed();

  /** This selection at one of its orders. */
  OrderSelection only(int order);

  /** This selection after the sets of legs have been renamed. */
  OrderSelection permuted(IntUnaryOperator legs);
}
