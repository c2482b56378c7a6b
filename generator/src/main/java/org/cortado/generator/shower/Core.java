package org.cortado.generator.shower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.Slot;

/**
 * What is left of a process without the jets that a shower could have radiated. It follows from the
 * process alone, so that a multiplicity is cut alike in a range and on its own.
 *
 * @param outgoing the core's particles, with the jets that it cannot do without
 * @param extraJets how many more jets the process has
 */
public record Core(List<Slot> outgoing, int extraJets) {
  public Core {
    outgoing = List.copyOf(outgoing);
  }

  /** Takes jets away for as long as the rest is a process of its own. */
  public static Core of(ProcessDefinition process, RunCard card) {
    List<Slot> slots = process.outgoing();
    Optional<List<Slot>> fewer = withoutLastJet(slots);
    while (fewer.isPresent() && exists(process, fewer.get(), card)) {
      slots = fewer.get();
      fewer = withoutLastJet(slots);
    }
    return new Core(slots, process.outgoing().size() - slots.size());
  }

  /** How many outgoing particles, decay products aside, may be gluons. */
  public static int jets(ProcessDefinition process) {
    return (int) process.outgoing().stream().filter(Core::isJet).count();
  }

  static boolean isJet(Slot slot) {
    return slot.ids().contains(Pdg.GLUON);
  }

  private static Optional<List<Slot>> withoutLastJet(List<Slot> slots) {
    List<Slot> fewer = new ArrayList<>(slots);
    for (int i = slots.size() - 1; i >= 0; i--) {
      if (isJet(slots.get(i))) {
        fewer.remove(i);
        return Optional.of(fewer);
      }
    }
    return Optional.empty();
  }

  private static boolean exists(ProcessDefinition process, List<Slot> outgoing, RunCard card) {
    // Two particles can fuse into a heavy boson, and into nothing else.
    if (outgoing.size() < 2
        && outgoing.stream().flatMap(slot -> slot.ids().stream()).noneMatch(Core::isHeavyBoson)) {
      return false;
    }
    try {
      new Subprocesses(
          new ProcessDefinition(
              process.text(),
              process.incoming(),
              outgoing,
              process.required(),
              process.excluded(),
              process.forbidden(),
              0),
          card.model(),
          card.ewOrder());
      return true;
    } catch (ProcessException noDiagram) {
      return false;
    }
  }

  static boolean isHeavyBoson(int id) {
    return id == Pdg.Z || Math.abs(id) == Pdg.W || id == Pdg.HIGGS;
  }
}
