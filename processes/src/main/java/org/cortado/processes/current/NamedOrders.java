package org.cortado.processes.current;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The limits on a UFO model's orders, for the production and for each decay by itself. A current
 * that reaches the line of a decaying particle, from either side, holds the whole of one part. That
 * part's limits are checked there, and its digits are cleared for the next.
 *
 * @param decays by the bits of their legs
 * @param codes those of the diagrams that are kept; while it is empty, any within the limits
 */
public record NamedOrders(
    OrderBounds production, Map<Integer, OrderBounds> decays, List<Integer> codes, boolean isMixed)
    implements OrderSelection {
  public NamedOrders {
    decays = Map.copyOf(decays);
    codes = List.copyOf(codes);
  }

  /** Keeps all diagrams within the limits. */
  public NamedOrders(OrderBounds production, Map<Integer, OrderBounds> decays) {
    this(production, decays, List.of(), true);
  }

  @Override
  public int sum(int inputs, int vertex, int legs, int all, boolean propagates) {
    if (decays.isEmpty()) {
      return production.sum(inputs, vertex);
    }
    OrderBounds part = partBefore(legs, all);
    int code = part.sum(inputs, vertex);
    boolean ends = propagates && (decays.containsKey(legs) || decays.containsKey(all & ~legs));
    if (code == EXCLUDED || !ends) {
      return code;
    }
    return part.completes(code) ? code & ~part.own() : EXCLUDED;
  }

  @Override
  public boolean keeps(int order, int sourceLegs, int all) {
    return partBefore(sourceLegs, all).completesDiagram(order)
        && (codes.isEmpty() || codes.contains(outcome(order)));
  }

  /**
   * A closed diagram's code without the digits of the last part, which depend on where it was
   * closed.
   */
  @Override
  public int outcome(int order) {
    return order & ~production.own();
  }

  /** The part that has the last vertex of the current of these legs. */
  private OrderBounds partBefore(int legs, int all) {
    int others = all & ~legs;
    OrderBounds innermost = production;
    int size = Integer.MAX_VALUE;
    for (Map.Entry<Integer, OrderBounds> decay : decays.entrySet()) {
      int products = decay.getKey();
      boolean inside = (legs & ~products) == 0 || ((others & ~products) == 0 && others != products);
      if (inside && Integer.bitCount(products) < size) {
        innermost = decay.getValue();
        size = Integer.bitCount(products);
      }
    }
    return innermost;
  }

  @Override
  public int[] kept(int legs) {
    return codes.stream().mapToInt(code -> code).toArray();
  }

  @Override
  public OrderSelection only(int order) {
    return new NamedOrders(production, decays, List.of(order), false);
  }

  @Override
  public OrderSelection permuted(IntUnaryOperator legs) {
    Map<Integer, OrderBounds> moved = new HashMap<>();
    decays.forEach((products, bounds) -> moved.put(legs.applyAsInt(products), bounds));
    return new NamedOrders(production, moved, codes, isMixed);
  }
}
