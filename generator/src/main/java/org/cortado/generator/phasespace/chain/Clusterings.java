package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;

/** The ways to group the outgoing legs into the objects of a {@link ChainMap}. */
public final class Clusterings {
  private Clusterings() {}

  /**
   * Finds each set of resonances that do not overlap and to which none can be added, with the legs
   * that are left over as objects of their own. A search ends after {@code limit} have been found.
   */
  public static List<List<Integer>> of(Region region, Diagrams diagrams, int limit) {
    List<Integer> resonances =
        diagrams.timelikeLines().stream()
            .filter(legs -> region.rules().hasMappedPeak(region, diagrams, legs))
            .toList();
    Set<List<Integer>> found = new LinkedHashSet<>(of(resonances, region, diagrams, limit));
    // Where a photon shares the line of a Z boson, its pole is that of two collinear particles.
    List<Integer> heavy =
        resonances.stream().filter(legs -> !reachesMasslessPole(region, diagrams, legs)).toList();
    found.addAll(of(heavy, region, diagrams, limit));
    // A soft pair is an object too, unless that makes too many ways.
    List<Integer> withPairs =
        Stream.concat(
                resonances.stream(), region.rules().pairsWithoutPtCut(region, diagrams).stream())
            .distinct()
            .toList();
    List<List<Integer>> paired =
        withPairs.equals(resonances) ? List.of() : of(withPairs, region, diagrams, limit);
    if (found.size() + paired.size() < limit) {
      found.addAll(paired);
    }
    return List.copyOf(found);
  }

  private static List<List<Integer>> of(
      List<Integer> resonances, Region region, Diagrams diagrams, int limit) {
    List<List<Integer>> found = new ArrayList<>();
    List<Integer> certain = resonances.stream().filter(diagrams::isInEveryDiagram).toList();
    search(
        region.rules().chainResonances(resonances, certain),
        0,
        List.of(),
        region.outgoing(),
        limit,
        found);
    return found.stream()
        .filter(
            objects ->
                certain.stream().allMatch(c -> objects.stream().anyMatch(o -> (c & ~o) == 0)))
        .toList();
  }

  /**
   * Whether a pair has a massless propagator, and the cuts let its mass fall below a third of the
   * resonance's, where that pole matters beside the peak.
   */
  private static boolean reachesMasslessPole(Region region, Diagrams diagrams, int legs) {
    DoubleSummaryStatistics masses =
        diagrams.propagators(legs).stream()
            .mapToDouble(Diagrams.Propagator::mass)
            .summaryStatistics();
    return Integer.bitCount(legs) == 2
        && legs != region.outgoing()
        && masses.getMin() == 0
        && region.lowestMass(legs) < masses.getMax() / 3;
  }

  private static void search(
      List<Integer> resonances,
      int from,
      List<Integer> chosen,
      int left,
      int limit,
      List<List<Integer>> found) {
    if (resonances.stream().noneMatch(legs -> (legs & ~left) == 0)) {
      found.add(Stream.concat(chosen.stream(), Region.legs(left).mapToObj(i -> 1 << i)).toList());
    }
    for (int i = from; i < resonances.size() && found.size() < limit; i++) {
      int legs = resonances.get(i);
      if ((legs & ~left) == 0) {
        List<Integer> longer = Stream.concat(chosen.stream(), Stream.of(legs)).toList();
        search(resonances, i + 1, longer, left & ~legs, limit, found);
      }
    }
  }
}
