package org.cortado.processes.subprocess;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.syntax.OrderLimits.OrderRange;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoOrder;

/**
 * One order, counted so that no vertex lowers it. The sizes of a tree's vertices add up to its legs
 * less two. So the order is {@code least} times that, and an excess that is never negative. A
 * current whose excess is beyond the limit can be dropped at once, even where couplings have
 * negative orders.
 *
 * @param weights what each of the model's orders counts; none for the power of g_s
 * @param least no vertex has less for each unit of its size
 * @param spread no vertex has more than this above {@code least}
 */
record OrderScale(Map<String, Integer> weights, int least, int spread) {
  /** The scale of a named order among some vertices. */
  static OrderScale of(String name, UfoModel model, Collection<VertexOrders> vertices) {
    Map<String, Integer> weights =
        name.equals(OrderLimits.WEIGHTED)
            ? model.orders().stream().collect(Collectors.toMap(UfoOrder::name, UfoOrder::hierarchy))
            : Map.of(name, 1);
    return new OrderScale(weights, 0, 0).fitted(vertices);
  }

  static OrderScale ofStrongPower(Collection<VertexOrders> vertices) {
    return new OrderScale(Map.of(), 0, 0).fitted(vertices);
  }

  private OrderScale fitted(Collection<VertexOrders> vertices) {
    int low = vertices.stream().mapToInt(v -> Math.floorDiv(order(v), v.size())).min().orElse(0);
    int high = vertices.stream().mapToInt(v -> -Math.floorDiv(-order(v), v.size())).max().orElse(0);
    return new OrderScale(weights, low, high - low);
  }

  private int order(VertexOrders vertex) {
    return weights.isEmpty()
        ? vertex.strongPower()
        : vertex.orders().entrySet().stream()
            .mapToInt(order -> order.getValue() * weights.getOrDefault(order.getKey(), 0))
            .sum();
  }

  int excess(VertexOrders vertex) {
    return order(vertex) - least * vertex.size();
  }

  /** The order of a tree of this size and this excess. */
  int order(int excess, int size) {
    return excess + least * size;
  }

  /** The excesses that a tree of this size can have. */
  OrderRange possible(int size) {
    return new OrderRange(0, spread * size);
  }

  /** Those of them that put its order within a range. */
  OrderRange excesses(OrderRange orders, int size) {
    return new OrderRange(orders.least() - least * size, orders.most() - least * size)
        .and(possible(size));
  }
}
