package org.cortado.generator.grid;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.phasespace.PhaseSpaceMap;

/** A card holds only the names of cuts and scales in Java, so a grid knows them by their effect. */
public final class UserCodeProbe {
  /** So many points notice a change of the code that touches one event in a thousand. */
  private static final int DRAWS = 4000;

  private static final int STEP = 64;

  /** The same code gives the same sum, up to the order of the arithmetic. */
  private static final double ROUNDING = 1e-9;

  private UserCodeProbe() {}

  /** Refuses a section that was made with other code. The groups must have its tables by now. */
  public static void requireSameCode(
      GridSection section, List<ChannelGroup> groups, ThreadWorkspace workspace) {
    if (Math.abs(of(groups, workspace) / section.saved().real("codeProbe") - 1) > ROUNDING) {
      throw section
          .saved()
          .refusal("was made with other Java code under the same names of cuts and scales");
    }
  }

  /** The sum of the weights of some points, which are the same whenever the maps are. */
  public static double of(List<ChannelGroup> groups, ThreadWorkspace workspace) {
    List<Channel> channels = ChannelGroup.allChannels(groups);
    UniformRandomProvider random = RandomStreams.Fixed.USER_CODE_POINTS.open();
    double sum = 0;
    for (Channel channel : channels) {
      TrialBatch trials = workspace.trials(channel.integrand());
      PhaseSpaceMap.Sampler sampler = workspace.sampler(channel);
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
      TrialBatch trials,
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
