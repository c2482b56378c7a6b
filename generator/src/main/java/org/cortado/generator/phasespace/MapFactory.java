package org.cortado.generator.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard.CsiMap;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.chain.ChainMap;
import org.cortado.generator.phasespace.chain.Clusterings;
import org.cortado.generator.phasespace.forward.ForwardMap;
import org.cortado.generator.phasespace.haag.HaagMap;
import org.cortado.generator.phasespace.recursive.RecursiveMap;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Diagrams;

/** Chooses the map for a channel, from its beams and diagrams. */
public final class MapFactory {
  /**
   * With more ways to form resonances than this, the recursive map is cheaper than a chain map for
   * each.
   */
  private static final int MAX_CLUSTERINGS = 8;

  /**
   * With more jets than this at a fixed energy, few of HAAG's points pass cuts on pT and rapidity.
   */
  private static final int MOST_FOR_HAAG = 4;

  private MapFactory() {}

  /**
   * Makes the map of the integrators {@code rpg} and {@code rambo}, for all colour flows at once.
   */
  public static PhaseSpaceMap forGroup(
      Integrator integrator, Region region, Diagrams diagrams, AdaptiveTables tables) {
    return integrator == Integrator.RAMBO && Integer.bitCount(region.outgoing()) > 1
        ? new Rambo(region, diagrams, tables)
        : recursive(region, diagrams, tables);
  }

  /** Makes the map of the integrator {@code csi} for one colour flow, from that flow's diagrams. */
  public static PhaseSpaceMap forFlow(
      CsiMap choice, Region region, Flow flow, Diagrams diagrams, AdaptiveTables tables) {
    return switch (choice) {
      case HAAG -> haag(region, flow, diagrams, tables);
      case RECURSIVE -> recursive(region, diagrams, tables);
      case CHAIN -> chain(region, diagrams, tables);
      case AUTO -> best(region, flow, diagrams, tables);
    };
  }

  /**
   * Makes the forward map for light poles, and else the recursive map. With many particles, flat
   * phase space is mixed in, so that some of the first points pass the cuts.
   */
  private static PhaseSpaceMap recursive(Region region, Diagrams diagrams, AdaptiveTables tables) {
    if (region.rules().followsLightPoles(region, diagrams)) {
      return new ForwardMap(region, diagrams, tables);
    }
    PhaseSpaceMap recursive = new RecursiveMap(region, diagrams, tables);
    return hasManyWithoutResonance(region, diagrams)
        ? MultiChannelMap.of(List.of(recursive, new Rambo(region, diagrams, tables)), tables)
        : recursive;
  }

  private static boolean hasManyWithoutResonance(Region region, Diagrams diagrams) {
    return region.rules().hasManyParticles(region)
        && diagrams.timelikeLines().stream()
            .filter(legs -> legs != region.outgoing() && diagrams.isInEveryDiagram(legs))
            .noneMatch(legs -> diagrams.propagators(legs).stream().anyMatch(p -> p.width() > 0));
  }

  private static PhaseSpaceMap haag(
      Region region, Flow flow, Diagrams diagrams, AdaptiveTables tables) {
    if (hasNarrowPeak(region, diagrams)) {
      throw new BadInputException(
          "csi_map: haag cannot follow a width below a millionth of the mass. Use csi_map: auto.");
    }
    return HaagMap.of(region, flow, diagrams, tables);
  }

  private static boolean hasNarrowPeak(Region region, Diagrams diagrams) {
    return diagrams.timelikeLines().stream()
        .flatMap(legs -> diagrams.propagators(legs).stream())
        .anyMatch(p -> p.width() > 0 && region.rules().carriesMass(p));
  }

  /** Applies the rules of {@code csi_map: auto}. */
  private static PhaseSpaceMap best(
      Region region, Flow flow, Diagrams diagrams, AdaptiveTables tables) {
    if (region.rules().followsLightPoles(region, diagrams)) {
      return recursive(region, diagrams, tables);
    }
    if (HaagMap.gainsFor(region, diagrams) && !hasNarrowPeak(region, diagrams)) {
      return forJets(region, flow, diagrams, tables);
    }
    if (region.rules().hasManyParticles(region)
        && diagrams.timelikeLines().isEmpty()
        && ChainMap.suitsFixedEnergy(region)) {
      return chainOfRadiation(region, diagrams, tables);
    }
    if (region.collider().isHadronic() && onlyMassesScreenPoles(region, diagrams)) {
      return new RecursiveMap(region, diagrams, tables);
    }
    List<List<Integer>> clusterings =
        region.collider().isHadronic() ? clusterings(region, diagrams) : List.of();
    return chains(
        clusterings.size() > MAX_CLUSTERINGS ? List.of() : clusterings, region, diagrams, tables);
  }

