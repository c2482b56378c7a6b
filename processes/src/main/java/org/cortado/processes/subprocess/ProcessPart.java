package org.cortado.processes.subprocess;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The production or one decay of a process, which MadGraph limits by itself.
 *
 * @param size its legs less two
 */
record ProcessPart(OrderLimits limits, int size, PartRole role) {
  /** A chain is all parts together, which the model's caps do not limit. */
  enum PartRole {
    PRODUCTION,
    DECAY,
    CHAIN
  }

  boolean isProduction() {
    return role == PartRole.PRODUCTION;
  }

  static ProcessPart chain(OrderLimits limits, List<ProcessPart> parts) {
    return new ProcessPart(
        limits, parts.stream().mapToInt(ProcessPart::size).sum(), PartRole.CHAIN);
  }

  static ProcessPart production(ProcessDefinition process) {
    return new ProcessPart(process.orders(), process.outgoing().size(), PartRole.PRODUCTION);
  }

  static ProcessPart decay(OrderLimits limits, int products) {
    return new ProcessPart(limits, products - 1, PartRole.DECAY);
  }

  /** The production, and then every decay. */
  static List<ProcessPart> all(ProcessDefinition process) {
    return Stream.concat(Stream.of(production(process)), decays(process.outgoing())).toList();
  }

  private static Stream<ProcessPart> decays(List<ParticleSlot> slots) {
    return slots.stream()
        .filter(slot -> !slot.products().isEmpty())
        .flatMap(
            slot ->
                Stream.concat(
                    Stream.of(decay(slot.orders(), slot.products().size())),
                    decays(slot.products())));
  }

  ProcessPart withAtMost(String order, int most) {
    return new ProcessPart(limits.withAtMost(order, most), size, role);
  }
}
