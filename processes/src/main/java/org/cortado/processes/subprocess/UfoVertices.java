package org.cortado.processes.subprocess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoVertex;

/**
 * The legs and orders of a UFO model's vertices.
 *
 * @param active the orders of the terms that do not vanish at this point, by their legs
 * @param kinds the orders of all terms, so that every point of a model has the same order codes
 */
record UfoVertices(
    UfoModel model, Map<List<Integer>, Set<VertexOrders>> active, Set<VertexOrders> kinds) {
  static UfoVertices of(UfoModel model) {
    Map<List<Integer>, Set<VertexOrders>> active = new HashMap<>();
    for (UfoVertex vertex : model.nonVanishingVertices()) {
      if (vertex.pdgs().size() > 2) {
        active
            .computeIfAbsent(vertex.pdgs(), legs -> new HashSet<>())
            .addAll(VertexOrders.of(vertex));
      }
    }
    return new UfoVertices(
        model,
        active,
        model.vertices().stream()
            .filter(vertex -> vertex.pdgs().size() > 2)
            .flatMap(vertex -> VertexOrders.of(vertex).stream())
            .collect(Collectors.toSet()));
  }

  OrderDigits digits(List<ProcessPart> parts, OrderLimits chain) {
    return new OrderDigits(model, kinds, parts, chain);
  }

  /**
   * The part with the least weighted order that passes a test, which must pass for every higher one
   * too. The steps grow, since a test costs more the more it admits.
   */
  Optional<ProcessPart> lowest(ProcessPart part, Predicate<ProcessPart> test) {
    OrderScale scale =
        OrderScale.of(
            OrderLimits.WEIGHTED,
            model,
            kinds.stream().filter(kind -> kind.size() <= part.size()).toList());
    IntFunction<ProcessPart> at =
        excess -> part.withAtMost(OrderLimits.WEIGHTED, scale.order(excess, part.size()));
    int fails = -1;
    int passes = 0;
    while (!test.test(at.apply(passes))) {
      if (passes >= scale.possible(part.size()).most()) {
        return Optional.empty();
      }
      fails = passes;
      passes += 1 + passes / 4 * 4;
    }
    while (passes - fails > 1) {
      int middle = (fails + passes) / 2;
      if (test.test(at.apply(middle))) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return Optional.of(at.apply(passes));
  }
}
