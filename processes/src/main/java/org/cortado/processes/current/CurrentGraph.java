package org.cortado.processes.current;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An amplitude as a sum of products of currents. Only currents that it needs can be reached.
 *
 * @param legs the external particles
 */
public record CurrentGraph(List<Leg> legs, List<Closure> closures) {
  /**
   * A current joined to the rest of the diagram.
   *
   * @param source the current of all other legs, without its propagator
   * @param factor the fermion sign, times -1/N for a U(1) gluon
   */
  public record Closure(Current current, Current source, double factor) {
    public int ewOrder() {
      return current.ewOrder() + source.ewOrder();
    }
  }

  public boolean isEmpty() {
    return closures.isEmpty();
  }

  /** Whether some diagram has no U(1) gluon, and so no factor 1/N. */
  public boolean isLeading() {
    return closures.stream().anyMatch(c -> c.current().isLeading() && c.source().isLeading());
  }

  /** Every current and source once, each after those that it is made from. */
  public Collection<Current> currents() {
    Set<Current> found = new LinkedHashSet<>();
    for (Closure closure : closures) {
      collect(closure.current(), found);
      collect(closure.source(), found);
    }
    return found;
  }

  /** Whether no vertex tells left from right, and so none particles from antiparticles. */
  public boolean conservesParity() {
    return currents().stream()
        .flatMap(current -> current.terms().stream())
        .allMatch(term -> term.fusion().conservesParity());
  }

  /** The currents that have a propagator: all but the external ones and the sources. */
  public List<Current> propagators() {
    Set<Current> sources = closures.stream().map(Closure::source).collect(Collectors.toSet());
    return currents().stream().filter(c -> !c.isExternal() && !sources.contains(c)).toList();
  }

  /** Throws the refusal of a vertex that some diagram has, if there is one. */
  public void requireUsable() {
    for (Current current : currents()) {
      for (Current.VertexTerm term : current.terms()) {
        if (term.fusion().refusal().isPresent()) {
          throw term.fusion().refusal().get().exception();
        }
      }
    }
  }

  private static void collect(Current current, Set<Current> found) {
    if (!found.contains(current)) {
      for (Current.VertexTerm term : current.terms()) {
        collect(term.first(), found);
        collect(term.second(), found);
      }
      found.add(current);
    }
  }

  /** The powers of e that have diagrams, in rising order. */
  public int[] ewOrders() {
    return closures.stream().mapToInt(Closure::ewOrder).distinct().sorted().toArray();
  }
}
