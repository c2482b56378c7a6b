package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard.CsiMap;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;

/**
 * The judgements that shape a map: which peaks, poles and cuts it builds in. A stored grid fits
 * only the maps that it was adapted with, so {@code generator.legacy} overrides these for old
 * files.
 */
public class MapRules {
  /**
   * From this many outgoing particles on, few of the recursive map's first points pass usual cuts.
   */
  private static final int MANY = 6;

  /**
   * A pT distribution without a cut of its own turns over at about this share of the least mass of
   * a pair. It only sets where {@code PtAxis} puts its cells.
   */
  private static final double PT_OF_PAIR_MASS = 0.3;

  /** A cut on pT below this share of the least mass of a pair takes away next to nothing. */
  private static final double MINUTE_PT = 0.01;

  /** Whether the diagrams have poles for the forward map and double-double amplitudes. */
  public boolean followsLightPoles(Region region, Diagrams diagrams) {
    return LightPoles.exist(region, diagrams);
  }

  /** Whether the maps that these settings choose lose the digits of a light pole. */
  public boolean missesPoles(
      Integrator integrator, CsiMap choice, Region region, Diagrams diagrams) {
    boolean unfit =
        switch (integrator) {
          case RAMBO -> true;
          case RPG -> false;
          default -> choice == CsiMap.CHAIN || choice == CsiMap.HAAG;
        };
    return unfit && LightPoles.exist(region, diagrams);
  }

  /**
   * Whether a point must carry the mass that was drawn on this peak, as its momenta cannot hold it.
   */
  public boolean carriesMass(Diagrams.Propagator propagator) {
    return Model.isNarrow(propagator.mass(), propagator.width());
  }

  /** Whether so many particles go out that the recursive map alone learns too slowly. */
  public boolean hasManyParticles(Region region) {
    return Integer.bitCount(region.outgoing()) >= MANY;
  }

  /** Whether the mass of these legs is mapped as that of a written decay, with its far tail. */
  public boolean mapsAsDecay(Region region, int legs) {
    return region.subprocess().selection().decays().stream().anyMatch(pole -> pole.legs() == legs);
  }

  /**
   * Whether a peak is worth a Breit-Wigner shape of its own. It is not if two written decays below
   * it would both be far off their shells, as for a Z boson that makes two top quarks.
   */
  public boolean mapsPeak(Region region, int legs, Diagrams.Propagator propagator) {
    double[] masses = region.decayMasses(legs);
    return mapsAsDecay(region, legs)
        || carriesMass(propagator)
        || propagator.mass() > Arrays.stream(masses).limit(Math.max(0, masses.length - 1)).sum();
  }

  /**
   * Whether a particle on the line of these legs has a peak that events lie on, and that is mapped.
   */
  public final boolean hasMappedPeak(Region region, Diagrams diagrams, int legs) {
    return diagrams.propagators(legs).stream()
        .anyMatch(p -> region.resonates(legs, p) && mapsPeak(region, legs, p));
  }

  /**
   * The legs against which a pair's decay angle is mapped: those of the resonance that makes the
   * pair and one other part in every diagram, or else all outgoing legs. Where cuts act on the
   * pair's particles, angles in the laboratory matter more.
   */
  public OptionalInt motherOfHelicityAngle(Region region, Diagrams diagrams, int pair) {
    if (Integer.bitCount(pair) != 2
        || Region.legs(pair)
            .anyMatch(
                leg ->
                    region.ptMin(1 << leg) > 0 || Double.isFinite(region.rapidityMax(1 << leg)))) {
      return OptionalInt.empty();
    }
    OptionalInt resonance =
        diagrams.timelikeLines().stream()
            .mapToInt(Integer::intValue)
            .filter(line -> line != pair && (pair & ~line) == 0 && line != region.outgoing())
            .filter(
                line ->
                    diagrams
                        .branchings(line)
                        .equals(Set.of(Diagrams.Branching.of(pair, line & ~pair))))
            .filter(
                line -> diagrams.isInEveryDiagram(line) && hasMappedPeak(region, diagrams, line))
            .findFirst();
    return resonance.isEmpty() && isOneOfSeveralDecays(region, pair)
        ? OptionalInt.of(region.outgoing())
        : resonance;
  }

