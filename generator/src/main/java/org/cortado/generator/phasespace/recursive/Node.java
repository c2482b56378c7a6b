package org.cortado.generator.phasespace.recursive;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.jspecify.annotations.Nullable;

/**
 * Some outgoing legs, and the ways to split them in two: a multi-channel of phase-space vertices.
 */
public final class Node {
  final int index;
  final int legs;
  final double lowestMass;
  final double plusMin;

  /** Null for a single leg, whose mass is fixed. */
  final @Nullable MassMap massMap;

  final Split[] splits;
  final Choice choice;

  Node(
      int index,
      int legs,
      Region region,
      @Nullable MassMap massMap,
      Split[] splits,
      Choice choice) {
    this.index = index;
    this.legs = legs;
    this.massMap = massMap;
    this.splits = splits;
    this.choice = choice;
    lowestMass = region.lowestMass(legs);
    plusMin = region.plusMin(legs);
  }

  public int legs() {
    return legs;
  }

  public boolean isLeg() {
    return massMap == null;
  }

  boolean resonates() {
    return massMap != null && massMap.resonates();
  }

  /** A squared mass below {@code limit}, or NaN if there is none. */
  public double sampleMass(UniformRandomProvider random, double limit) {
    return massMap == null ? lowestMass * lowestMass : massMap.sample(random, limit);
  }

  /** The density with respect to ds / 2 pi; 1 for a single leg. */
  public double massDensity(double s, double limit, double credit) {
    return massMap == null ? 1 : 2 * Math.PI * massMap.density(s, limit, credit);
  }
}
