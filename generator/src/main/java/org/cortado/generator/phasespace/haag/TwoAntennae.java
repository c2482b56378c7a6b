package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.current.Diagrams;
import org.jspecify.annotations.Nullable;

/**
 * A cycle that the beams cut into two open antennae. Their masses are drawn first, and then the
 * share z of E + pz that the first takes, with a pole wherever either would follow a beam. The
 * measure is ds1 ds2 / (2 pi)^2 dz dphi / (16 pi^2).
 */
final class TwoAntennae implements Radiator {
  /**
   * One antenna with its limits.
   *
   * @param mass null for a single leg
   * @param slope the least (E + pz) / (E - pz), and the least of its inverse
   */
  private record Half(
      Antenna antenna, @Nullable MassMap mass, double lowestMass, double plusMin, double slope) {
    static Half of(Antenna antenna, Region region, Diagrams diagrams, AdaptiveTables tables) {
      int legs = antenna.legs;
      return new Half(
          antenna,
          Integer.bitCount(legs) == 1
              ? null
              : new MassMap(region, legs, diagrams.propagators(legs), tables),
          region.lowestMass(legs),
          region.plusMin(legs),
          Math.exp(-2 * region.rapidityMax(legs)));
    }

    double sample(UniformRandomProvider random, double room) {
      return mass == null ? 0 : mass.sample(random, room * room);
    }

    double density(double s, double room, double credit) {
      return mass == null ? 1 : 2 * Math.PI * mass.density(s, room * room, credit);
    }

    /**
     * The antenna's least share of the light-cone component {@code total}, if its shares of that
     * and of the {@code other} component have this sum.
     */
    double leastShare(double sum, double total, double other) {
      return Math.max(plusMin / total, sum * slope * other / (total + slope * other));
    }
  }

  private final Half first;
  private final Half second;
  private final double ptSquaredMin;
  private final double softness;
  private final VegasGrid grid;

  TwoAntennae(
      Region region, Diagrams diagrams, Antenna first, Antenna second, AdaptiveTables tables) {
    this.first = Half.of(first, region, diagrams, tables);
    this.second = Half.of(second, region, diagrams, tables);
    ptSquaredMin = Math.pow(Math.max(region.ptMin(first.legs), region.ptMin(second.legs)), 2);
    // As in AntennaEmission, this keeps the poles off the limits where no cut does.
    softness = 0.1 * Math.pow(region.softScale(), 2);
    grid = tables.grid();
  }

  @Override
  public boolean generate(HaagWorkspace work, UniformRandomProvider random) {
    double s = work.plus() * work.minus();
    double s1 = first.sample(random, Math.sqrt(s) - second.lowestMass());
    double s2 = second.sample(random, Math.sqrt(s) - Math.sqrt(s1));
    if (!limit(work, s1, s2)) {
      return false;
    }
    double z = work.interval.sample(grid, random);
    double minusShare = 1 - z + (s1 - s2) / s;
    double pt = Math.sqrt(Math.max(0, z * minusShare * s - s1));
    double phi = Angles.uniform(random);
    double px = pt * Angles.cos(phi);
    double py = pt * Angles.sin(phi);
    place(work, z, minusShare, px, py);
    if (!first.antenna().generate(work, random)) {
      return false;
    }
    place(work, 1 - z, 1 - minusShare, -px, -py);
    return second.antenna().generate(work, random);
  }

  private static void place(
      HaagWorkspace work, double plusShare, double minusShare, double px, double py) {
    double plus = plusShare * work.plus();
    double minus = minusShare * work.minus();
    work.left.set((plus + minus) / 2, px, py, (plus - minus) / 2);
    work.leftSquared = work.left.squared();
  }

  @Override
  public double density(HaagWorkspace work, double credit) {
    work.gather(second.antenna().legs);
    double s2 = work.leftSquared;
    work.gather(first.antenna().legs);
    double s1 = work.leftSquared;
    double z = (work.left.e + work.left.z) / work.plus();
    if (!limit(work, s1, s2)) {
      return 0;
    }
    double rootS = Math.sqrt(work.plus() * work.minus());
    return 8
        * Math.PI
        * work.interval.density(grid, z, credit)
        * first.density(s1, rootS - second.lowestMass(), credit)
        * second.density(s2, rootS - Math.sqrt(s1), credit)
        * first.antenna().density(work, credit)
        * second.antenna().density(work, credit);
  }

  /** Sets the range of z; the first antenna's shares of E + pz and of E - pz have a fixed sum. */
  private boolean limit(HaagWorkspace work, double s1, double s2) {
    double plus = work.plus();
    double minus = work.minus();
    double s = plus * minus;
    double a = s1 + ptSquaredMin;
    double b = s2 + ptSquaredMin;
    double root = Math.sqrt((s - a - b) * (s - a - b) - 4 * a * b);
    double sum = 1 + (s1 - s2) / s;
    double low = Math.max(2 * a / (s + a - b + root), first.leastShare(sum, plus, minus));
    low = Math.max(low, sum - 1 + second.leastShare(2 - sum, minus, plus));
    double high = 1 - Math.max(2 * b / (s + b - a + root), second.leastShare(2 - sum, plus, minus));
    high = Math.min(high, sum - first.leastShare(sum, minus, plus));
    double gap = softness / s;
    return s > a + b
        && work.interval.set(low, high, Math.max(0, sum - 1) - gap, Math.min(1, sum) + gap);
  }
}
