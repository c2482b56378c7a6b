package org.cortado.generator.madgraph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The settings that MadGraph derives from the processes when it writes a run card of its own.
 *
 * @param flavours the quarks that count as jets
 * @param matches whether MLM matching is on
 * @param scaleChoice its {@code dynamical_scale_choice}
 * @param strategy its {@code sde_strategy}
 * @param variations whether events get further weights
 */
record ProcessDefaults(
    int flavours, boolean matches, int scaleChoice, int strategy, boolean variations) {
  /** These hold for what a given run card leaves out. */
  static final ProcessDefaults OF_A_RUN_CARD = new ProcessDefaults(4, false, -1, 1, true);

  static ProcessDefaults of(List<ProcessDefinition> processes) {
    boolean bottom =
        processes.stream()
            .flatMap(process -> process.incoming().stream())
            .anyMatch(slot -> slot.ids().contains(5) || slot.ids().contains(-5));
    boolean squared = processes.stream().anyMatch(process -> process.text().contains("^2"));
    return new ProcessDefaults(
        bottom ? 5 : 4,
        differInJets(processes),
        squared ? 3 : -1,
        squared || isElectroweak(processes) ? 2 : 1,
        !squared);
  }

  /**
   * Whether all processes rule the strong force out, and some have more than leptons and photons.
   */
  private static boolean isElectroweak(List<ProcessDefinition> processes) {
    return processes.stream().allMatch(process -> process.orders().text().matches(".*QCD<?=+0.*"))
        && processes.stream()
            .flatMap(process -> process.outgoing().stream())
            .flatMap(slot -> slot.ids().stream())
            .anyMatch(id -> !Pdg.isLepton(id) && id != Pdg.PHOTON);
  }

  /**
   * Whether the longest process has more particles than the shortest, and no more that cannot be
   * jets.
   */
  private static boolean differInJets(List<ProcessDefinition> processes) {
    Comparator<ProcessDefinition> byLength =
        Comparator.comparingInt(process -> process.outgoing().size());
    ProcessDefinition shortest = Collections.min(processes, byLength);
    ProcessDefinition longest = Collections.max(processes, byLength);
    return byLength.compare(shortest, longest) < 0 && others(longest) <= others(shortest);
  }

  private static long others(ProcessDefinition process) {
    return process.outgoing().stream()
        .filter(
            slot ->
                slot.ids().stream().noneMatch(id -> Pdg.isParton(id) && Math.abs(id) != Pdg.TOP))
        .count();
  }
}
