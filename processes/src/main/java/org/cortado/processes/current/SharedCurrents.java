package org.cortado.processes.current;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.model.Field;

/**
 * Lets the graphs of several flows of the same legs use one object for each current that they have
 * in common. Colour labels only decide which vertices a current has, so they are not compared.
 */
public final class SharedCurrents {
  /** What a current's value depends on. The terms compare their currents by identity. */
  private record CurrentContent(
      int legs, Field field, int ewOrder, double width, List<Current.VertexTerm> terms) {}

  private final Map<CurrentContent, Current> known = new HashMap<>();

  /** The same amplitude, with the currents of earlier graphs wherever they are equal. */
  public CurrentGraph share(CurrentGraph graph) {
    Map<Current, Current> shared = new HashMap<>();
    return new CurrentGraph(
        graph.legs(),
        graph.closures().stream()
            .map(
                closure ->
                    new CurrentGraph.Closure(
                        share(closure.current(), shared),
                        share(closure.source(), shared),
                        closure.factor()))
            .toList());
  }

  private Current share(Current own, Map<Current, Current> shared) {
    Current current = shared.get(own);
    if (current == null) {
      List<Current.VertexTerm> terms = new ArrayList<>();
      for (Current.VertexTerm term : own.terms()) {
        Current first = share(term.first(), shared);
        Current second = share(term.second(), shared);
        terms.add(new Current.VertexTerm(term.fusion(), first, second, term.factor()));
      }
      current =
          known.computeIfAbsent(
              new CurrentContent(own.legs(), own.field(), own.ewOrder(), own.width(), terms),
              content -> {
                Current made = new Current(own.legs(), own.kind(), own.propagation());
                terms.forEach(made::add);
                return made;
              });
      shared.put(own, current);
    }
    return current;
  }
}
