package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;

/**
 * Says which tables of different chain maps do the same job. The pT of a gluon between two other
 * gluons, say, is much the same in every flow and subprocess with as many objects.
 */
final class ChainRoles {
  private final Region region;
  private final List<Regime> regimes;
  private final AdaptiveTables tables;

  /** A hash of what all tables of the map have in common. */
  private final int setting;

  /** For each object, a hash of its kind, its cuts and its poles with the beams. */
  private final int[] traits;

  ChainRoles(
      Region region,
      Diagrams diagrams,
      List<Integer> objects,
      List<Regime> regimes,
      AdaptiveTables tables) {
    this.region = region;
    this.regimes = regimes;
    this.tables = tables;
    double masses = objects.stream().mapToDouble(legs -> region.typicalMass(legs, diagrams)).sum();
    setting =
        List.of(objects.size(), Math.round(masses / MASS_STEP), Math.min(regimes.size(), 2))
            .hashCode();
    traits = objects.stream().mapToInt(legs -> traits(diagrams, legs).hashCode()).toArray();
  }

  /** Masses that differ by much less than this many GeV, as those of leptons do, count as equal. */
  private static final double MASS_STEP = 10;

  private List<Object> traits(Diagrams diagrams, int legs) {
    int id = region.subprocess().ids().get(Integer.numberOfTrailingZeros(legs));
    return List.of(
        Integer.bitCount(legs),
        Integer.bitCount(legs) == 1 && region.particles().isFermion(id),
        Region.legs(legs)
            .anyMatch(leg -> region.particles().isColoured(region.subprocess().ids().get(leg))),
        Math.round(region.typicalMass(legs, diagrams) / MASS_STEP),
        region.ptMin(legs),
        region.rapidityMax(legs),
        exchanges(diagrams, legs | 1),
        exchanges(diagrams, (region.outgoing() & ~legs) | 1));
  }

  /** One bit each for a fermion, a massless boson and a massive boson on a t-channel line. */
  private int exchanges(Diagrams diagrams, int line) {
    int kinds = 0;
    for (Diagrams.Propagator propagator : diagrams.propagators(line)) {
      kinds |= region.particles().isFermion(propagator.id()) ? 1 : propagator.mass() == 0 ? 2 : 4;
    }
    return kinds;
  }

  /**
   * The makers of a factor's tables, one for each regime.
   *
   * @param job tells the factor from others of the same two objects
   */
  List<AdaptiveTables> ofFactor(List<?> job, int first, int second) {
    return byRegime(
        regime ->
            List.of(
                job,
                traits[first],
                traits[second],
                regime.hardScales().get(first).equals(regimes.get(0).hardScales().get(first)),
                regime.spectator() == first,
                regime.spectator() == second,
                regime.ladder().indexOf(first),
                regime.ladder().indexOf(second)));
  }

  /** The makers of tables that belong to no object, one for each regime. */
  List<AdaptiveTables> ofWhole(String job) {
    List<Boolean> quarks =
        region.subprocess().ids().stream().limit(2).map(region.particles()::isFermion).toList();
    return byRegime(regime -> List.of(job, quarks));
  }

  /**
   * A hash of what takes the recoil in a layout and what leads, and of how many of its links have a
   * pole.
   */
  int ofLayout(ChainLayout layout, ChainFactors factors) {
    return List.of(
            sumOfTraits(layout.recoil),
            sumOfTraits(layout.leader),
            factors.collinearSteps(layout),
            Region.legs(layout.leader)
                .anyMatch(
                    leader ->
                        Region.legs(layout.recoil)
                            .anyMatch(recoil -> factors.areCollinear(leader, recoil))))
        .hashCode();
  }

  private int sumOfTraits(int objects) {
    return Region.legs(objects).map(object -> traits[object]).sum();
  }

  private List<AdaptiveTables> byRegime(Function<Regime, List<?>> job) {
    List<AdaptiveTables> makers = new ArrayList<>();
    for (Regime regime : regimes) {
      makers.add(
          tables.inRole(
              List.of(
                  setting,
                  regime.spectator() != Regime.NO_SPECTATOR
                      ? -2
                      : regime.ladder().isEmpty() ? makers.size() : -1,
                  job.apply(regime))));
    }
    return makers;
  }
}
