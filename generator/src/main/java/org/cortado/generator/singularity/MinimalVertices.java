package org.cortado.generator.singularity;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.current.Current;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.VertexJoint;
import org.cortado.processes.model.VertexStructure;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The three-point vertices of a subprocess that have a term of mass dimension four or less. Power
 * counting holds for those. An effective vertex has further momenta, which may cancel the pole next
 * to it.
 */
final class MinimalVertices {
  /** A line, by the lower of its two sides, and the positive PDG number of its particle. */
  private record VertexLine(int side, int id) {}

  private final int all;
  private final boolean builtIn;
  private final Map<Set<Integer>, Set<VertexLine>> bySides = new HashMap<>();

  MinimalVertices(Subprocess subprocess) {
    all = (1 << subprocess.legs()) - 1;
    builtIn = subprocess.model().isBuiltIn();
    // One amplitude of an interference may lack the pole, so none of its vertices is counted on.
    if (!builtIn && !subprocess.isInterference()) {
      Map<VertexStructure, Boolean> known = new HashMap<>();
      for (Current current : subprocess.graph().currents()) {
        for (Current.VertexTerm term : current.terms()) {
          Optional<VertexStructure> structure = term.fusion().joint().map(VertexJoint::vertex);
          if (structure.isEmpty()
              || known.computeIfAbsent(structure.get(), MinimalVertices::isMinimal)) {
            bySides
                .computeIfAbsent(
                    sides(term.first().legs(), term.second().legs()), key -> new HashSet<>())
                .addAll(List.of(line(term.first()), line(term.second()), line(current)));
          }
        }
      }
    }
  }

  /** Whether such a vertex joins these two sets of legs. */
  boolean joins(int first, int second) {
    return builtIn || bySides.containsKey(sides(first, second));
  }

  /** Whether such a vertex makes this particle of them. */
  boolean joins(int first, int second, int id) {
    return builtIn
        || bySides
            .getOrDefault(sides(first, second), Set.of())
            .contains(new VertexLine(side(first | second), Math.abs(id)));
  }

  private static boolean isMinimal(VertexStructure vertex) {
    long spinors = vertex.legs().stream().filter(leg -> leg.spin() == Field.Spin.SPINOR).count();
    long mostMomenta = 1 - spinors / 2;
    return vertex.legs().size() == 3
        && vertex.legs().stream().noneMatch(leg -> leg.spin() == Field.Spin.SPIN_TWO)
        && vertex.terms().stream()
            .flatMap(term -> term.lorentz().expand().stream())
            .anyMatch(
                monomial ->
                    monomial.denominators().isEmpty()
                        && monomial.tensors().stream()
                                .filter(
                                    t -> t.name().startsWith("P") && !t.name().startsWith("Proj"))
                                .count()
                            <= mostMomenta);
  }

  private VertexLine line(Current current) {
    return new VertexLine(side(current.legs()), Math.abs(current.field().id()));
  }

  private Set<Integer> sides(int first, int second) {
    return Set.of(side(first), side(second), side(first | second));
  }

  private int side(int legs) {
    return Math.min(legs, all & ~legs);
  }
}