  /**
   * Makes a chain map for particles that only the beams radiate, which are almost independent in pT
   * and rapidity.
   */
  private static PhaseSpaceMap chainOfRadiation(
      Region region, Diagrams diagrams, AdaptiveTables tables) {
    List<Integer> legs = singleLegs(region);
    // The softest regime is flat in ln pT up to an eighth of each particle's share of the energy.
    double scale = Math.sqrt(region.collider().s()) / (8 * legs.size());
    return new ChainMap(region, diagrams, legs, scale, true, tables);
  }

  /**
   * Whether there are soft pairs, and no parton has a cut on its pT that matters. The recursive map
   * follows the t-channels of such a process far better than the chain map, which knows cuts
   * better.
   */
  private static boolean onlyMassesScreenPoles(Region region, Diagrams diagrams) {
    OptionalDouble lightest =
        region.rules().pairsWithoutPtCut(region, diagrams).stream()
            .mapToDouble(region::lowestMass)
            .min();
    return lightest.isPresent()
        && Region.legs(region.outgoing())
            .filter(leg -> region.particles().isColoured(region.subprocess().ids().get(leg)))
            .allMatch(leg -> region.ptMin(1 << leg) < lightest.getAsDouble() / 2);
  }

  private static List<Integer> singleLegs(Region region) {
    return Region.legs(region.outgoing()).mapToObj(leg -> 1 << leg).toList();
  }

  /** Chooses the map for massless partons at a fixed energy. */
  private static PhaseSpaceMap forJets(
      Region region, Flow flow, Diagrams diagrams, AdaptiveTables tables) {
    if (diagrams.isInEveryDiagram(region.outgoing())) {
      return HaagMap.of(region, flow, diagrams, tables);
    }
    if (Integer.bitCount(region.outgoing()) > MOST_FOR_HAAG && ChainMap.suitsFixedEnergy(region)) {
      return chain(region, diagrams, tables);
    }
    // Where the beams radiate too, each map fills in what the other misses.
    return MultiChannelMap.of(
        List.of(
            HaagMap.of(region, flow, diagrams, tables), new RecursiveMap(region, diagrams, tables)),
        tables);
  }

  private static PhaseSpaceMap chain(Region region, Diagrams diagrams, AdaptiveTables tables) {
    if (ChainMap.suitsFixedEnergy(region)) {
      List<Integer> legs = singleLegs(region);
      return new ChainMap(region, diagrams, legs, hardScale(region, diagrams, legs), true, tables);
    }
    if (!region.collider().isHadronic()) {
      throw new BadInputException(
          "csi_map: chain needs partons in both beams, or else three or more massless particles"
              + " with cuts on their pT and rapidity. Use csi_map: auto.");
    }
    return chains(clusterings(region, diagrams), region, diagrams, tables);
  }

  private static List<List<Integer>> clusterings(Region region, Diagrams diagrams) {
    return Clusterings.of(region, diagrams, MAX_CLUSTERINGS + 1);
  }

  /**
   * Mixes one chain map for each way to form resonances; with no way, makes the recursive map. Only
   * the first way gets several regimes, since each adds to the cost of every point.
   */
  private static PhaseSpaceMap chains(
      List<List<Integer>> clusterings, Region region, Diagrams diagrams, AdaptiveTables tables) {
    if (clusterings.isEmpty()) {
      return recursive(region, diagrams, tables);
    }
    List<PhaseSpaceMap> maps = new ArrayList<>();
    for (List<Integer> objects : clusterings) {
      if (objects.size() == 1) {
        maps.add(new RecursiveMap(region, diagrams, tables));
      } else {
        double scale = hardScale(region, diagrams, objects);
        maps.add(
            new ChainMap(
                region, diagrams, objects, scale, objects.equals(clusterings.get(0)), tables));
      }
    }
    return MultiChannelMap.of(maps, tables);
  }

  /**
   * The pT in GeV at which a chain map's softest regime starts to fall: twice the scale of the cuts
   * and 0.4 of the summed masses, added in quadrature. The factors only set where adaptation
   * starts.
   */
  private static double hardScale(Region region, Diagrams diagrams, List<Integer> objects) {
    double masses = objects.stream().mapToDouble(legs -> region.typicalMass(legs, diagrams)).sum();
    double cuts =
        Math.max(
            region.bounds().hardestPtMin(region.outgoing()),
            region.bounds().htMin() / objects.size());
    return Math.hypot(0.4 * masses, 2 * Math.max(cuts, region.softScale()));
  }
}
