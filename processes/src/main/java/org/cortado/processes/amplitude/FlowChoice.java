package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.colour.Reconnections;
import org.jspecify.annotations.Nullable;

/**
 * Draws the leading colour flow that an event is written with. A flow's probability is proportional
 * to the square of its diagrams without U(1) gluons, its {@linkplain LeadingParts leading part}.
 */
public final class FlowChoice {
  /**
   * Up to this size of the colour basis, all leading flows are candidates, which makes the
   * probabilities exact. Each candidate costs an amplitude for every event, so larger bases use
   * neighbouring flows alone, if their flows are like those of QCD.
   */
  private static final int MOST_CANDIDATES = 120;

  /**
   * Bounds the walk from flow to flow. Most steps end it, so the bound is reached only if all
   * leading parts vanish.
   */
  private static final int MOST_STEPS = 100;

  private record Candidates(List<Flow> flows, List<Amplitude> ordered) {}

  private final SubprocessAmplitudes amplitudes;
  private final LeadingParts parts;
  private final @Nullable Candidates all;
  private final boolean redrawsAll;

  public FlowChoice(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
    parts = new LeadingParts(amplitudes);
    all =
        amplitudes.flowSpace().size() <= MOST_CANDIDATES || !amplitudes.flowSpace().isLikeQcd()
            ? leadingParts()
            : null;
    redrawsAll = all != null && !all.flows().stream().allMatch(parts::isWhole);
  }

  /** The leading-colour part of the amplitude of a flow that was drawn here. */
  public Amplitude amplitude(Flow flow) {
    return parts.of(flow);
  }

  /** Whether an event that was made with this flow's whole amplitude is written with that flow. */
  public boolean keeps(Flow flow) {
    return !redrawsAll && amplitudes.ordered(flow).isLeading() && parts.isWhole(flow);
  }

  /**
   * Whether no flow is kept, because U(1) gluons distort the probabilities of the leading ones. The
   * flows of a whole batch are then best drawn at once.
   */
  public boolean redrawsAll() {
    return redrawsAll;
  }

  /**
   * Draws a flow for an event whose colours were sampled. A draw among only the leading flows that
   * fit those colours would have the wrong probabilities, and some assignments fit none.
   */
  public Flow given(
      ColourAssignment colours,
      Evaluator evaluator,
      Points points,
      int point,
      UniformRandomProvider random) {
    if (all != null) {
      return draw(all, evaluator, points, point, random);
    }
    Candidates fitting = candidates(Flows.fitting(colours), Amplitude::hasDiagrams);
    return inPlaceOf(
        draw(fitting, evaluator, points, point, random), evaluator, points, point, random);
  }

  /**
   * Draws a flow for an event that was generated with the whole amplitude of {@code made}. In a
   * large basis a leading flow is kept with the probability |leading part|² / |whole|², and
   * otherwise gives way to a neighbour in which a U(1) gluon has become a U(N) gluon.
   */
  public Flow inPlaceOf(
      Flow made, Evaluator evaluator, Points points, int point, UniformRandomProvider random) {
    if (all != null) {
      return draw(all, evaluator, points, point, random);
    }
    Flow flow = made;
    if (!amplitudes.ordered(flow).isLeading()) {
      flow = draw(nearestLeading(Reconnections.rejoined(flow)), evaluator, points, point, random);
    }
    for (int step = 0; step < MOST_STEPS && !parts.isWhole(flow); step++) {
      double[] squares =
          evaluator.squared(
              amplitudes, List.of(parts.of(flow), amplitudes.ordered(flow)), points, point);
      if (squares[0] > squares[1] * random.nextDouble()) {
        break;
      }
      flow = draw(nearestLeading(Reconnections.crossed(flow)), evaluator, points, point, random);
    }
    return flow;
  }

  /** Draws among all leading flows, for an event whose colours were summed. */
  public Flow any(Evaluator evaluator, Points points, int point, UniformRandomProvider random) {
    return draw(all != null ? all : leadingParts(), evaluator, points, point, random);
  }

  /** Draws among all leading flows for each point of a batch, a vector of points at a time. */
  public Flow[] any(Evaluator evaluator, Points points, UniformRandomProvider random) {
    Candidates leading = all != null ? all : leadingParts();
    int count = leading.flows().size();
    double[][] squares = new double[evaluator.width()][count];
    Flow[] flows = new Flow[points.size()];
    for (int first = 0; first < flows.length; first += evaluator.width()) {
      int loaded = evaluator.load(amplitudes, points, first, flows.length);
      for (int i = 0; i < count; i++) {
        Amplitude amplitude = leading.ordered().get(i);
        evaluator.run(amplitudes, amplitude);
        for (int lane = 0; lane < loaded; lane++) {
          squares[lane][i] = evaluator.squared(amplitude, lane);
        }
      }
      for (int lane = 0; lane < loaded; lane++) {
        flows[first + lane] =
            leading.flows().get(WeightedDraw.draw(squares[lane], count, random.nextDouble()));
      }
    }
    return flows;
  }

  private Candidates leadingParts() {
    List<Flow> flows = candidates(amplitudes.flowSpace().connected(), Amplitude::isLeading).flows();
    return new Candidates(flows, flows.stream().map(parts::of).toList());
  }

  /** The leading ones among these flows, or else among their nearest neighbours that have some. */
  private Candidates nearestLeading(List<Flow> start) {
    List<Flow> flows = start;
    Candidates leading = candidates(flows, Amplitude::isLeading);
    // Each exchanged U(1) gluon that becomes a U(N) gluon swaps the tails of two chains.
    for (int swaps = 0; leading.flows().isEmpty() && swaps < amplitudes.legCount(); swaps++) {
      flows = flows.stream().flatMap(f -> Reconnections.crossed(f).stream()).distinct().toList();
      leading = candidates(flows, Amplitude::isLeading);
    }
    return leading.flows().isEmpty() ? leadingParts() : leading;
  }

  private Candidates candidates(List<Flow> flows, Predicate<Amplitude> wanted) {
    Candidates candidates = new Candidates(new ArrayList<>(), new ArrayList<>());
    for (Flow flow : flows) {
      Amplitude amplitude = amplitudes.ordered(flow);
      if (wanted.test(amplitude)) {
        candidates.flows().add(flow);
        candidates.ordered().add(amplitude);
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
    double[] weights = evaluator.squared(amplitudes, from.ordered(), points, point);
    return from.flows().get(WeightedDraw.draw(weights, weights.length, random.nextDouble()));
  }
}
