package org.cortado.processes.syntax;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.ConservedNumber;
import org.cortado.processes.model.Particles;

/** Checks a written process against the additive quantum numbers of its model. */
final class Conservation {
  private Conservation() {}

  /** Refuses a reaction, or a decay below it, in which no choice from the groups keeps a number. */
  static void require(List<ParticleSlot> before, List<ParticleSlot> after, Particles particles) {
    for (ConservedNumber number : particles.conserved()) {
      if (Collections.disjoint(sums(before, number), sums(after, number))) {
        throw new ProcessException(
            "%s is not conserved in %s > %s; %s"
                .formatted(
                    number.name(),
                    WrittenProcess.spell(before),
                    WrittenProcess.spell(after),
                    number.remedy()));
      }
    }
    for (ParticleSlot slot : after) {
      if (!slot.products().isEmpty()) {
        for (int id : slot.ids()) {
          require(
              List.of(new ParticleSlot(particles.name(id), List.of(id))),
              slot.products(),
              particles);
        }
      }
    }
  }

  private static Set<Long> sums(List<ParticleSlot> slots, ConservedNumber number) {
    Set<Long> sums = Set.of(0L);
    for (ParticleSlot slot : slots) {
      Set<Long> next = new HashSet<>();
      for (long sum : sums) {
        slot.ids().forEach(id -> next.add(sum + number.of(id)));
      }
      sums = next;
    }
    return sums;
  }
}
