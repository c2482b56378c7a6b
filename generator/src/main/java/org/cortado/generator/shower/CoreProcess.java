package org.cortado.generator.shower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * What is left of a process without the jets that a shower could have radiated. It follows from the
 * process alone, so that a multiplicity is cut alike in a range and on its own.
 *
 * @param outgoing the core's particles, with the jets that it cannot do without
 * @param extraJets how many more jets the process has
 */
public record CoreProcess(List<ParticleSlot> outgoing, int extraJets) {
  public CoreProcess {
    outgoing = List.copyOf(outgoing);
  }

  /** Takes jets away for as long as the rest is a process of its own. */
  public static CoreProcess of(ProcessDefinition process, RunCard card) {
    List<ParticleSlot> slots = process.outgoing();
    Optional<List<ParticleSlot>> fewer = withoutLastJet(slots);
    while (fewer.isPresent() && exists(process, fewer.get(), card)) {
      slots = fewer.get();
      fewer = withoutLastJet(slots);
    }
    return new CoreProcess(slots, process.outgoing().size() - slots.size());
  }

  /** How many outgoing particles, decay products aside, may be gluons. */
  public static int jets(ProcessDefinition process) {
    return (int) process.outgoing().stream().filter(CoreProcess::isJet).count();
  }

  static boolean isJet(ParticleSlot slot) {
    return slot.ids().contains(Pdg.GLUON);
  }

  private static Optional<List<ParticleSlot>> withoutLastJet(List<ParticleSlot> slots) {
    List<ParticleSlot> fewer = new ArrayList<>(slots);
    for (int i = slots.size() - 1; i >= 0; i--) {
      if (isJet(slots.get(i))) {
        fewer.remove(i);
        return Optional.of(fewer);
      }
    }
    return Optional.empty();
  }

  private static boolean exists(
      ProcessDefinition process, List<ParticleSlot> outgoing, RunCard card) {
    // Two particles can fuse into a heavy boson or a new particle, and into nothing else.
    if (outgoing.size() < 2
        && outgoing.stream()
            .flatMap(slot -> slot.ids().stream())
            .noneMatch(id -> isHeavyBoson(id) || !Particles.STANDARD.has(id))) {
      return false;
    }
    try {
      new Subprocesses(process.withOutgoing(outgoing), card.model(), card.ewOrder());
      return true;
    } catch (ProcessException noDiagram) {
      return false;
    }
  }

  static boolean isHeavyBoson(int id) {
    return id == Pdg.Z || Math.abs(id) == Pdg.W || id == Pdg.HIGGS;
  }
}
