package org.cortado.processes.syntax;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.current.PropagatorRules;

/**
 * A parsed process with a fixed number of outgoing particles.
 *
 * @param text the process in its clean spelling, for messages and headers
 * @param incoming the two incoming slots, the one that moves towards +z first
 * @param outgoing the outgoing slots, in the order written, each with its decay
 * @param orders the limits on the production, without the decays
 * @param chainOrders the limits on production and decays together
 * @param extraJets how many of the outgoing slots, the last ones, a range such as {@code {0-3}j}
 *     added above its lower end
 */
public record ProcessDefinition(
    String text,
    List<ParticleSlot> incoming,
    List<ParticleSlot> outgoing,
    PropagatorRules rules,
    OrderLimits orders,
    OrderLimits chainOrders,
    int extraJets) {

  /** The most external particles that a process may have, incoming ones and decay products too. */
  public static final int MAX_LEGS = 14;

  public ProcessDefinition {
    incoming = List.copyOf(incoming);
    outgoing = List.copyOf(outgoing);
  }

  /** This process with other outgoing particles, though it keeps its text. */
  public ProcessDefinition withOutgoing(List<ParticleSlot> slots) {
    return new ProcessDefinition(text, incoming, slots, rules, orders, chainOrders, 0);
  }

  /** This process with other limits on its production, and with slots that hold its decays'. */
  public ProcessDefinition withOrders(OrderLimits production, List<ParticleSlot> slots) {
    return new ProcessDefinition(text, incoming, slots, rules, production, chainOrders, extraJets);
  }

  /**
   * Whether the limits of the two processes leave them no term in common: those of the production,
   * of the whole chain, or of a decay.
   */
  public boolean excludes(ProcessDefinition other) {
    return orders.excludes(other.orders)
        || chainOrders.excludes(other.chainOrders)
        || excludes(outgoing, other.outgoing);
  }

  /** Whether some decay's limits exclude those of every slot that could hold the same particle. */
  private static boolean excludes(List<ParticleSlot> own, List<ParticleSlot> others) {
    for (ParticleSlot slot : own) {
      List<ParticleSlot> alike =
          others.stream().filter(other -> !Collections.disjoint(slot.ids(), other.ids())).toList();
      if (!slot.products().isEmpty()
          && !alike.isEmpty()
          && alike.stream()
              .allMatch(
                  other ->
                      !other.products().isEmpty()
                          && (slot.orders().excludes(other.orders())
                              || excludes(slot.products(), other.products())))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the process or one of its decays limits the couplings. */
  public boolean hasOrders() {
    return !orders.isEmpty() || !chainOrders.isEmpty() || hasOrders(outgoing);
  }

  private static boolean hasOrders(List<ParticleSlot> slots) {
    return slots.stream().anyMatch(slot -> !slot.orders().isEmpty() || hasOrders(slot.products()));
  }

  /** Whether the process names the polarisation of some particle. */
  public boolean isPolarised() {
    return Stream.concat(incoming.stream(), outgoing.stream()).anyMatch(ParticleSlot::isPolarised);
  }
}
