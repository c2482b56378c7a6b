package org.cortado.generator.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cortado.generator.adaptation.AdaptedMaps;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.GridIntegral;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.NamedCrossSection;

/**
 * What a grid holds for the processes of one event file: its groups of subprocesses, each with its
 * maps, weights and cross section, and the counts of the integration.
 */
public record GridSection(StoredValues saved) {
  /**
   * Makes the section of some or all groups.
   *
   * @param sampler has integrated them; empty if they have no cross section
   * @param numbers of the groups, among the {@code groupCount} that all parts of the grid have
   * @param unweights whether the second stage was chosen for unweighting
   * @param userCode what {@link UserCodeProbe} measures, if the card has cuts or scales in Java
   */
  public static GridSection of(
      AdaptedMaps maps,
      Optional<RoundSampler> sampler,
      List<Integer> numbers,
      int groupCount,
      boolean unweights,
      OptionalDouble userCode) {
    List<StoredValues> groups = new ArrayList<>();
    List<StoredValues> histograms = sampler.map(RoundSampler::histograms).orElse(List.of());
    List<Integral> parts = sampler.map(own -> own.estimate().parts()).orElse(List.of());
    for (int g = 0; g < numbers.size(); g++) {
      StoredValues group =
          new StoredValues()
              .put("number", numbers.get(g))
              .put("name", maps.groups().get(g).name())
              .put("channels", maps.save().get(g).children("channels"));
      groups.add(
          sampler.isEmpty()
              ? Integral.ZERO.saveTo(group)
              : parts.get(g).saveTo(group).put("spectra", histograms.get(g)));
    }
    StoredValues counts =
        sampler
            .map(own -> own.saveCountsTo(new StoredValues()))
            .orElseGet(() -> new DrawCounts().saveTo(new StoredValues()).put("rounds", 0));
    counts.putTexts("doubts", sampler.map(own -> own.convergence().doubts()).orElse(List.of()));
    userCode.ifPresent(sum -> counts.putReals("codeProbe", sum));
    return assemble(
        counts,
        sampler.map(own -> own.estimate().total()).orElse(Integral.ZERO),
        groups,
        groupCount,
        unweights);
  }

  private static GridSection assemble(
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

  /**
   * Joins the parts of a section. They were integrated independently, so their cross sections add.
   */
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
    return assemble(counts, total, groups, count, first.unweights());
  }

  public List<StoredValues> groups() {
    return saved.children("groups");
  }

  /** The reasons not to trust the error of the integration. */
  public List<String> doubts() {
    return saved.texts("doubts");
  }

  public boolean unweights() {
    return saved.whole("unweights", 0, 1) == 1;
  }

  public Integral total() {
    return Integral.load(saved);
  }

  /** Gives a sampler the histograms of weights and the cross section that it starts from. */
  public void loadInto(RoundSampler sampler) {
    for (int g = 0; g < groups().size(); g++) {
      // A part of a grid in which nothing passed the cuts has seen no weights.
      if (groups().get(g).has("spectra")) {
        sampler.loadHistograms(g, groups().get(g).child("spectra"));
      }
    }
    sampler.startFrom(integral(), saved);
  }

  private GridIntegral integral() {
    return new GridIntegral(
        saved.whole("draws", 1, Long.MAX_VALUE / 2),
        total(),
        groups().stream().map(Integral::load).toList());
  }

  /** The cross section of each group. */
  public List<NamedCrossSection> parts() {
    return groups().stream().map(NamedCrossSection::load).toList();
  }
}
