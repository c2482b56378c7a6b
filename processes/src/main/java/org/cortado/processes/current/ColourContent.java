package org.cortado.processes.current;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.colour.FlowSpace.JunctionCount;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.JunctionLabels;
import org.cortado.processes.model.Wiring;
import org.cortado.processes.model.Wiring.ColourTraits;

/** Reads from the vertices of a UFO model's diagrams which colour flows they can have. */
public final class ColourContent {
  private ColourContent() {}

  /** The flows of a graph that ignores colour. */
  public static FlowSpace of(CurrentGraph graph) {
    List<Field> fields = graph.legs().stream().map(Leg::field).toList();
    return new FlowSpace(fields, hasTraces(graph, fields), junctions(graph));
  }

  /** A trace closes at a vertex that may do so, or at an H g g whose H leads on to more colour. */
  private static boolean hasTraces(CurrentGraph graph, List<Field> fields) {
    Set<ColourTraits> traits =
        graph.currents().stream()
            .flatMap(current -> current.terms().stream())
            .flatMap(term -> term.fusion().wiring().stream())
            .map(Wiring::traits)
            .collect(Collectors.toSet());
    int coloured =
        IntStream.range(0, fields.size()).map(i -> fields.get(i).colour() != 1 ? 1 << i : 0).sum();
    boolean parted =
        graph.propagators().stream()
            .filter(current -> current.field().colour() == 1 && !current.field().isAuxiliary())
            .anyMatch(c -> (c.legs() & coloured) != 0 && (~c.legs() & coloured) != 0);
    // Two octets alone can both be trace fields.
    return traits.contains(ColourTraits.TRACES)
        || (traits.contains(ColourTraits.COMMUTATORS_AND_SINGLETS)
            && (parted || Integer.bitCount(coloured) == 2));
  }

  private static List<JunctionCount> junctions(CurrentGraph graph) {
    Map<Current, Set<JunctionCount>> counts = new HashMap<>();
    for (Current current : graph.currents()) {
      Set<JunctionCount> own = new HashSet<>();
      if (current.isExternal()) {
        own.add(JunctionCount.NONE);
      }
      for (Current.VertexTerm term : current.terms()) {
        int kind = term.fusion().wiring().map(Wiring::junctionKind).orElse(0);
        addSums(own, counts, term.first(), term.second(), kind);
      }
      counts.put(current, own);
    }
    Set<JunctionCount> all = new HashSet<>();
    graph.closures().forEach(c -> addSums(all, counts, c.current(), c.source(), 0));
    if (all.stream().anyMatch(count -> count.total() > JunctionLabels.MOST)) {
      throw new ProcessException(
          "A diagram has more than four colour ε tensors, which Cortado cannot square. Limit the"
              + " orders of the process, or leave out a decay.");
    }
    return all.stream()
        .sorted(Comparator.comparingInt(JunctionCount::total).thenComparing(JunctionCount::sinks))
        .toList();
  }

  private static void addSums(
      Set<JunctionCount> sums,
      Map<Current, Set<JunctionCount>> counts,
      Current first,
      Current second,
      int kind) {
    for (JunctionCount a : counts.getOrDefault(first, Set.of())) {
      for (JunctionCount b : counts.getOrDefault(second, Set.of())) {
        sums.add(
            new JunctionCount(
                a.sinks() + b.sinks() + Math.max(kind, 0),
                a.sources() + b.sources() + Math.max(-kind, 0)));
      }
    }
  }
}
