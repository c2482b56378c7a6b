package org.cortado.processes.current;

import java.util.Set;

/**
 * Picks some of a process's diagrams, to weigh the histories that an event could be written with.
 *
 * @param with propagators that every picked diagram has
 * @param without propagators that no picked diagram has
 * @param leadingColour whether diagrams that exchange a U(1) gluon are left out
 */
public record DiagramFilter(Set<Pole> with, Set<Pole> without, boolean leadingColour) {
  public static final DiagramFilter ALL = new DiagramFilter(Set.of(), Set.of(), false);
  public static final DiagramFilter LEADING_COLOUR = new DiagramFilter(Set.of(), Set.of(), true);

  public DiagramFilter {
    with = Set.copyOf(with);
    without = Set.copyOf(without);
  }
}
