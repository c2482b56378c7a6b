package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.adaptation.StoredMap;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ChannelGroup;
import org.cortado.generator.store.StoredValues;

/** The adapted maps of some groups, with their estimates, as grids and checkpoints hold them. */
final class StoredMaps {
  private StoredMaps() {}

  /** One record for each group. The estimates are for each channel of each group in turn. */
  static List<StoredValues> of(List<ChannelGroup> groups, List<ChannelEstimate> estimates) {
    List<StoredValues> saved = new ArrayList<>();
    Iterator<ChannelEstimate> next = estimates.iterator();
    for (ChannelGroup group : groups) {
      List<StoredValues> channels = new ArrayList<>();
      for (Channel channel : group.channels()) {
        channels.add(next.next().saveTo(StoredMap.of(channel)));
      }
      saved.add(new StoredValues().put("channels", channels));
    }
    return saved;
  }

  /** Gives the channels the tables of the record's groups, and returns their estimates. */
  static List<ChannelEstimate> load(StoredValues file, List<ChannelGroup> groups) {
    List<StoredValues> saved = file.children("groups");
    if (saved.size() != groups.size()) {
      throw StoredMap.otherLayout(file, "it has " + saved.size() + " groups, not " + groups.size());
    }
    List<ChannelEstimate> estimates = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Channel> channels = groups.get(g).channels();
      List<StoredValues> tables = saved.get(g).children("channels");
      if (tables.size() != channels.size()) {
        String name = groups.get(g).integrand().group().name();
        throw StoredMap.otherLayout(
            file,
            "it has %s channels for %s, not %s".formatted(tables.size(), name, channels.size()));
      }
      for (int k = 0; k < channels.size(); k++) {
        StoredMap.load(tables.get(k), channels.get(k));
        ChannelEstimate estimate = ChannelEstimate.load(tables.get(k));
        file.require(estimate.cost() > 0, "estimate");
        estimates.add(estimate);
      }
    }
    return estimates;
  }
}
