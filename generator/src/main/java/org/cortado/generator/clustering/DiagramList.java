package org.cortado.generator.clustering;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.model.Field;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Lists the diagrams of a graph one by one. Each is the sorted codes of its inner lines, so
 * diagrams that differ in nothing that the codes show are listed once.
 */
final class DiagramList {
  /** Nine gluons have 135,135 diagrams, and ten have two million. */
  private static final int MOST_DIAGRAMS = 300_000;

  private static final Set<IntBuffer> NO_LINES = Set.of(IntBuffer.allocate(0));

  private final Subprocess subprocess;
  private final ToIntFunction<Current> code;
  private final IntUnaryOperator codeInVertex;
  private final boolean contacts;
  private final Set<Integer> codesInVertices = new HashSet<>();
  private final Map<Current, Set<IntBuffer>> known = new HashMap<>();

  private DiagramList(
      Subprocess subprocess,
      ToIntFunction<Current> code,
      IntUnaryOperator codeInVertex,
      boolean contacts) {
    this.subprocess = subprocess;
    this.codeInVertex = codeInVertex;
    this.code = code;
    this.contacts = contacts;
  }

  /**
   * Lists the diagrams for each {@link #weakOrder}. Those with a vertex of more than three legs
   * have no history of their own, and count only if there are no others.
   *
   * @param codeInVertex gives the code of a line that is made up within such a vertex, by its legs
   */
  static SortedMap<Integer, List<int[]>> byOrder(
      Subprocess subprocess,
      CurrentGraph graph,
      ToIntFunction<Current> code,
      IntUnaryOperator codeInVertex) {
    SortedMap<Integer, List<int[]>> diagrams =
        new DiagramList(subprocess, code, codeInVertex, false).close(graph);
    return diagrams.isEmpty()
        ? new DiagramList(subprocess, code, codeInVertex, true).close(graph)
        : diagrams;
  }

  /** How far the power of g_s in a closure's diagrams is below that of QCD: the power of e. */
  static int weakOrder(Subprocess subprocess, CurrentGraph.Closure closure) {
    int legs = subprocess.legs();
    return legs - 2 - subprocess.model().strongPower(closure.ewOrder(), legs);
  }

  private SortedMap<Integer, List<int[]>> close(CurrentGraph graph) {
    Map<Integer, Set<IntBuffer>> found = new HashMap<>();
    for (CurrentGraph.Closure closure : graph.closures()) {
      addProducts(
          withOwnLine(closure.current()),
          inside(closure.source()),
          found.computeIfAbsent(weakOrder(subprocess, closure), order -> new LinkedHashSet<>()));
    }
    SortedMap<Integer, List<int[]>> diagrams = new TreeMap<>();
    long fewest =
        found.values().stream()
            .flatMap(Set::stream)
            .mapToLong(this::linesInVertices)
            .min()
            .orElse(0);
    found.forEach(
        (order, listed) -> {
          listed.removeIf(diagram -> linesInVertices(diagram) > fewest);
          if (!listed.isEmpty()) {
            diagrams.put(order, listed.stream().map(IntBuffer::array).toList());
          }
        });
    return diagrams;
  }

  private long linesInVertices(IntBuffer diagram) {
    return contacts ? Arrays.stream(diagram.array()).filter(codesInVertices::contains).count() : 0;
  }

  private Set<IntBuffer> withOwnLine(Current current) {
    if (current.isExternal()) {
      return NO_LINES;
    }
    Set<IntBuffer> parts = known.get(current);
    if (parts == null) {
      parts = new LinkedHashSet<>();
      // Four gluons always meet in diagrams of three-gluon vertices as well.
      if (!current.field().isAuxiliary() || (contacts && !current.field().hasColour())) {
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
      if (term.first().field().spin() != Field.Spin.PARTIAL) {
        addProducts(withOwnLine(term.first()), withOwnLine(term.second()), parts);
      } else if (contacts) {
        parts.addAll(withLargeVertex(current, term));
      }
    }
    return parts;
  }

  /**
   * As in MadGraph, the outgoing branches of a large vertex join one by one until three are left.
   */
  private Set<IntBuffer> withLargeVertex(Current result, Current.VertexTerm last) {
    List<Current> inputs = new ArrayList<>(List.of(last.second()));
    Current first = last.first();
    while (first.field().spin() == Field.Spin.PARTIAL) {
      inputs.add(first.terms().get(0).second());
      first = first.terms().get(0).first();
    }
    inputs.add(first);
    int[] outgoing =
        Stream.concat(
                inputs.stream().map(Current::legs),
                Stream.of((1 << subprocess.legs()) - 1 - result.legs()))
            .filter(legs -> (legs & Subprocess.INCOMING) == 0)
            .sorted(Comparator.comparingInt(Integer::lowestOneBit))
            .mapToInt(legs -> legs)
            .toArray();
    int[] codes = new int[inputs.size() - 2];
    int joined = outgoing[0];
    for (int i = 0; i < codes.length; i++) {
      joined |= outgoing[i + 1];
      codes[i] = codeInVertex.applyAsInt(joined);
      codesInVertices.add(codes[i]);
    }
    Set<IntBuffer> parts = Set.of(IntBuffer.wrap(codes));
    for (Current input : inputs) {
      Set<IntBuffer> longer = new LinkedHashSet<>();
      addProducts(parts, withOwnLine(input), longer);
      parts = longer;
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
