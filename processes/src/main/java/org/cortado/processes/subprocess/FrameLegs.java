package org.cortado.processes.subprocess;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** Checks the particles whose rest frame the polarisations of a process refer to. */
final class FrameLegs {
  private FrameLegs() {}

  /**
   * Returns one bit for each leg of the frame, in the order written; none if nothing is polarised.
   *
   * @param particles counted from 1, with the products of a decay in the place of their mother
   */
  static int of(ProcessDefinition process, List<Integer> particles, ModelParameters model) {
    if (!process.isPolarised() || particles.isEmpty()) {
      return 0;
    }
    List<ParticleSlot> slots =
        Stream.concat(process.incoming().stream(), process.outgoing().stream()).toList();
    List<ParticleSlot> legs = ParticleSlot.stable(slots);
    if (Collections.max(particles) > legs.size()) {
      throw refusal(
          process,
          particles,
          "it has only %s particles, with decay products in their mothers' places. Name some of those"
              .formatted(legs.size()));
    }
    if (particles.size() == 1
        && legs.get(particles.get(0) - 1).ids().stream().anyMatch(id -> model.mass(id) == 0)) {
      throw refusal(
          process, particles, "a massless particle has no rest frame. Name more particles");
    }
    int all = (1 << legs.size()) - 1;
    int outgoing = all & ~Subprocess.INCOMING;
    int named = particles.stream().mapToInt(number -> 1 << (number - 1)).sum();
    boolean collision = named == Subprocess.INCOMING || named == outgoing || named == all;
    Optional<String> resting = polarisedWith(collision ? outgoing : named, slots, 0);
    if (resting.isPresent()) {
      throw refusal(
          process,
          particles,
          resting.get()
              + " is at rest in that frame, and so has no helicity. Take other particles, or laboratory");
    }
    return collision ? Subprocess.INCOMING : named;
  }

  /**
   * The polarised particle that has just these legs, among slots that begin at the leg {@code
   * first}.
   */
  private static Optional<String> polarisedWith(int legs, List<ParticleSlot> slots, int first) {
    int leg = first;
    for (ParticleSlot slot : slots) {
      boolean own = slot.polarisation().isLimited() && legs == ((1 << slot.legs()) - 1) << leg;
      Optional<String> found =
          own ? Optional.of(slot.name()) : polarisedWith(legs, slot.products(), leg);
      if (found.isPresent()) {
        return found;
      }
      leg += slot.legs();
    }
    return Optional.empty();
  }

  private static ProcessException refusal(
      ProcessDefinition process, List<Integer> particles, String reason) {
    return new ProcessException(
        "'polarisation_frame' %s does not fit '%s': %s."
            .formatted(particles, process.text(), reason));
  }
}
