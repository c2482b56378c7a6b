package org.cortado.generator.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.processes.amplitude.WeightedDraw;
import org.cortado.processes.model.Pdg;

/**
 * Runs the checks for faults that the weights themselves would not show, once the maps are adapted.
 */
public final class Screening {
  /** So many channels are drawn by their cross sections, for the probes of the amplitudes. */
  private static final int PICKS = 12;

  /**
   * A fault of the amplitudes.
   *
   * @param text takes the subprocess, and the fault's share of the cross section in percent
   * @param doubtful the share of the cross section from which the result is doubted
   * @param useless the share from which the card is refused
   */
  private record AmplitudeFault(String text, double doubtful, double useless) {}

  private static final AmplitudeFault ROUNDING =
      new AmplitudeFault(
          "Rounding changes the amplitudes of %s by %.1f%%, as their diagrams cancel almost exactly. Lower the energy, or tighten the cuts on soft and collinear particles.",
          1e-3, 0.03);

  private static final AmplitudeFault GAUGE =
      new AmplitudeFault(
          "The diagrams of %s are not gauge invariant, which makes up roughly %.0f%% of the cross section where a photon or gluon is almost real. Name the final particles, without decays or diagram filters; or cut harder on the pT of a scattered beam particle and on the mass of light pairs.",
          0.02, 0.5);

  private Screening() {}

  /**
   * Returns the doubts, and throws if the result would be useless. There is one estimate for each
   * channel.
   */
  public static List<String> doubts(
      RunCard card,
      List<ChannelGroup> groups,
      List<ChannelEstimate> estimates,
      ThreadWorkspace workspace) {
    List<String> doubts = new ArrayList<>(PdfRangeProbe.doubts(groups, workspace));
    List<Channel> channels = ChannelGroup.allChannels(groups);
    double[] means = estimates.stream().mapToDouble(ChannelEstimate::mean).toArray();
    List<Channel> picks = new ArrayList<>();
    for (int pick = 0; pick < PICKS; pick++) {
      picks.add(channels.get(WeightedDraw.draw(means, means.length, (pick + 0.5) / PICKS)));
    }
    UniformRandomProvider random = RandomStreams.Fixed.AMPLITUDE_PROBE_POINTS.open();
    AmplitudeProbe probe = new AmplitudeProbe(workspace, random);
    judge(ROUNDING, picks, probe::rounding).ifPresent(doubts::add);
    judge(GAUGE, picks, probe::gaugeViolation).ifPresent(doubts::add);
    groups.stream()
        .map(ChannelGroup::integrand)
        .filter(integrand -> missesPoles(card, integrand))
        .limit(1)
        .map(
            integrand ->
                "%s has a very narrow peak, or a pole that only a light mass or a minute cut screens, and these maps cannot follow it. Leave 'integrator' and 'csi_map' at auto, and use no grid of an earlier release."
                    .formatted(integrand.subprocess()))
        .forEach(doubts::add);
    if (mergesInAnotherFrame(card)) {
      doubts.add(
          "With unequal lepton beams the 'kt' merging cut is made in the laboratory, and Pythia's veto in the rest frame, so some emissions count twice and some not at all. Take 'merging.measure: ptlund', or equal energies.");
    }
    return doubts;
  }

  /** Durham's measure changes under a boost along the beams. */
  private static boolean mergesInAnotherFrame(RunCard card) {
    return card.merging().filter(cut -> cut.measure() == MergingCut.Measure.KT).isPresent()
        && card.beams().stream().allMatch(beam -> Pdg.isLepton(beam.id()))
        && card.beams().get(0).energy() != card.beams().get(1).energy();
  }

  private static boolean missesPoles(RunCard card, GroupIntegrand integrand) {
    return integrand
        .region()
        .rules()
        .missesPoles(card.integrator(), card.csiMap(), integrand.region(), integrand.diagrams());
  }

  private static Optional<String> judge(
      AmplitudeFault fault, List<Channel> picks, ToDoubleFunction<Channel> probe) {
    double mean = 0;
    double most = 0;
    String worst = "";
    for (Channel channel : picks) {
      double share = probe.applyAsDouble(channel);
      mean += share / picks.size();
      if (share > most) {
        most = share;
        worst = channel.integrand().group().name();
      }
    }
    String message = String.format(Locale.ROOT, fault.text, worst, 100 * mean);
    if (mean > fault.useless) {
      throw new BadInputException(message);
    }
    return mean > fault.doubtful ? Optional.of(message) : Optional.empty();
  }
}
