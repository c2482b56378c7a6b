package org.cortado.generator.sampling;

import java.util.List;
import org.cortado.generator.store.StoredValues;

/** The weights that all groups have given so far, and their stored form. */
record RunStatistics(List<GroupStatistics> groups, PooledWeights pool) {
  List<StoredValues> histogramsOfGroups() {
    return groups.stream().map(GroupStatistics::saveHistograms).toList();
  }

  /** Saves all that a schedule follows from. */
  StoredValues saveHistograms() {
    return pool.saveTo(new StoredValues().put("spectra", histogramsOfGroups()));
  }

  void loadHistograms(StoredValues saved) {
    pool.load(saved);
    List<StoredValues> histograms = saved.children("spectra", groups.size());
    for (int g = 0; g < groups.size(); g++) {
      groups.get(g).loadHistograms(histograms.get(g));
    }
  }

  /** Adds each group's histograms, sums and largest weights. */
  StoredValues saveGroupsTo(StoredValues saved) {
    List<StoredValues> tails =
        groups.stream()
            .map(
                group ->
                    new StoredValues()
                        .putReals("largest", group.tail.save())
                        .put("passed", group.passed))
            .toList();
    return saved
        .put("tails", tails)
        .put("spectra", histogramsOfGroups())
        .putReals("sums", groups.stream().mapToDouble(group -> group.sum).toArray())
        .putReals("squares", groups.stream().mapToDouble(group -> group.squares).toArray());
  }

  void load(StoredValues saved) {
    loadHistograms(saved);
    double[] sums = saved.reals("sums", groups.size());
    double[] squares = saved.reals("squares", groups.size());
    List<StoredValues> tails = saved.children("tails", groups.size());
    for (int g = 0; g < groups.size(); g++) {
      GroupStatistics group = groups.get(g);
      group.sum = sums[g];
      group.squares = squares[g];
      group.tail.addAll(tails.get(g).reals("largest"));
      group.passed = tails.get(g).count("passed");
    }
  }
}
