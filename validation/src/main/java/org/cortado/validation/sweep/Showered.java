package org.cortado.validation.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sweep.SweepFinding.Check;

/**
 * What Pythia made of one file.
 *
 * @param complaints its failures, and its messages but for those of its own models
 * @param emissions one for each event that merging has kept, if the shower radiated in it
 */
record Showered(List<String> complaints, List<FirstEmission> emissions) {
  /** Pythia puts partons on its own mass shells, which moves the measure a little. */
  private static final double MARGIN = 1.001;

  /**
   * An event after the shower's first emission, which is the one that CKKW-L vetoes.
   *
   * @param event its place in the file, from 0
   */
  record FirstEmission(int event, FinalState state, Momenta momenta) {}

  /** Below the highest multiplicity, an emission above the merging scale would count twice. */
  Optional<SweepFinding> doubleCounting(MergingCut cut, EventFile file, int mostOutgoing) {
    List<Double> measures =
        emissions.stream()
            .filter(
                kept ->
                    EventObservables.outgoing(file.events().get(kept.event())).size()
                        < mostOutgoing)
            .map(kept -> cut.valueOf(kept.state(), kept.momenta(), 0))
            .toList();
    if (measures.isEmpty()) {
      return Optional.of(
          new SweepFinding(Check.MERGING, "no emission was kept below the highest multiplicity"));
    }
    List<Double> above =
        measures.stream().filter(measure -> measure > MARGIN * cut.scale()).sorted().toList();
    if (above.isEmpty()) {
      return Optional.empty();
    }
    double hardest = above.get(above.size() - 1);
    return Optional.of(
        new SweepFinding(
            Check.MERGING,
            String.format(
                Locale.ROOT,
                "%d of %d kept emissions are above the merging scale, up to %.1f GeV",
                above.size(),
                measures.size(),
                hardest)));
  }
}
