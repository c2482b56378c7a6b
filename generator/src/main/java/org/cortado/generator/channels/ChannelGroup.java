package org.cortado.generator.channels;

import java.util.List;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.secondstage.SecondStage;

/** The channels of one group of subprocesses, and the second stage that they share. */
public record ChannelGroup(
    GroupIntegrand integrand, List<Channel> channels, SecondStage secondStage) {
  /** The name of the group, as summaries and stored files give it. */
  public String name() {
    return integrand.group().name();
  }

  /** Lists the channels of each group in turn. */
  public static List<Channel> allChannels(List<ChannelGroup> groups) {
    return groups.stream().flatMap(group -> group.channels.stream()).toList();
  }
}
