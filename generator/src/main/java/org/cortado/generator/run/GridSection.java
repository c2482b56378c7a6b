package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.GridIntegral;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.StoredValues;

/**
 * What a grid holds for the processes of one event file: its groups of subprocesses, each with its
 * maps, weights and cross section, and the counts of the integration.
 */
record GridSection(StoredValues saved) {
  /**
   * Some or all groups.
   *
   * @param counts of draws and rounds
   * @param groupCount how many there are in all parts of the grid
   * @param unweights whether the second stage was chosen for unweighting
   */
  static GridSection of(
      StoredValues counts,
      Integral total,
      List<StoredValues> groups,
      long groupCount,
      boolean unweights) {
    return new GridSection(
        total
            .saveTo(counts)
            .put("groups", groups)
            .put("groupCount", groupCount)
            .put("unweights", unweights ? 1 : 0));
  }

  /** The counts of an integration that drew nothing. */
  static StoredValues noCounts() {
    return new DrawCounts().saveTo(new StoredValues()).put("rounds", 0);
  }

  /** The parts were integrated independently, so their cross sections add. */
  static GridSection join(List<GridSection> parts) {
    GridSection first = parts.get(0);
    List<StoredValues> groups = new ArrayList<>();
    DrawCounts drawCounts = new DrawCounts();
    Integral total = Integral.ZERO;
    long rounds = 0;
    List<String> doubts = new ArrayList<>();
    for (GridSection part : parts) {
      groups.addAll(part.groups());
      drawCounts.add(part.saved);
      doubts.addAll(part.doubts());
      total = total.plus(part.total());
      rounds = Math.max(rounds, part.saved.count("rounds"));
    }
    groups.sort(Comparator.comparingLong(group -> group.count("number")));
    long count = first.saved.count("groupCount");
    boolean complete = groups.size() == count;
    for (int g = 0; g < groups.size(); g++) {
      complete &= groups.get(g).count("number") == g;
    }
    if (!complete) {
      throw first.saved.refusal(
          "and the other parts do not have each group of subprocesses once, as if from several releases");
    }
    StoredValues counts =
        drawCounts.saveTo(new StoredValues()).put("rounds", rounds).putTexts("doubts", doubts);
    return of(counts, total, groups, count, first.unweights());
  }

  List<StoredValues> groups() {
    return saved.children("groups");
  }

  /** The reasons not to trust the error of the integration. */
  List<String> doubts() {
    return saved.texts("doubts");
  }

  boolean unweights() {
    return saved.whole("unweights", 0, 1) == 1;
  }

  Integral total() {
    return Integral.load(saved);
  }

  GridIntegral start() {
    return new GridIntegral(
        saved.whole("draws", 1, Long.MAX_VALUE / 2),
        total(),
        groups().stream().map(Integral::load).toList());
  }

  /** The groups' cross sections, the largest first. */
  List<Summary.NamedCrossSection> parts() {
    return groups().stream()
        .map(StoredSummary::part)
        .sorted(Summary.NamedCrossSection.LARGEST_FIRST)
        .toList();
  }
}
