package org.cortado.generator.sampling;

import java.util.Collections;
import java.util.List;
import org.cortado.generator.adaptation.Estimate;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.integrand.Source;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.phasespace.Edition;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdfs;
import org.cortado.processes.amplitude.Scattering;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Group;
import org.cortado.processes.subprocess.Grouping;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ProcessDefinition;

/** Top pairs from partons of a fixed energy, with maps that have not been adapted. */
final class TopPairs {
  static final Lanes LANES = Lanes.SCALAR;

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

  private static final PlanCache PLANS = new PlanCache(Kernels.shared(LANES));

  private TopPairs() {}

  /** An account that has seen no weights, and guesses 5 pb for each channel. */
  static Account account(String partons, String... settings) {
    Channels channels = channels(partons, settings);
    List<Estimate> guesses =
        Collections.nCopies(channels.list().size(), new Estimate(5, 5, 10, 1000, 100));
    return account(channels, guesses, 0);
  }

  static Account account(Channels channels, List<Estimate> estimates, double floor) {
    return new Account(
        channels,
        estimates,
        floor,
        channels.correction(0, new Streams(0).of(Streams.Phase.SETUP, 1, 0)));
  }

  static Channels channels(String partons, String... settings) {
    RunCard card =
        RunCard.parse(
            "{process: %s > t t~, pdf: none, energy: %s, alpha_s: %s, model.mass.t: %s}"
                .formatted(partons, ENERGY, ALPHA_S, MASS),
            settings);
    ProcessDefinition process = card.processes().get(0);
    Subprocesses subprocesses = new Subprocesses(process, card.model(), card.ewOrder());
    Group group = Grouping.of(subprocesses, ids -> true, id -> id, false).get(0);
    Source source =
        new Source(
            card,
            card.cuts(),
            process,
            group,
            new Scattering(group.subprocess(), Scattering.Helicities.SUMMED, PLANS),
            new Couplings(Pdfs.open("cteq6l1", Backend.JAVA).selected(), card.alphaS()),
            Edition.LATEST);
    return Channels.of(source, card, new Streams(0).of(Streams.Phase.SETUP, 0, 0));
  }
}