  /** A lone boson is mostly polarised along the beams, which the usual vertex follows. */
  private static boolean isOneOfSeveralDecays(Region region, int pair) {
    Set<Pole> decays = region.subprocess().selection().decays();
    return decays.stream().anyMatch(pole -> pole.legs() == pair)
        && decays.stream().anyMatch(pole -> (pole.legs() & pair) == 0);
  }

  /**
   * Whether this is one light quark that a beam parton can leave behind, with only its mass to keep
   * it from the beam line. It then stays soft and goes far forward, however hard the rest is.
   */
  public boolean isSpectator(Region region, Diagrams diagrams, int legs) {
    int id = Math.abs(region.subprocess().ids().get(Integer.numberOfTrailingZeros(legs)));
    return Integer.bitCount(legs) == 1
        && isLightQuark(id)
        && region.ptMin(legs) < region.lowestMass(legs)
        && Double.isInfinite(region.rapidityMax(legs))
        && Stream.of(legs | 1, (region.outgoing() & ~legs) | 1)
            .anyMatch(line -> !diagrams.propagators(line).isEmpty());
  }

  private static boolean isLightParton(int id) {
    return id == Pdg.GLUON || isLightQuark(id);
  }

  private static boolean isLightQuark(int id) {
    return Pdg.isQuark(id) && Math.abs(id) != Pdg.TOP;
  }

  /** Whether the chain map has regimes for the ladders along which two quarks scatter. */
  public boolean followsLadders() {
    return true;
  }

  /**
   * The pairs into which a gluon splits, and which only masses keep from being soft. Their pole
   * then lies in the mass of the pair, and not in the angle between the two.
   */
  public List<Integer> pairsWithoutPtCut(Region region, Diagrams diagrams) {
    return diagrams.timelikeLines().stream()
        .filter(
            pair ->
                Integer.bitCount(pair) == 2
                    && pair != region.outgoing()
                    && diagrams.propagators(pair).stream().anyMatch(p -> p.id() == Pdg.GLUON))
        .filter(
            pair ->
                Region.legs(pair)
                    .allMatch(
                        leg ->
                            isLightParton(region.subprocess().ids().get(leg))
                                && region.ptMin(1 << leg)
                                    < Math.max(
                                        region.subprocess().mass(leg),
                                        MINUTE_PT * region.lowestMass(pair))))
        .toList();
  }

  /** The least pT that the maps assume for the sum of several legs. */
  public double ptMinOfSum(Region region, int legs) {
    return region.bounds().sumPtMin(legs);
  }

  /** The cut on H_T that the chain map may build in. */
  public double htCut(Region region) {
    return region.bounds().htMin();
  }

  /** The pT at which a leg's distribution turns over if only the masses of its pairs are cut. */
  public double ptScaleOfPairs(Region region, int leg) {
    return PT_OF_PAIR_MASS
        * Region.legs(region.outgoing() & ~(1 << leg))
            .mapToDouble(
                other -> region.lowestMass(1 << leg | 1 << other) - region.lowestMass(1 << other))
            .max()
            .orElse(0);
  }

  /**
   * The objects of a chain map that are each the centre of a star layout, in which all others are
   * placed from it. They are the objects likely to be central: the heaviest, or else both ends of
   * the list.
   */
  public List<Integer> starCentres(List<Double> masses) {
    double heaviest = Collections.max(masses);
    return heaviest > 0 ? List.of(masses.indexOf(heaviest)) : List.of(0, masses.size() - 1);
  }

  /**
   * The resonances that may be objects of a chain map. A resonance inside a {@code certain} one,
   * which every diagram has, is already a part of that one's decay.
   */
  public List<Integer> chainResonances(List<Integer> resonances, List<Integer> certain) {
    return resonances.stream()
        .filter(legs -> certain.stream().noneMatch(c -> c != (int) legs && (legs & ~c) == 0))
        .toList();
  }
}
