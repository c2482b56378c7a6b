package org.cortado.generator.phasespace.forward;

import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * Some outgoing legs, with the density of their squared mass and the vertices that split them in
 * two: the forward map's phase-space current. They are the products of one line, or the end of a
 * t-channel ladder that has shed all other legs. The mass is drawn from an {@link EndpointDensity},
 * mixed with a {@link MassMap} if it has a resonance.
 */
final class Cluster {
  /**
   * Where no cut ends a pole at threshold, it is followed down to this share of the squared
   * threshold or soft scale. Each further decade would take points from the rest of the range.
   */
  private static final double NEAREST = 1e-6;

  private static final int CONTINUUM = 0;
  private static final int PEAKS = 1;

  final int index;
  final int legs;
  final boolean ladder;
  final List<ForwardVertex> vertices;
  final AdaptiveChoice choice;
  final double lowestMass;
  private final double highest;

  /** How far the pole lies below the least squared mass. */
  private final double gap;

  private final double softest;
  private final EndpointDensity continuum;
  private final MassMap peaks;
  private final AdaptiveChoice shapes;

  Cluster(
      int index,
      int legs,
      boolean ladder,
      List<ForwardVertex> vertices,
      Region region,
      Diagrams diagrams,
      AdaptiveTables tables) {
    this.index = index;
    this.legs = legs;
    this.ladder = ladder;
    this.vertices = List.copyOf(vertices);
    choice = tables.evenChoice(Math.max(1, vertices.size()));
    lowestMass = region.lowestMass(legs);
    highest = Math.pow(region.highestMass(legs), 2);
    Set<Diagrams.Propagator> propagators = ladder ? Set.of() : diagrams.propagators(legs);
    double pole =
        propagators.stream()
            .mapToDouble(Diagrams.Propagator::mass)
            .filter(mass -> mass <= lowestMass)
            .max()
            .orElse(ladder ? region.subprocess().mass(1) : 0);
    gap =
        Math.max(
            lowestMass * lowestMass - pole * pole,
            NEAREST * Math.pow(Math.max(lowestMass, region.softScale()), 2));
    softest = softestShare(region);
    continuum = new EndpointDensity(tables);
    peaks = new MassMap(region, legs, propagators, tables);
    // A resonance starts out with three quarters of the points.
    shapes = peaks.resonates() ? tables.choice(1, 3) : tables.evenChoice(1);
  }

  /**
   * About the least share of the energy that the cuts let a particle have. It is at most 1e-3, so
   * that soft poles are followed where no cut on the energy says how far.
   */
  static double softestShare(Region region) {
    double energy = region.collider().energy(0) + region.collider().energy(1);
    return Region.legs(region.outgoing())
        .mapToDouble(leg -> region.bounds().energyMin(leg) / energy)
        .filter(share -> share > 0)
        .reduce(1e-3, Math::min);
  }

  boolean isLeg() {
    return vertices.isEmpty();
  }

  boolean resonates() {
    return !isLeg() && peaks.resonates();
  }

  /** Draws a squared mass below the limit, or NaN if there is none. */
  double sampleMass(double limit, UniformRandomProvider random, Momenta out, int point) {
    double lowest = lowestMass * lowestMass;
    if (isLeg()) {
      return lowest;
    }
    double range = Math.min(limit, highest) - lowest;
    if (!(range > 0)) {
      return Double.NaN;
    }
    return shapes.sample(random) == PEAKS
        ? peaks.sample(random, limit, out, point)
        : lowest + range * continuum.sample(gap / range, softest, random);
  }

  /** The density of the squared mass against ds / 2 pi, which is 1 for a single leg. */
  double massDensity(double limit, Invariants invariants, double credit) {
    if (isLeg()) {
      return 1;
    }
    double s = invariants.s[index];
    double range = Math.min(limit, highest) - lowestMass * lowestMass;
    if (!(range > 0)) {
      return 0;
    }
    double u = (s - lowestMass * lowestMass) / range;
    double broad =
        shapes.probability(CONTINUUM) * continuum.density(u, gap / range, softest, 0) / range;
    double peaked =
        resonates()
            ? shapes.probability(PEAKS)
                * peaks.density(s, limit, 0, invariants.momenta, invariants.point)
            : 0;
    if (credit > 0) {
      double share = broad / (broad + peaked);
      shapes.credit(CONTINUUM, credit * share);
      continuum.density(u, gap / range, softest, credit * share);
      if (resonates()) {
        shapes.credit(PEAKS, credit * (1 - share));
        peaks.density(s, limit, credit * (1 - share), invariants.momenta, invariants.point);
      }
    }
    return 2 * Math.PI * (broad + peaked);
  }
}
