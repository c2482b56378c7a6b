package org.cortado.generator.integrand;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.card.RunCard.Summation;
import org.cortado.generator.phasespace.Edition;
import org.cortado.generator.phasespace.MapFactory;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.ColourBasis;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Field;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The channels of one group of subprocesses, and the rules that {@code auto} follows.
 *
 * @param sumsColours whether colours are summed, in the channels' weights or in the second stage
 * @param survivors the amplitudes for points that have passed the first stage: the source's own, or
 *     those for one helicity, which such a point then draws
 */
public record ChannelGroup(
    GroupIntegrand integrand,
    List<Channel> channels,
    boolean sumsColours,
    GroupAmplitudes survivors) {
  /** Up to this many flows in the colour basis, the whole sum beats sampling as a second stage. */
  private static final int SUM_AFTER_FIRST_STAGE = 720;

  /** The same where every point pays for it. */
  private static final int SUM_AT_EVERY_POINT = 6;

  /** For a cheaper second stage than this, compiling more kernels would not pay. */
  private static final double WORTH_A_HELICITY = 50_000;

  /** The work to find a flow's plan and to move its numbers. */
  private static final long FLOW_COST = 500;

  private static final int SAMPLES_FOR_COST = 8;

  public static ChannelGroup of(
      GroupIntegrand integrand, RunCard card, UniformRandomProvider random) {
    return of(integrand, card, random, () -> {});
  }

  /**
   * The same; {@code step} runs after each of the {@link #flowClasses}, or once if there is none.
   */
  public static ChannelGroup of(
      GroupIntegrand integrand, RunCard card, UniformRandomProvider random, Runnable step) {
    boolean ordered = isOrdered(card);
    Subprocess subprocess = integrand.subprocess();
    double basis = ColourBasis.size(subprocess.fields());
    boolean sums = sumsColours(subprocess, card);
    if (sums) {
      ColourSum.requireAffordable(subprocess);
    }
    SubprocessAmplitudes amplitudes = integrand.amplitudes();
    if (!ordered) {
      AdaptiveTables tables = new AdaptiveTables();
      PhaseSpaceMap map =
          MapFactory.forGroup(card.integrator(), integrand.region(), integrand.diagrams(), tables);
      SquaredAmplitude square =
          sums
              ? new SquaredAmplitude.ColourSummed(integrand.groupAmplitudes().colourSum())
              : dressed(amplitudes, random);
      step.run();
      return new ChannelGroup(
          integrand,
          List.of(new Channel(integrand, square, map, tables)),
          sums,
          integrand.groupAmplitudes());
    }
    List<Channel> list = new ArrayList<>();
    AdaptiveTables first = new AdaptiveTables();
    GroupAmplitudes survivors = integrand.groupAmplitudes();
    for (Flows.FlowClass flows : flowClasses(subprocess, card)) {
      Flow flow = flows.flow();
      Amplitude amplitude = amplitudes.ordered(flow);
      if (sums ? amplitude.isLeading() : amplitude.hasDiagrams()) {
        survivors = list.isEmpty() ? forSurvivors(integrand, flow, basis) : survivors;
        AdaptiveTables tables = first.sibling();
        PhaseSpaceMap map =
            MapFactory.forFlow(
                card.csiMap(), integrand.region(), flow, amplitudes.diagrams(flow), tables);
        list.add(
            new Channel(
                integrand,
                new SquaredAmplitude.Ordered(amplitudes, flow, amplitude, flows.count()),
                map,
                tables));
      }
      step.run();
    }
    return new ChannelGroup(integrand, List.copyOf(list), sums, survivors);
  }

  /**
   * Those of which each gets a channel if it has diagrams; none unless the integrator is the CSI.
   */
  public static List<Flows.FlowClass> flowClasses(Subprocess subprocess, RunCard card) {
    return isOrdered(card)
        ? Flows.classes(subprocess.fields(), subprocess.kinds(), !sumsColours(subprocess, card))
        : List.of();
  }

  private static boolean isOrdered(RunCard card) {
    return card.integrator() == Integrator.AUTO || card.integrator() == Integrator.CSI;
  }

  private static boolean sumsColours(Subprocess subprocess, RunCard card) {
    int most = isOrdered(card) ? SUM_AFTER_FIRST_STAGE : SUM_AT_EVERY_POINT;
    return card.colours() == Summation.AUTO
        ? ColourBasis.size(subprocess.fields()) <= most
        : card.colours() == Summation.SUM;
  }

  /** Those for one helicity, if that makes the second stage much cheaper. */
  private static GroupAmplitudes forSurvivors(GroupIntegrand integrand, Flow flow, double basis) {
    // A grid's spectra of r hold for the second stage of its own edition.
    SubprocessAmplitudes polarised =
        integrand.region().edition().isAtLeast(Edition.SECOND)
            ? integrand.amplitudes().polarisedAndHalved()
            : integrand.amplitudes().polarised();
    double all = integrand.amplitudes().ordered(flow).cost();
    boolean pays =
        basis * all > WORTH_A_HELICITY
            && basis * all > 2 * (all + basis * (polarised.ordered(flow).cost() + FLOW_COST));
    return pays ? new GroupAmplitudes(polarised) : integrand.groupAmplitudes();
  }

  private static SquaredAmplitude dressed(
      SubprocessAmplitudes amplitudes, UniformRandomProvider random) {
    List<Field> fields = amplitudes.subprocess().fields();
    long cost =
        Stream.generate(() -> ColourAssignment.sample(fields, random))
            .limit(SAMPLES_FOR_COST)
            .mapToLong(colours -> amplitudes.dressed(colours).cost())
            .sum();
    return new SquaredAmplitude.Dressed(amplitudes, cost / SAMPLES_FOR_COST);
  }

  /** Whether the second stage draws all helicities, by the amplitude of each point's channel. */
  public boolean polarises() {
    return !survivors.equals(integrand.groupAmplitudes());
  }

  /** A first guess at the mean of r: a flow's share is about N to the number of its lines. */
  public double typicalFullColour() {
    return channels.get(0).squaredAmplitude() instanceof SquaredAmplitude.Ordered square
        ? Math.pow(Field.COLOURS, square.flow().lines()) * (square.flow().lines() > 1 ? 0.85 : 1)
        : 1;
  }

  /**
   * The second stage. With sampled colours, more assignments make r less noisy, so that fewer of
   * the first stage's survivors are lost: its efficiency grows about as their number to the 3/4.
   *
   * @param survivorCost the work that the first stage does for each survivor
   */
  public FullColourFactor fullColour(double survivorCost, UniformRandomProvider random) {
    if (!(channels.get(0).squaredAmplitude() instanceof SquaredAmplitude.Ordered square)) {
      return new FullColourFactor.Unity();
    }
    SubprocessAmplitudes amplitudes = survivors.amplitudes();
    long each = amplitudes.ordered(square.flow()).cost() + FLOW_COST;
    FullColourFactor rest;
    if (sumsColours) {
      double basis = ColourBasis.size(integrand.subprocess().fields());
      rest =
          new FullColourFactor.SummedColours(
              survivors,
              (long) (basis * (each + basis * Math.min(amplitudes.configurations(), 16))));
    } else {
      LongAdder flows = new LongAdder();
      for (int i = 0; i < SAMPLES_FOR_COST; i++) {
        Flows.forEachFitting(square.flow().assignAtRandom(random), flow -> flows.increment());
      }
      long cost = flows.sum() * (each + 3 * FLOW_COST) / SAMPLES_FOR_COST;
      int assignments = (int) Math.max(1, Math.min(64, 3 * survivorCost / cost));
      rest = new FullColourFactor.SampledColours(amplitudes, assignments, assignments * cost);
    }
    return polarises()
        ? new FullColourFactor.AtOneHelicity(amplitudes, rest, rest.cost() + 3 * square.cost())
        : rest;
  }
}
