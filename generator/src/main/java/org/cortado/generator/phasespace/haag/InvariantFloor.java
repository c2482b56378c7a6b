package org.cortado.generator.phasespace.haag;

import org.cortado.generator.phasespace.Region;

/** The least 2 p.Q that the cuts allow, for a leg p and the sum Q of some outgoing legs. */
record InvariantFloor(double constant, double slope) {
  /**
   * Finds the floor from the cuts. If p is a beam of energy E, then 2 p.k = 2 E (k0 -+ kz), which
   * is never below the squared pT of k.
   */
  static InvariantFloor of(Region region, int leg, int others) {
    boolean beam = leg < 2;
    double constant =
        Region.legs(others)
            .mapToDouble(j -> beam ? region.ptMin(1 << j) : region.lowestMass(1 << leg | 1 << j))
            .map(least -> least * least)
            .sum();
    return new InvariantFloor(constant, beam ? 2 * region.plusMin(others) : 0);
  }

  double at(FourVector p) {
    return Math.max(constant, slope * p.e);
  }
}
