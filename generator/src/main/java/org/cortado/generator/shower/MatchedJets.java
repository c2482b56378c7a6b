package org.cortado.generator.shower;

import java.util.Arrays;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ProcessDefinition;

/** The number of jets from which on MLM matching lets the shower add more. */
final class MatchedJets {
  private MatchedJets() {}

  /**
   * The most light partons that a process has outside its decays, if it has as many powers of α_s.
   */
  static int most(RunCard card) {
    return card.processes().stream().mapToInt(process -> of(process, card)).max().orElseThrow();
  }

  private static int of(ProcessDefinition process, RunCard card) {
    long partons =
        process.outgoing().stream()
            .filter(
                slot ->
                    slot.ids().stream()
                        .anyMatch(id -> Pdg.isParton(id) && card.model().mass(id) == 0))
            .count();
    int strong =
        new Subprocesses(process, card.model(), card.ewOrder())
            .patterns(card.subprocesses()::keeps).stream()
                .mapToInt(MatchedJets::strongOrder)
                .max()
                .orElse(0);
    return (int) Math.min(partons, strong);
  }

  private static int strongOrder(Subprocess subprocess) {
    int[] orders =
        subprocess.selection().mixesOrders()
            ? subprocess.ordersOf(subprocess.graph())
            : subprocess.orders();
    return Arrays.stream(orders).map(subprocess::strongPower).max().orElse(0);
  }
}
