package org.cortado.generator.run;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Trials;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.phasespace.PhaseSpaceMap;

/** A card holds only the names of cuts and scales in Java, so a grid knows them by their effect. */
final class CodeProbe {
  private static final int DRAWS = 4000;

  private static final int STEP = 64;

  private CodeProbe() {}

  /** The sum of the weights of some points, which are the same whenever the maps are. */
  static double of(List<Channels> groups, Worker worker) {
    List<Channel> channels = groups.stream().flatMap(group -> group.list().stream()).toList();
    UniformRandomProvider random = new Streams(0).of(Streams.Phase.SETUP, 3, 0);
    double sum = 0;
    for (Channel channel : channels) {
      Trials trials = worker.trials(channel.source());
      PhaseSpaceMap.Sampler sampler = channel.map().sampler();
      for (int left = 1 + DRAWS / channels.size(); left > 0; ) {
        left -= fill(trials, channel, sampler, left, random);
        for (int i = 0; i < trials.size(); i++) {
          sum += trials.weight(i);
        }
      }
    }
    return sum;
  }

  /**
   * Grids hold the sum, so the order in which random numbers are used is part of their format. It
   * is that of single draws, whatever the size of a batch is elsewhere.
   */
  private static int fill(
      Trials trials,
      Channel channel,
      PhaseSpaceMap.Sampler sampler,
      int limit,
      UniformRandomProvider random) {
    trials.clear();
    int draws = 0;
    while (draws < limit && (draws % STEP != 0 || trials.size() < STEP)) {
      trials.add(channel, sampler, 1, random);
      draws++;
    }
    trials.weigh(channel, sampler, random);
    return draws;
  }
}
