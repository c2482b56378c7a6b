package org.cortado.generator.setup;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.BoundCuts;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The fourth stage of a set-up: joins each group's diagrams with its cuts, scales and densities.
 */
record IntegrandListing(Setup setup, WorkerPool workers, SetupProgress stages, Progress progress) {
  /**
   * The amplitudes take about this share of an integrand's time; it shows progress for a lone
   * group.
   */
  private static final double SHARE_OF_AMPLITUDES = 0.25;

  /** Returns the integrands of the groups that the energy and the cuts leave something of. */
  List<GroupIntegrand> of(List<ProcessDefinition> processes, List<List<SubprocessGroup>> groups) {
    stages.begin(
        "Setting up (4 of 6), diagrams", groups.stream().mapToInt(List::size).sum(), "groups");
    List<GroupIntegrand> integrands = new ArrayList<>();
    UnaryOperator<SubprocessGroup> normalised =
        decaysLikeMadSpin() ? new BranchingFactor(setup.card())::applyTo : UnaryOperator.identity();
    Set<String> dropped = new LinkedHashSet<>();
    for (int i = 0; i < processes.size(); i++) {
      ProcessDefinition process = processes.get(i);
      Cuts cuts = setup.cuts(process);
      int before = integrands.size();
      for (GroupIntegrand integrand :
          workers.mapEvenly(
              groups.get(i), group -> integrand(process, cuts, normalised.apply(group)))) {
        EmptyPhaseSpace.reason(integrand)
            .ifPresentOrElse(dropped::add, () -> integrands.add(integrand));
      }
      if (integrands.size() == before && processes.size() > 1) {
        progress.warn(
            "Nothing of "
                + process.text()
                + " is left by the energy, the cuts and 'subprocesses'.");
      }
    }
    if (integrands.isEmpty()) {
      throw new BadInputException(
          dropped.stream()
              .findFirst()
              .orElse(
                  "'subprocesses' selects none of those that the process has. Widen or remove it."));
    }
    return integrands;
  }

  private boolean decaysLikeMadSpin() {
    return setup.card().decays() == RunCard.Decays.MADSPIN;
  }

  private GroupIntegrand integrand(ProcessDefinition process, Cuts cuts, SubprocessGroup group) {
    SubprocessAmplitudes amplitudes = setup.amplitudes(group.subprocess());
    stages.step(SHARE_OF_AMPLITUDES);
    BoundCuts bound =
        cuts.bind(
            GroupIntegrand.finalState(group.subprocess(), setup.card()),
            setup.rules().recoilBound());
    GroupIntegrand integrand =
        new GroupIntegrand(
            setup.card(),
            bound,
            process,
            group,
            amplitudes,
            setup.inputs().couplings(),
            setup.rules().maps());
    stages.step(1 - SHARE_OF_AMPLITUDES);
    return integrand;
  }
}
