package org.cortado.processes.syntax;

import java.util.List;
import java.util.Set;

/**
 * A parsed process with a fixed number of outgoing particles.
 *
 * @param text the process in its clean spelling, for messages and headers
 * @param incoming the two incoming slots, the one that moves towards +z first
 * @param outgoing the outgoing slots, in the order written, each with its decay
 * @param required particles of which each diagram has at least one in an s-channel, by positive PDG
 *     number; empty for no such condition
 * @param excluded particles that no diagram has in an s-channel, by positive PDG number
 * @param forbidden particles that no diagram has in any propagator, by positive PDG number
 * @param extraJets how many of the outgoing slots, the last ones, a range such as {@code {0-3}j}
 *     added above its lower end
 */
public record ProcessDefinition(
    String text,
    List<ParticleSlot> incoming,
    List<ParticleSlot> outgoing,
    Set<Integer> required,
    Set<Integer> excluded,
    Set<Integer> forbidden,
    int extraJets) {

  /** The most external particles that a process may have, incoming ones and decay products too. */
  public static final int MAX_LEGS = 14;

  public ProcessDefinition {
    incoming = List.copyOf(incoming);
    outgoing = List.copyOf(outgoing);
    required = Set.copyOf(required);
    excluded = Set.copyOf(excluded);
    forbidden = Set.copyOf(forbidden);
  }
}
