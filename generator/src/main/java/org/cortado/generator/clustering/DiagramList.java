package org.cortado.generator.clustering;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.cortado.generator.BadInputException;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;

/**
 * Lists the diagrams of a graph one by one. Each is the sorted codes of its inner lines, so
 * diagrams that differ in nothing that the codes show are listed once.
 */
final class DiagramList {
  /** Nine gluons have 135,135 diagrams, and ten have two million. */
  private static final int MOST_DIAGRAMS = 300_000;

  private static final Set<IntBuffer> NO_LINES = Set.of(IntBuffer.allocate(0));

  private final ToIntFunction<Current> code;
  private final boolean contacts;
  private final Map<Current, Set<IntBuffer>> known = new HashMap<>();

  private DiagramList(ToIntFunction<Current> code, boolean contacts) {
    this.code = code;
    this.contacts = contacts;
  }

  /**
   * Lists the diagrams for each power of e. Those with a four-boson vertex have no history of their
   * own, and count only if there are no others.
   */
  static SortedMap<Integer, List<int[]>> byOrder(CurrentGraph graph, ToIntFunction<Current> code) {
    SortedMap<Integer, List<int[]>> diagrams = new DiagramList(code, false).close(graph);
    return diagrams.isEmpty() ? new DiagramList(code, true).close(graph) : diagrams;
  }

  private SortedMap<Integer, List<int[]>> close(CurrentGraph graph) {
    Map<Integer, Set<IntBuffer>> found = new HashMap<>();
    for (CurrentGraph.Closure closure : graph.closures()) {
      addProducts(
          withOwnLine(closure.current()),
          inside(closure.source()),
          found.computeIfAbsent(closure.ewOrder(), order -> new LinkedHashSet<>()));
    }
    SortedMap<Integer, List<int[]>> diagrams = new TreeMap<>();
    found.forEach(
        (order, listed) -> {
          if (!listed.isEmpty()) {
            diagrams.put(order, listed.stream().map(IntBuffer::array).toList());
          }
        });
    return diagrams;
  }

  private Set<IntBuffer> withOwnLine(Current current) {
    if (current.isExternal()) {
      return NO_LINES;
    }
    Set<IntBuffer> parts = known.get(current);
    if (parts == null) {
      parts = new LinkedHashSet<>();
      if (contacts || !current.field().isAuxiliary()) {
        addProducts(
            inside(current), Set.of(IntBuffer.wrap(new int[] {code.applyAsInt(current)})), parts);
      }
      known.put(current, parts);
    }
    return parts;
  }

  private Set<IntBuffer> inside(Current current) {
    Set<IntBuffer> parts = new LinkedHashSet<>();
    for (Current.VertexTerm term : current.terms()) {
      addProducts(withOwnLine(term.first()), withOwnLine(term.second()), parts);
    }
    return parts;
  }

  private static void addProducts(
      Set<IntBuffer> firsts, Set<IntBuffer> seconds, Set<IntBuffer> out) {
    for (IntBuffer first : firsts) {
      for (IntBuffer second : seconds) {
        int[] lines = Arrays.copyOf(first.array(), first.capacity() + second.capacity());
        second.get(0, lines, first.capacity(), second.capacity());
        Arrays.sort(lines);
        out.add(IntBuffer.wrap(lines));
      }
      if (out.size() > MOST_DIAGRAMS) {
        throw new BadInputException(
            "The clustering follows at most %s diagrams of a subprocess. Ask for fewer jets, or use a scale such as ht / 2 and no MLM matching."
                .formatted(MOST_DIAGRAMS));
      }
    }
  }
}
