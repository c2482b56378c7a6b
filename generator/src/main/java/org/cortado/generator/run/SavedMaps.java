package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cortado.generator.adaptation.Estimate;
import org.cortado.generator.adaptation.SavedMap;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.store.Saved;

/** The adapted maps of some groups, with their estimates, as grids and checkpoints hold them. */
final class SavedMaps {
  private SavedMaps() {}

  /** One record for each group. The estimates are for each channel of each group in turn. */
  static List<Saved> of(List<Channels> groups, List<Estimate> estimates) {
    List<Saved> saved = new ArrayList<>();
    Iterator<Estimate> next = estimates.iterator();
    for (Channels group : groups) {
      List<Saved> channels = new ArrayList<>();
      for (Channel channel : group.list()) {
        channels.add(next.next().saveTo(SavedMap.of(channel)));
      }
      saved.add(new Saved().put("channels", channels));
    }
    return saved;
  }

  /** Gives the channels the tables of the record's groups, and returns their estimates. */
  static List<Estimate> load(Saved file, List<Channels> groups) {
    List<Saved> saved = file.children("groups");
    if (saved.size() != groups.size()) {
      throw SavedMap.otherLayout(file, "it has " + saved.size() + " groups, not " + groups.size());
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Channel> channels = groups.get(g).list();
      List<Saved> tables = saved.get(g).children("channels");
      if (tables.size() != channels.size()) {
        String name = groups.get(g).source().group().name();
        throw SavedMap.otherLayout(
            file,
            "it has %s channels for %s, not %s".formatted(tables.size(), name, channels.size()));
      }
      for (int k = 0; k < channels.size(); k++) {
        SavedMap.load(tables.get(k), channels.get(k));
        Estimate estimate = Estimate.load(tables.get(k));
        file.require(estimate.cost() > 0, "estimate");
        estimates.add(estimate);
      }
    }
    return estimates;
  }
}
