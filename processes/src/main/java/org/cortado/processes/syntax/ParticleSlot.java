package org.cortado.processes.syntax;

import java.util.List;

/**
 * One place in a process, and the particles that may fill it.
 *
 * @param name as the user wrote it, in lower case: {@code j}, {@code e+}
 * @param ids the PDG numbers that the name stands for
 * @param products what the particle decays to; empty if it does not
 * @param orders the limits on the couplings of that decay, without the decays of its products
 */
public record ParticleSlot(
    String name, List<Integer> ids, List<ParticleSlot> products, OrderLimits orders) {
  public ParticleSlot {
    ids = List.copyOf(ids);
    products = List.copyOf(products);
  }

  public ParticleSlot(String name, List<Integer> ids) {
    this(name, ids, List.of(), OrderLimits.NONE);
  }
}
