package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.OrderBounds;
import org.cortado.processes.current.OrderSelection;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/**
 * Tells whether some particles can be joined by a tree of a UFO model's vertices, within the limits
 * of one part of a process. It knows nothing of colour or spin, and remembers what each set of
 * particles can become, so it is much faster than a graph of currents for each reaction.
 */
final class DiagramSearch {
  /** The vertices that have some legs, sorted by their PDG numbers, and perhaps more. */
  private static final class VertexStem {
    private final Map<Integer, VertexStem> longer = new HashMap<>();

    /** What the vertices with just one more leg make of these, and their own orders. */
    private final Set<ReachedLine> results = new HashSet<>();
  }

  /**
   * A particle that some legs can become.
   *
   * @param unusable a particle on the way that Cortado cannot take, or 0
   */
  private record ReachedLine(int id, int order, int unusable) {}

  private record ReachedStem(VertexStem stem, int order, int unusable) {}

  /** All that some legs can become. Only {@code stems} go on into larger diagrams. */
  private record Reach(Set<ReachedLine> ends, List<ReachedLine> lines, Set<ReachedStem> stems) {}

  private final UfoModel model;
  private final OrderBounds bounds;
  private final Set<Integer> forbidden;
  private final VertexStem root = new VertexStem();
  private final Map<List<Integer>, Reach> known = new HashMap<>();

  /** Takes the particles, by positive PDG number, that are in no propagator. */
  DiagramSearch(UfoVertices vertices, ProcessPart part, Set<Integer> forbidden) {
    model = vertices.model();
    this.forbidden = forbidden;
    OrderDigits digits = vertices.digits(List.of(part), OrderLimits.NONE);
    bounds = digits.bounds(part);
    vertices
        .active()
        .forEach(
            (legs, terms) ->
                terms.forEach(term -> digits.of(term).ifPresent(order -> add(legs, order))));
  }

  /** The legs of a vertex go out, so it turns the others' antiparticles into each of them. */
  private void add(List<Integer> legs, int order) {
    for (int out = 0; out < legs.size(); out++) {
      List<Integer> others = new ArrayList<>(legs);
      int result = others.remove(out);
      VertexStem stem = root;
      for (int id : others.stream().map(this::anti).sorted().toList()) {
        stem = stem.longer.computeIfAbsent(id, key -> new VertexStem());
      }
      stem.results.add(new ReachedLine(result, order, 0));
    }
  }

  private int anti(int id) {
    return model.particle(id).orElseThrow().antiPdg();
  }

  boolean joins(List<Integer> incoming, List<Integer> outgoing) {
    return ends(incoming, outgoing).findAny().isPresent();
  }

  /** Refuses particles that have a diagram with a propagator which Cortado cannot take. */
  void requireUsable(List<Integer> incoming, List<Integer> outgoing) {
    OptionalInt unusable = ends(incoming, outgoing).mapToInt(ReachedLine::unusable).max();
    if (unusable.orElse(0) != 0) {
      UfoParticle particle = model.particle(unusable.getAsInt()).orElseThrow();
      throw new ProcessException(
          "%s. Some diagrams have it; write '/ %s' after the particles to leave those out."
              .formatted(particle.refusal().orElseThrow(), particle.name()));
    }
  }

  private Stream<ReachedLine> ends(List<Integer> incoming, List<Integer> outgoing) {
    List<Integer> legs =
        Stream.concat(incoming.stream(), outgoing.stream().map(this::anti)).sorted().toList();
    int last = anti(legs.get(legs.size() - 1));
    return reach(List.copyOf(legs.subList(0, legs.size() - 1))).ends.stream()
        .filter(end -> end.id == last && bounds.completes(end.order));
  }

  private Reach reach(List<Integer> legs) {
    Reach reach = known.get(legs);
    if (reach == null) {
      reach = legs.size() == 1 ? external(legs.get(0)) : joined(legs);
      for (ReachedLine line : reach.lines) {
        extend(new ReachedStem(root, 0, 0), line, reach.stems);
      }
      known.put(legs, reach);
    }
    return reach;
  }

  private static Reach external(int id) {
    return new Reach(Set.of(), List.of(new ReachedLine(id, 0, 0)), new HashSet<>());
  }

  private Reach joined(List<Integer> legs) {
    Set<ReachedStem> stems = new HashSet<>();
    for (int set = 1; set < (1 << legs.size()) - 1; set++) {
      if (takesEarliest(legs, set)) {
        Set<ReachedStem> begun = reach(select(legs, set)).stems;
        for (ReachedLine line :
            begun.isEmpty() ? List.<ReachedLine>of() : reach(select(legs, ~set)).lines) {
          begun.forEach(stem -> extend(stem, line, stems));
        }
      }
    }
    Set<ReachedLine> ends = new HashSet<>();
    for (ReachedStem stem : stems) {
      for (ReachedLine result : stem.stem.results) {
        int order = bounds.sum(stem.order, result.order);
        if (order != OrderSelection.EXCLUDED) {
          ends.add(new ReachedLine(result.id, order, stem.unusable));
        }
      }
    }
    stems.removeIf(stem -> stem.stem.longer.isEmpty());
    return new Reach(ends, ends.stream().flatMap(this::propagated).toList(), stems);
  }

  private Stream<ReachedLine> propagated(ReachedLine end) {
    UfoParticle particle = model.particle(end.id).orElseThrow();
    int unusable = particle.refusal().isPresent() ? Math.abs(end.id) : end.unusable;
    return particle.propagating() && !forbidden.contains(Math.abs(end.id))
        ? Stream.of(new ReachedLine(end.id, end.order, unusable))
        : Stream.empty();
  }

  private void extend(ReachedStem stem, ReachedLine line, Set<ReachedStem> stems) {
    VertexStem longer = stem.stem.longer.get(line.id);
    int order = longer == null ? OrderSelection.EXCLUDED : bounds.sum(stem.order + line.order, 0);
    if (longer != null && order != OrderSelection.EXCLUDED) {
      stems.add(new ReachedStem(longer, order, Math.max(stem.unusable, line.unusable)));
    }
  }

  /** Of equal particles a set takes the first ones, so that each split comes once. */
  private static boolean takesEarliest(List<Integer> legs, int set) {
    for (int leg = 1; leg < legs.size(); leg++) {
      if ((set >> (leg - 1) & 3) == 2 && legs.get(leg).equals(legs.get(leg - 1))) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> select(List<Integer> legs, int set) {
    List<Integer> chosen = new ArrayList<>();
    for (int leg = 0; leg < legs.size(); leg++) {
      if ((set >> leg & 1) != 0) {
        chosen.add(legs.get(leg));
      }
    }
    return chosen;
  }
}
