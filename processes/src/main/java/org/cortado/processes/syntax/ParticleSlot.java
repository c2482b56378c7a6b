package org.cortado.processes.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.model.Polarisation;

/**
 * One place in a process, and the particles that may fill it.
 *
 * @param name as the user wrote it, in lower case but for a polarisation: {@code j}, {@code e+},
 *     {@code z{T}}
 * @param ids the PDG numbers that the name stands for
 * @param products what the particle decays to; empty if it does not
 * @param orders the limits on the couplings of that decay, without the decays of its products
 */
public record ParticleSlot(
    String name,
    List<Integer> ids,
    List<ParticleSlot> products,
    OrderLimits orders,
    Polarisation polarisation) {
  public ParticleSlot {
    ids = List.copyOf(ids);
    products = List.copyOf(products);
  }

  public ParticleSlot(String name, List<Integer> ids) {
    this(name, ids, List.of(), OrderLimits.NONE, Polarisation.ANY);
  }

  /** This place with a decay. */
  public ParticleSlot withDecay(List<ParticleSlot> newProducts, OrderLimits newOrders) {
    return new ParticleSlot(name, ids, newProducts, newOrders, polarisation);
  }

  /** Whether this particle or a product of its decay is polarised. */
  public boolean isPolarised() {
    return polarisation.isLimited() || products.stream().anyMatch(ParticleSlot::isPolarised);
  }

  /** The number of particles that are left once all have decayed. */
  public int legs() {
    return Math.max(1, products.stream().mapToInt(ParticleSlot::legs).sum());
  }

  /** The places of a process that are left once all decays are made. */
  public static List<ParticleSlot> stable(List<ParticleSlot> slots) {
    return slots.stream()
        .flatMap(
            slot -> slot.products().isEmpty() ? Stream.of(slot) : stable(slot.products()).stream())
        .toList();
  }
}
