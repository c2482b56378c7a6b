package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Condition;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * Warns of cuts that name only particles which no process has, or a particle that a process decays.
 * Such a cut does not apply, and is likely to be a mistake.
 */
final class IdleCuts {
  private final Set<Integer> outgoing = new HashSet<>();
  private final Set<Integer> decayed = new HashSet<>();

  IdleCuts(List<ProcessDefinition> processes, RunCard.Decays decays) {
    for (ProcessDefinition process : processes) {
      if (decays == RunCard.Decays.MADSPIN) {
        process.outgoing().forEach(slot -> outgoing.addAll(slot.ids()));
      } else {
        process.outgoing().forEach(this::collect);
      }
    }
  }

  private void collect(ParticleSlot slot) {
    (slot.products().isEmpty() ? outgoing : decayed).addAll(slot.ids());
    slot.products().forEach(this::collect);
  }

  /** Warns of idle cuts, except for the preset's own, which are meant for any process. */
  void warnOf(Cuts cuts, Cuts ofPreset, Consumer<String> warn) {
    List<String> general = ofPreset.lines();
    List<String> idle = new ArrayList<>();
    for (Condition cut : cuts.conditions()) {
      if (general.contains(cut.text())) {
        continue;
      }
      List<Set<Integer>> lacking =
          cut.particles().stream().filter(ids -> Collections.disjoint(ids, outgoing)).toList();
      if (lacking.stream().anyMatch(ids -> !Collections.disjoint(ids, decayed))) {
        warn.accept(
            "the cut '%s' does not see a particle that the process decays; name its products, as in pt(e+, e-)"
                .formatted(cut.text()));
      } else if (!lacking.isEmpty() && lacking.size() == cut.particles().size()) {
        idle.add(cut.text());
      }
    }
    if (!idle.isEmpty()) {
      warn.accept(
          "these cuts name no outgoing particle, and so do not apply: " + String.join("; ", idle));
    }
  }
}
