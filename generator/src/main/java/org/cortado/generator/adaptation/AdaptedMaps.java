package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.store.StoredValues;
import org.jspecify.annotations.Nullable;

/** Groups whose maps no longer change, with what adaptation has seen of each channel. */
public final class AdaptedMaps {
  private final List<ChannelGroup> groups;
  private final List<ChannelEstimate> estimates;
  private @Nullable List<StoredValues> stored;

  /** The estimates are those of each channel of each group in turn. */
  public AdaptedMaps(List<ChannelGroup> groups, List<ChannelEstimate> estimates) {
    this.groups = groups;
    this.estimates = List.copyOf(estimates);
  }

  public List<ChannelGroup> groups() {
    return groups;
  }

  public List<ChannelEstimate> estimates() {
    return estimates;
  }

  /** Whether adaptation has found no cross section, so that there is nothing to sample. */
  public boolean isEmpty() {
    return estimates.stream().allMatch(estimate -> estimate.mean() == 0);
  }

  /** Returns the tables of each group. They are put together once, however many checkpoints ask. */
  public List<StoredValues> save() {
    if (stored == null) {
      MapWorkspace rows = new MapWorkspace();
      StoredTables written = new StoredTables();
      Iterator<ChannelEstimate> next = estimates.iterator();
      stored = new ArrayList<>();
      for (ChannelGroup group : groups) {
        List<StoredValues> channels = new ArrayList<>();
        for (Channel channel : group.channels()) {
          channels.add(next.next().saveTo(StoredMap.of(channel, written, rows)));
        }
        stored.add(new StoredValues().put("channels", channels));
      }
    }
    return stored;
  }

  /** Gives the channels the tables of the file's groups, or refuses the file. */
  public static AdaptedMaps load(StoredValues file, List<ChannelGroup> groups) {
    List<StoredValues> saved = file.children("groups");
    StoredMap reader =
        new StoredMap(
            saved.stream().flatMap(group -> group.children("channels").stream()).toList());
    if (saved.size() != groups.size()) {
      throw StoredMap.otherLayout(file, "it has " + saved.size() + " groups, not " + groups.size());
    }
    List<ChannelEstimate> estimates = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Channel> channels = groups.get(g).channels();
      List<StoredValues> tables = saved.get(g).children("channels");
      if (tables.size() != channels.size()) {
        String name = groups.get(g).name();
        throw StoredMap.otherLayout(
            file,
            "it has %s channels for %s, not %s".formatted(tables.size(), name, channels.size()));
      }
      for (int k = 0; k < channels.size(); k++) {
        reader.load(tables.get(k), channels.get(k));
        ChannelEstimate estimate = ChannelEstimate.load(tables.get(k));
        file.require(estimate.cost() > 0, "estimate");
        estimates.add(estimate);
      }
    }
    AdaptedMaps maps = new AdaptedMaps(groups, estimates);
    file.require(!maps.isEmpty(), "groups");
    return maps;
  }
}
