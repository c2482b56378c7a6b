package org.cortado.processes.current;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;

/**
 * The topologies of an amplitude's diagrams, from which the phase-space maps are built. Each line
 * is known by the legs on the side of it away from leg 1, the paper's fixed beam b.
 */
public final class Diagrams {
  /** A vertex that joins two sets of legs, {@code first < second}. */
  public record Branching(int first, int second) {
    public static Branching of(int a, int b) {
      return new Branching(Math.min(a, b), Math.max(a, b));
    }
  }

  /**
   * A particle on a line.
   *
   * @param id its PDG number as it flows towards the line's legs
   */
  public record Propagator(int id, double mass, double width) {}

  private final int all;
  private final Set<Integer> contacts = new HashSet<>();
  private final List<Integer> lines;
  private final List<Integer> timelikeLines;
  private final Map<Integer, Set<Branching>> branchings = new HashMap<>();
  private final Map<Integer, Set<Propagator>> propagators = new HashMap<>();

  public Diagrams(CurrentGraph graph, Model model) {
    all = (1 << graph.legs().size()) - 1;
    for (Current current : graph.currents()) {
      for (Current.VertexTerm term : current.terms()) {
        addVertex(term.first().legs(), term.second().legs());
        addLine(term.first(), model);
        addLine(term.second(), model);
      }
    }
    graph.closures().forEach(closure -> addLine(closure.current(), model));
    lines = branchings.keySet().stream().filter(legs -> legs != (all & ~2)).sorted().toList();
    timelikeLines = lines.stream().filter(legs -> (legs & 1) == 0).toList();
  }

  /** The bits of the outgoing legs. */
  public int outgoing() {
    return all & ~3;
  }

  /** The vertices at which the line of these legs splits. */
  public Set<Branching> branchings(int legs) {
    return branchings.getOrDefault(legs, Set.of());
  }

  /** The particles on the line of these legs; pseudoparticles are left out. */
  public Set<Propagator> propagators(int legs) {
    return propagators.getOrDefault(legs, Set.of());
  }

  /** Whether some diagram has the line of these legs inside a vertex of more than three legs. */
  public boolean hasContact(int legs) {
    return contacts.contains(legs);
  }

  /** The squared mass of the lightest particle on a line; none if it has pseudoparticles only. */
  public OptionalDouble leastSquaredMass(int line) {
    return propagators(line).stream().mapToDouble(p -> p.mass() * p.mass()).min();
  }

  /** Whether a vertex joins a t-channel line to the line of these outgoing legs. */
  public boolean joins(int line, int legs) {
    return branchings(line | legs).contains(Branching.of(line, legs));
  }

  /**
   * The subsets of these outgoing legs that a t-channel ladder from leg 0 can emit next, once it
   * has emitted all other outgoing legs.
   */
  public List<Integer> rungs(int legs) {
    List<Integer> rungs = new ArrayList<>();
    for (int emitted = (legs - 1) & legs; emitted != 0; emitted = (emitted - 1) & legs) {
      if (joins((outgoing() & ~legs) | 1, emitted)) {
        rungs.add(emitted);
      }
    }
    return rungs;
  }

  /** The internal lines, in ascending order. A line that includes leg 0 is a t-channel. */
  public List<Integer> lines() {
    return lines;
  }

  /** The lines of outgoing legs alone, in ascending order. */
  public List<Integer> timelikeLines() {
    return timelikeLines;
  }

  /** Whether every diagram has the line of these legs: whether no other line crosses it. */
  public boolean isInEveryDiagram(int legs) {
    return branchings.containsKey(legs)
        && branchings.keySet().stream()
            .allMatch(other -> (other & legs) == 0 || (other & ~legs) == 0 || (legs & ~other) == 0);
  }

  private void addVertex(int a, int b) {
    int third = all & ~(a | b);
    int first = (a & 2) != 0 ? third : a;
    int second = (b & 2) != 0 ? third : b;
    branchings
        .computeIfAbsent(first | second, legs -> new LinkedHashSet<>())
        .add(Branching.of(first, second));
  }

  private void addLine(Current current, Model model) {
    boolean flipped = (current.legs() & 2) != 0;
    int legs = flipped ? all & ~current.legs() : current.legs();
    Field field = flipped ? current.field() : current.field().anti();
    if (field.isAuxiliary()) {
      contacts.add(legs);
    } else {
      propagators
          .computeIfAbsent(legs, key -> new LinkedHashSet<>())
          .add(new Propagator(field.id(), model.mass(field.id()), current.width()));
    }
  }
}
