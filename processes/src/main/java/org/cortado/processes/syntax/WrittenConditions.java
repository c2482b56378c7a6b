package org.cortado.processes.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Particles;

/** What is written after the particles of a process or of a decay. */
record WrittenConditions(
    List<ParticleSlot> offPeak,
    List<ParticleSlot> excluded,
    List<ParticleSlot> forbidden,
    OrderLimits orders) {
  /** Before a name, this says that an s-channel is that particle and not its antiparticle. */
  static final String EXACTLY = "=";

  String text() {
    return (offPeak.isEmpty() ? "" : " $ " + WrittenProcess.spell(offPeak))
        + (excluded.isEmpty() ? "" : " $$ " + WrittenProcess.spell(excluded))
        + (forbidden.isEmpty() ? "" : " / " + WrittenProcess.spell(forbidden))
        + orders.text();
  }

  /** The PDG numbers that these names stand for in an s-channel. */
  static Set<Integer> sChannels(List<ParticleSlot> slots, Particles particles) {
    return slots.stream()
        .flatMap(
            slot ->
                slot.name().startsWith(EXACTLY)
                    ? slot.ids().stream()
                    : slot.ids().stream().flatMap(id -> Stream.of(id, particles.anti(id))))
        .collect(Collectors.toSet());
  }

  /** The positive PDG numbers that these names stand for. */
  static Set<Integer> species(List<ParticleSlot> slots) {
    return slots.stream()
        .flatMap(slot -> slot.ids().stream())
        .map(Math::abs)
        .collect(Collectors.toSet());
  }

  /** The particles that a decay may not have inside it, where every propagator is an s-channel. */
  Set<Integer> bannedInDecay(Particles particles) {
    requireUnsigned(excluded, "$$", particles);
    return species(Stream.concat(excluded.stream(), forbidden.stream()).toList());
  }

  /** The particles that may not be near their peaks inside a decay. */
  Set<Integer> offPeakInDecay(Particles particles) {
    requireUnsigned(offPeak, "$", particles);
    return species(offPeak);
  }

  private static void requireUnsigned(List<ParticleSlot> slots, String sign, Particles particles) {
    Set<Integer> signed = sChannels(slots, particles);
    if (!signed.stream().map(particles::anti).allMatch(signed::contains)) {
      throw new ProcessException(
          "a decay cannot tell a particle from its antiparticle after '"
              + sign
              + "'; name both, or leave out the '='");
    }
  }
}
