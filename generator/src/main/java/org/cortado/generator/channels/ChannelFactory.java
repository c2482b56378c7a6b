package org.cortado.generator.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ChannelShape;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.phasespace.MapFactory;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.secondstage.SecondStage;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.SharedColourSum;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Field;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Builds the channels of a group (arXiv:0808.3674, section 4.3).
 *
 * @param treatments says how the colours of a subprocess are dealt with
 * @param polarising gives the amplitudes for one helicity, which the second stage may use
 */
public record ChannelFactory(
    RunCard card,
    Function<Subprocess, ColourTreatment> treatments,
    UnaryOperator<SubprocessAmplitudes> polarising) {
  /**
   * The cost of sampled colours only steers choices, so a few assignments measure it well enough.
   */
  private static final int SAMPLES_FOR_COST = 8;

  /**
   * Returns the channels, or nothing if every amplitude vanishes.
   *
   * @param step runs after each class of flows, or once if the amplitudes are not ordered
   */
  public Optional<ChannelGroup> build(
      GroupIntegrand integrand, UniformRandomProvider random, Runnable step) {
    ColourTreatment colours = treatments.apply(integrand.subprocess());
    if (colours.summed() && colours.ordered()) {
      ColourSum.requireAffordable(integrand.subprocess(), SharedColourSum.MAX_FLOWS);
    }
    if (colours.summed() && !colours.sharesCurrents()) {
      ColourSum.requireAffordable(integrand.subprocess());
    }
    if (integrand.subprocess().isInterference()
        && VanishingInterference.isEverywhere(integrand, random)) {
      return Optional.empty();
    }
    if (colours.ordered()) {
      return oneForEachFlow(integrand, colours, step);
    }
    ChannelGroup group = oneForAllFlows(integrand, colours.summed(), random);
    step.run();
    return Optional.of(group);
  }

  private Optional<ChannelGroup> oneForEachFlow(
      GroupIntegrand integrand, ColourTreatment colours, Runnable step) {
    SubprocessAmplitudes amplitudes = integrand.amplitudes();
    List<Channel> channels = new ArrayList<>();
    AdaptiveTables first = new AdaptiveTables();
    for (Flows.FlowClass flows : colours.flowClasses()) {
      Flow flow = flows.flow();
      Amplitude amplitude = amplitudes.ordered(flow);
      if (colours.summed() ? amplitude.isLeading() : amplitude.hasDiagrams()) {
        AdaptiveTables tables = first.sibling();
        Diagrams diagrams = amplitudes.diagrams(flow);
        PhaseSpaceMap map =
            MapFactory.forFlow(card.csiMap(), integrand.region(), flow, diagrams, tables);
        SquaredAmplitude square =
            integrand.subprocess().isInterference()
                ? new SquaredAmplitude.Interference(
                    integrand.groupAmplitudes().interferenceSum(), Optional.of(flows))
                : new SquaredAmplitude.Ordered(amplitudes, flow, amplitude, flows.count());
        channels.add(
            new Channel(
                integrand,
                square,
                map,
                tables,
                ChannelShape.of(integrand.region(), diagrams, tables)));
      }
      step.run();
    }
    return channels.stream()
        .findFirst()
        .map(channel -> secondStage(integrand, colours, channel.squaredAmplitude()))
        .map(secondStage -> new ChannelGroup(integrand, List.copyOf(channels), secondStage));
  }

  private SecondStage secondStage(
      GroupIntegrand integrand, ColourTreatment colours, SquaredAmplitude first) {
    if (!(first instanceof SquaredAmplitude.Ordered square)) {
      return SecondStage.none(integrand, first, true);
    }
    SubprocessAmplitudes polarised = polarising.apply(integrand.amplitudes());
    return colours.sharesCurrents()
        ? SecondStage.sharingCurrents(integrand, square, colours.summed(), polarised)
        : SecondStage.after(integrand, square, colours.summed(), polarised);
  }

  private ChannelGroup oneForAllFlows(
      GroupIntegrand integrand, boolean sumsColours, UniformRandomProvider random) {
    AdaptiveTables tables = new AdaptiveTables();
    PhaseSpaceMap map =
        MapFactory.forGroup(card.integrator(), integrand.region(), integrand.diagrams(), tables);
    SquaredAmplitude square =
        integrand.subprocess().isInterference()
            ? new SquaredAmplitude.Interference(
                integrand.groupAmplitudes().interferenceSum(), Optional.empty())
            : sumsColours
                ? new SquaredAmplitude.ColourSummed(integrand.groupAmplitudes().colourSum())
                : dressed(integrand.amplitudes(), random);
    return new ChannelGroup(
        integrand,
        List.of(
            new Channel(
                integrand,
                square,
                map,
                tables,
                ChannelShape.of(integrand.region(), integrand.diagrams(), tables))),
        SecondStage.none(integrand, square, sumsColours));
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
}
