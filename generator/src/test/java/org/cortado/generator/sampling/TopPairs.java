package org.cortado.generator.sampling;

import java.util.Collections;
import java.util.List;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.processes.simd.Lanes;

/** Top pairs from partons of a fixed energy, with maps that have not been adapted. */
final class TopPairs {
  static final Lanes LANES = Lanes.preferred();

  private static final double ENERGY = 600;
  private static final double MASS = 175;
  private static final double ALPHA_S = 0.1;
  private static final double RHO = Math.pow(2 * MASS / ENERGY, 2);
  private static final double BETA = Math.sqrt(1 - RHO);
  private static final double UNIT = 0.3893793721e9 * Math.PI * Math.pow(ALPHA_S / ENERGY, 2);

  /** The textbook cross sections, in pb. */
  static final double FROM_QUARKS = UNIT * 8 / 27 * BETA * (1 + RHO / 2);

  static final double FROM_GLUONS =
      UNIT
          / 3
          * ((1 + RHO + RHO * RHO / 16) * Math.log((1 + BETA) / (1 - BETA))
              - BETA * (7.0 / 4 + 31 * RHO / 16));

  private TopPairs() {}

  /** An account that has seen no weights, and guesses 5 pb for each channel. */
  static GroupStatistics statistics(String partons, String... settings) {
    ChannelGroup channels = channels(partons, settings);
    List<ChannelEstimate> guesses =
        Collections.nCopies(
            channels.channels().size(), new ChannelEstimate(5, 5, 10, 1000, 100, 100));
    return statistics(channels, guesses, 0);
  }

  static GroupStatistics statistics(
      ChannelGroup channels, List<ChannelEstimate> estimates, double floor) {
    return new GroupStatistics(channels, estimates, floor, channels.secondStage().factor(0));
  }

  static ChannelGroup channels(String partons, String... settings) {
    RunCard card =
        RunCard.parse(
            "{process: %s > t t~, pdf: none, energy: %s, alpha_s: %s, model.mass.t: %s}"
                .formatted(partons, ENERGY, ALPHA_S, MASS),
            settings);
    return Cards.channels(card, Progress.SILENT).get(0);
  }
}
