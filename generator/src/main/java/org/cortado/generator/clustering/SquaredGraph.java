package org.cortado.generator.clustering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.generator.clustering.SpinDensities.Strength;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The recursion of a subprocess, laid out to sum the squares of its diagrams. It has no colour
 * factors and no four-boson vertices, as MadGraph's weights for its channels have none (Maltoni and
 * Stelzer, hep-ph/0208156). Threads share it.
 */
final class SquaredGraph {
  /** Orders are weighed against each other at this α_s. */
  private static final double ALPHA_S = 0.118;

  /** A vertex; its input of the higher spin is the first, and a fermion goes before any boson. */
  record SquaredVertex(SquaredLine first, SquaredLine second, Strength strength) {}

  /**
   * A current or a source. Its index is its place in {@link #lines}, and it vanishes within {@code
   * veto} GeV of its mass.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record SquaredLine(
      int index,
      int legs,
      int id,
      LineKind kind,
      Spin spin,
      double mass,
      double width,
      double veto,
      boolean propagates,
      SquaredVertex[] vertices) {}

  record SquaredClosure(SquaredLine current, SquaredLine source, int ewOrder) {}

  /** The indices of the lines that a vertex joins. */
  private record VertexKey(int first, int second) {}

  final int legs;

  /** Each comes after those that it is made from. */
  final SquaredLine[] lines;

  final SquaredClosure[] closures;

  private final Subprocess subprocess;
  private final LineKind.Flavours flavours;
  private final boolean numerators;

  /**
   * Without {@code numerators}, a diagram is the product of its propagators' denominators. So it is
   * too if the graph has vertices or propagators that the built-in model lacks.
   */
  SquaredGraph(
      Subprocess subprocess, CurrentGraph graph, LineKind.Flavours flavours, boolean numerators) {
    this.subprocess = subprocess;
    this.flavours = flavours;
    this.numerators = numerators && graph.currents().stream().allMatch(this::hasKnownNumerator);
    legs = subprocess.legs();
    Set<Current> sources = new HashSet<>();
    graph.closures().forEach(closure -> sources.add(closure.source()));
    Map<Current, SquaredLine> made = new HashMap<>();
    List<SquaredLine> ordered = new ArrayList<>();
    for (Current current : graph.currents()) {
      SquaredVertex[] vertices = vertices(current, made);
      if (!current.field().isAuxiliary() && (current.isExternal() || vertices.length > 0)) {
        SquaredLine line = line(ordered.size(), current, !sources.contains(current), vertices);
        made.put(current, line);
        ordered.add(line);
      }
    }
    lines = ordered.toArray(SquaredLine[]::new);
    List<SquaredClosure> closed = new ArrayList<>();
    for (CurrentGraph.Closure closure : graph.closures()) {
      SquaredLine current = made.get(closure.current());
      SquaredLine source = made.get(closure.source());
      if (current != null && source != null) {
        closed.add(new SquaredClosure(current, source, DiagramList.weakOrder(subprocess, closure)));
      }
    }
    closures = closed.toArray(SquaredClosure[]::new);
  }

  private boolean hasKnownNumerator(Current current) {
    Field field = current.field();
    Model model = subprocess.model();
    return field.isAuxiliary()
        || (field.spin() != Spin.SPIN_TWO
            && model.propagator(field.id()).isEmpty()
            && model.couplingMass(field.id()).real() >= 0
            && current.terms().stream()
                .map(Current.VertexTerm::fusion)
                .allMatch(fusion -> fusion.joint().isEmpty() || fusion.first().isAuxiliary()));
  }

  private SquaredLine line(
      int index, Current current, boolean propagates, SquaredVertex[] vertices) {
    int id = current.field().id();
    return new SquaredLine(
        index,
        current.legs(),
        id,
        LineKind.of(id, subprocess.model(), flavours),
        numerators ? current.field().spin() : Spin.SCALAR,
        subprocess.model().mass(id),
        current.width(),
        current.propagation().veto(),
        propagates,
        vertices);
  }

  private SquaredVertex[] vertices(Current current, Map<Current, SquaredLine> made) {
    Map<VertexKey, SquaredVertex> vertices = new LinkedHashMap<>();
    for (Current.VertexTerm term : current.terms()) {
      SquaredLine first = made.get(term.first());
      SquaredLine second = made.get(term.second());
      // Two gluons meet in both colour orders, or with several wirings, which are one diagram.
      if (first != null
          && second != null
          && (first.id != second.id
              || first.legs < second.legs
              || term.fusion().wiring().isPresent())) {
        boolean swaps = rank(second.spin) > rank(first.spin);
        vertices.merge(
            new VertexKey(first.index, second.index),
            new SquaredVertex(
                swaps ? second : first, swaps ? first : second, strength(term.fusion())),
            BinaryOperator.maxBy(
                Comparator.comparingDouble(v -> v.strength.left() + v.strength.right())));
      }
    }
    return vertices.values().toArray(SquaredVertex[]::new);
  }

  private static int rank(Spin spin) {
    return spin == Spin.SPINOR ? 2 : spin == Spin.VECTOR ? 1 : 0;
  }

  private Strength strength(Fusion fusion) {
    if (!numerators) {
      return new Strength(1, 1, 1);
    }
    // The model's strong vertices have 1 / √2 in place of g_s.
    double factor =
        Math.pow(8 * Math.PI * ALPHA_S, subprocess.model().strongPower(fusion.ewOrder(), 3));
    Complex left = fusion.left();
    Complex right = fusion.right();
    return new Strength(
        factor * left.norm(),
        factor * right.norm(),
        factor * left.multiply(right.conj()).getReal());
  }
}
