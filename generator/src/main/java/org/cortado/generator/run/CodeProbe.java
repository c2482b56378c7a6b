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
        left -= trials.draw(channel, sampler, left, random);
        for (int i = 0; i < trials.size(); i++) {
          sum += trials.weight(i);
        }
      }
    }
    return sum;
  }
}
