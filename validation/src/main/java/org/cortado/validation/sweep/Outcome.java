package org.cortado.validation.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sweep.SweepFinding.Check;

/**
 * What became of one card.
 *
 * @param crossSection that of the run that made the events, if it finished
 * @param made the checks that were made, whether they passed or not
 * @param pulls those between runs that raised no doubt
 * @param doubts each with the name of the run that raised it
 * @param refusal the generator's message, if it refused a card that it had to
 */
record Outcome(
    Optional<Measurement> crossSection,
    Set<Check> made,
    Map<Check, Double> pulls,
    List<SweepFinding> findings,
    List<String> doubts,
    Optional<String> refusal) {

  String verdict() {
    if (!findings.isEmpty()) {
      return "FAILS";
    }
    return !doubts.isEmpty() ? "doubted" : refusal.isPresent() ? "refused" : "passes";
  }
}
