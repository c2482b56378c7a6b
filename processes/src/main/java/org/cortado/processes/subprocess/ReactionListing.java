package org.cortado.processes.subprocess;

import java.util.List;
import java.util.Optional;
import org.cortado.processes.current.CurrentGraph;

/** The reactions of one process, and their diagrams at the orders that it asks for. */
sealed interface ReactionListing permits BuiltInListing, UfoListing {
  /** Those that may have diagrams. At least one has. */
  List<Reaction> reactions();

  /** A subprocess whose graph has every diagram that may be needed. Making it is cheap. */
  Subprocess draft(Reaction reaction);

  /** The subprocess with just the orders that this graph of its draft needs, if it needs any. */
  Optional<Subprocess> settled(Subprocess draft, CurrentGraph graph);

  /** The subprocess that amplitudes are made for; empty if it is known to have no terms. */
  Optional<Subprocess> build(Reaction reaction);

  /**
   * Whether no vertex and no choice of diagrams tells massless quarks of different flavours apart.
   */
  boolean isFlavourBlind();
}
