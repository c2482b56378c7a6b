package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.colour.Assignment;
import org.cortado.processes.colour.ColourBasis;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.colour.Reconnections;
import org.cortado.processes.model.Field;
import org.jspecify.annotations.Nullable;

/** Draws the leading flow that an event is written with, by the odds of its squared amplitude. */
public final class FlowChoice {
  /** Up to this size of the colour basis, all leading flows are candidates. */
  private static final int FEW = 120;

  private record Candidates(List<Flow> flows, List<Amplitude> amplitudes) {}

  private final Scattering scattering;
  private final @Nullable Candidates all;

  public FlowChoice(Scattering scattering) {
    this.scattering = scattering;
    List<Field> fields = scattering.subprocess().fields();
    all =
        ColourBasis.size(fields) <= FEW
            ? candidates(Flows.connected(fields), Amplitude::isLeading)
            : null;
  }

  /**
   * A flow for an event whose colours were sampled. Drawing only among the leading flows that fit
   * them would give the wrong odds, and for some assignments there are none.
   */
  public Flow given(
      Assignment colours,
      Evaluator evaluator,
      Points points,
      int point,
      UniformRandomProvider random) {
    if (all != null) {
      return draw(all, evaluator, points, point, random);
    }
    Candidates fitting = candidates(Flows.fitting(colours), Amplitude::hasDiagrams);
    Flow flow = draw(fitting, evaluator, points, point, random);
    return scattering.ordered(flow).isLeading()
        ? flow
        : inPlaceOf(flow, evaluator, points, point, random);
  }

  /** A flow for an event that was made with a 1/N flow, which no shower can take. */
  public Flow inPlaceOf(
      Flow flow, Evaluator evaluator, Points points, int point, UniformRandomProvider random) {
    if (all != null) {
      return draw(all, evaluator, points, point, random);
    }
    List<Flow> flows = Reconnections.rejoined(flow);
    Candidates leading = candidates(flows, Amplitude::isLeading);
    // Each exchanged U(1) gluon that becomes a U(N) gluon swaps the tails of two chains.
    for (int swaps = 0; leading.flows().isEmpty() && swaps < flow.legs(); swaps++) {
      flows = flows.stream().flatMap(f -> Reconnections.crossed(f).stream()).distinct().toList();
      leading = candidates(flows, Amplitude::isLeading);
    }
    return draw(leading, evaluator, points, point, random);
  }

  /** A flow among all leading ones, for an event whose colours were summed. */
  public Flow any(Evaluator evaluator, Points points, int point, UniformRandomProvider random) {
    Candidates leading =
        all != null
            ? all
            : candidates(Flows.connected(scattering.subprocess().fields()), Amplitude::isLeading);
    return draw(leading, evaluator, points, point, random);
  }

  private Candidates candidates(List<Flow> flows, Predicate<Amplitude> wanted) {
    Candidates candidates = new Candidates(new ArrayList<>(), new ArrayList<>());
    for (Flow flow : flows) {
      Amplitude amplitude = scattering.ordered(flow);
      if (wanted.test(amplitude)) {
        candidates.flows().add(flow);
        candidates.amplitudes().add(amplitude);
      }
    }
    return candidates;
  }

  private Flow draw(
      Candidates from,
      Evaluator evaluator,
      Points points,
      int point,
      UniformRandomProvider random) {
    double[] odds = evaluator.squared(scattering, from.amplitudes(), points, point);
    return from.flows().get(Odds.draw(odds, odds.length, random.nextDouble()));
  }
}
