package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.ufo.UfoTerm;
import org.cortado.processes.ufo.UfoVertex;

/**
 * What the limits of a process can see of a term of a UFO model's vertex.
 *
 * @param orders without those that are 0
 */
record VertexOrders(Map<String, Integer> orders, int strongPower, int legs) {
  VertexOrders {
    orders =
        orders.entrySet().stream()
            .filter(order -> order.getValue() != 0)
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** One for each term, and each power of g_s in its coupling. */
  static List<VertexOrders> of(UfoVertex vertex) {
    List<VertexOrders> all = new ArrayList<>();
    for (UfoTerm term : vertex.terms()) {
      Set<Integer> powers =
          term.coupling()
              .strongMonomials()
              .filter(monomials -> !monomials.isEmpty())
              .map(monomials -> Set.copyOf(monomials.keySet()))
              .orElse(Set.of(0));
      powers.forEach(
          power ->
              all.add(new VertexOrders(term.coupling().orders(), power, vertex.pdgs().size())));
    }
    return all.stream().distinct().toList();
  }

  /** The number of legs that the vertex adds to a tree. */
  int size() {
    return legs - 2;
  }
}
