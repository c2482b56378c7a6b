package org.cortado.validation.bias;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.adaptation.Adaptation;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Roulette;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.setup.Setup;
import org.cortado.generator.setup.SetupRules;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.validation.plain.Antennae;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.Measurement;

/**
 * Integrates the Parke-Taylor formula in place of the amplitudes, with the generator's own adapted
 * maps, cuts, flux and parton densities.
 */
public final class AntennaIntegral {
  private AntennaIntegral() {}

  /** Takes a card of gluons alone, and the draws for each channel. */
  public static Measurement of(RunCard card, long draws) {
    Setup setup = new Setup(RunInputs.open(card, Progress.SILENT), new SetupRules());
    RandomStreams streams = new RandomStreams(card.seed());
    try (WorkerPool workers = new WorkerPool(1)) {
      List<ChannelGroup> groups = setup.build(card, workers, Progress.SILENT);
      Supplier<ThreadWorkspace> workspaces = setup.workspaces(groups);
      new Adaptation(
              groups,
              new AdaptationTarget.Precision(0.01, Double.POSITIVE_INFINITY),
              workers,
              workspaces,
              streams)
          .run(
              new Adaptation.Listener() {
                @Override
                public boolean advance(double fraction) {
                  return true;
                }

                @Override
                public void begin(String stage) {}
              });
      UniformRandomProvider random = streams.sampling(0, 0);
      return ChannelGroup.allChannels(groups).stream()
          .map(channel -> of(channel, draws, workspaces.get(), random))
          .reduce(Measurement::plus)
          .orElseThrow();
    }
  }

  private static Measurement of(
      Channel channel, long draws, ThreadWorkspace workspace, UniformRandomProvider random) {
    Flow flow = ((SquaredAmplitude.Ordered) channel.squaredAmplitude()).flow();
    List<Integer> order = Stream.iterate(0, flow::next).limit(flow.legs()).toList();
    double[] sums = new double[2];
    // A roulette sees each weight without its amplitude, and this one has no amplitude computed.
    Roulette antennae =
        (points, factors, probabilities) -> {
          for (int i = 0; i < points.size(); i++) {
            double weight =
                factors[i] * new Antennae(momenta(points.momenta(), i, order)).ordered();
            sums[0] += weight;
            sums[1] += weight * weight;
            probabilities[i] = 0;
          }
        };
    PhaseSpaceMap.Sampler sampler = workspace.sampler(channel);
    for (long left = draws; left > 0; ) {
      left -=
          workspace
              .trials(channel.integrand())
              .draw(channel, sampler, Optional.of(antennae), left, random);
    }
    return Measurement.ofSums(sums[0], sums[1], draws);
  }

  private static List<FourMomentum> momenta(Momenta all, int i, List<Integer> order) {
    return order.stream()
        .map(
            leg ->
                new FourMomentum(
                    all.energy(leg)[i], all.px(leg)[i], all.py(leg)[i], all.pz(leg)[i]))
        .toList();
  }
}
