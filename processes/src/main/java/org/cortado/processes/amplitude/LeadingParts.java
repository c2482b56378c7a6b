package org.cortado.processes.amplitude;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.Plan;

/**
 * The ordered amplitudes without their U(1) gluons. A U(1) gluon between two quark lines has the
 * colour flow of a photon, or of a gluon between the same lines with identical quarks exchanged.
 * But it only completes the colour octet of another flow, so it is no reason to write this one.
 */
final class LeadingParts {
  private final SubprocessAmplitudes amplitudes;
  private final boolean mayExchange;
  private final FlowPlans plans;

  /** Whether the flows of a plan exchange a U(1) gluon. Most do not, and need no second plan. */
  private final Map<Plan, Boolean> exchanges = new ConcurrentHashMap<>();

  LeadingParts(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
    mayExchange =
        !amplitudes.subprocess().model().isBuiltIn()
            || amplitudes.subprocess().ids().stream().filter(Pdg::isQuark).count() > 2;
    plans = amplitudes.plans().flowPlans(DiagramFilter.LEADING_COLOUR);
  }

  /** Whether a leading flow's amplitude has nothing but its leading-colour part. */
  boolean isWhole(Flow flow) {
    return !mayExchange
        || !exchanges.computeIfAbsent(
            amplitudes.ordered(flow).plan,
            plan ->
                amplitudes.plans().graph(flow).currents().stream()
                    .anyMatch(LeadingParts::hasFactorOneOverN));
  }

  private static boolean hasFactorOneOverN(Current current) {
    return current.field().isTrace()
        || current.terms().stream().anyMatch(term -> term.fusion().isSuppressed());
  }

  /** The leading-colour part of a leading flow's amplitude. */
  Amplitude of(Flow flow) {
    if (isWhole(flow)) {
      return amplitudes.ordered(flow);
    }
    return amplitudes.plans().ordered(flow, plans);
  }
}
