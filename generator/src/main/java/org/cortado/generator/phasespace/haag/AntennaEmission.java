package org.cortado.generator.phasespace.haag;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;

/**
 * HAAG's basic step: a momentum Q of squared mass S emits a massless k and leaves R, of squared
 * mass s. With q the leg before k and b the beam that ends the antenna, the density is
 *
 * <pre>1 / (s (S - s))  (q.Q / q.k)  (b.Q / b.R)</pre>
 *
 * <p>which over all steps telescopes to the antenna function. In the rest frame of Q, q.k is linear
 * in x = sin^2(theta / 2) about q, and b.R in the cosine of the azimuth. The measure is
 *
 * <pre>(ds / 2 pi) (1 - s / S) dx dphi / (16 pi^2)</pre>
 */
final class AntennaEmission {
  /**
   * Where the amplitude has no pole, the map's is put this many ranges away, which leaves the
   * density flat to about one part in eight.
   */
  private static final double FAR = 8;

  private final int before;
  private final int leg;
  private final int end;
  private final boolean isLast;

  /** Whether Q is the whole collision, so that b lies on the polar axis. */
  private final boolean isWhole;

  private final boolean hasPoleBefore;
  private final boolean hasSoftPole;
  private final boolean hasPoleAtEnd;

  /**
   * The distance in GeV^2 that keeps poles off the limits where no cut does. It is a tenth of the
   * squared soft scale, so that it changes little where a cut does.
   */
  private final double softness;

  private final double lowestRest;
  private final double highestRest;

  /** The least S - s that the cuts allow. */
  private final double leastLoss;

  private final InvariantFloor beforeAndLeg;
  private final InvariantFloor beforeAndRest;
  private final InvariantFloor endAndLeg;
  private final InvariantFloor endAndRest;
  private final VegasGrid massGrid;
  private final VegasGrid polarGrid;
  private final VegasGrid azimuthGrid;

  /** Makes the step for the leg at index {@code place} of an antenna, whose ends are the beams. */
  AntennaEmission(
      Region region, AntennaPoles poles, int[] antenna, int place, AdaptiveTables tables) {
    leg = antenna[place];
    int last = antenna.length - 1;
    int rest = 0;
    for (int i = place + 1; i < last; i++) {
      rest |= 1 << antenna[i];
    }
    isLast = Integer.bitCount(rest) == 1;
    isWhole = (rest | 1 << leg) == region.outgoing();
    before = antenna[place - 1];
    end = antenna[last];
    hasPoleBefore = poles.between(before, leg);
    hasSoftPole = hasPoleBefore && poles.between(leg, antenna[place + 1]);
    hasPoleAtEnd = poles.between(antenna[last - 1], end);
    softness = 0.1 * Math.pow(region.softScale(), 2);
    lowestRest = Math.pow(region.lowestMass(rest), 2);
    highestRest = Math.pow(region.highestMass(rest), 2);
    leastLoss = InvariantFloor.of(region, leg, rest).constant();
    beforeAndLeg = InvariantFloor.of(region, before, 1 << leg);
    beforeAndRest = InvariantFloor.of(region, before, rest);
    endAndLeg = InvariantFloor.of(region, end, 1 << leg);
    endAndRest = InvariantFloor.of(region, end, rest);
    // The more legs are left, the less room they have near the limits, so the grids start out low
    // there. The power is capped, and 0.02 and 0.2 are added, so that the ends are still drawn.
    double power = Math.min(3, 0.5 * Integer.bitCount(rest));
    massGrid = tables.grid(u -> Math.pow(u * (hasSoftPole ? 1 - u : 1) + 0.02, power));
    polarGrid = tables.grid(u -> hasPoleBefore ? u + 0.2 : 1);
    azimuthGrid = tables.grid();
  }

  /** Takes the leg's momentum out of what is left; false if the cuts leave no room. */
  boolean generate(HaagWorkspace work, UniformRandomProvider random) {
    double s = 0;
    if (!isLast) {
      if (!limitMass(work)) {
        return false;
      }
      s = work.interval.sample(massGrid, random);
    }
    double share = 1 - s / work.leftSquared;
    if (!limitPolar(work, share)) {
      return false;
    }
    double x = work.interval.sample(polarGrid, random);
    if (isWhole) {
      double phi = Angles.uniform(random);
      work.along.set(0, 0, 0, before == 0 ? 1 : -1);
      work.across.set(0, 1, 0, 0);
      work.normal.set(0, 0, 1, 0);
      emit(work, share, x, Angles.cos(phi), Angles.sin(phi));
    } else {
      if (!limitAzimuth(work, share, x)) {
        return false;
      }
      work.arc.sample(azimuthGrid, random);
      double mass = Math.sqrt(work.leftSquared);
      work.along.directionAtRest(work.legs[before], work.left, mass);
      work.across.directionAtRest(work.legs[end], work.left, mass);
      work.normal.normalTo(work.along, work.across);
      work.across.normalTo(work.normal, work.along);
      emit(work, share, x, work.arc.cos, work.arc.sin);
    }
    work.left.subtract(work.legs[leg]);
    work.leftSquared = work.left.squared();
    return work.left.e > 0;
  }

  private void emit(HaagWorkspace work, double share, double x, double cos, double sin) {
    double mass = Math.sqrt(work.leftSquared);
    double energy = share * mass / 2;
    double along = energy * (1 - 2 * x);
    double kt = 2 * energy * Math.sqrt(x * (1 - x));
    FourVector k = work.legs[leg];
    k.set(
        energy,
        along * work.along.x + kt * (cos * work.across.x + sin * work.normal.x),
        along * work.along.y + kt * (cos * work.across.y + sin * work.normal.y),
        along * work.along.z + kt * (cos * work.across.z + sin * work.normal.z));
    k.boost(work.left, mass);
  }

  /**
   * The density of this step, which also takes the leg out of what is left. A {@code credit} above
   * 0 goes to the grids.
   */
  double density(HaagWorkspace work, double credit) {
    FourVector k = work.legs[leg];
    double s = isLast ? 0 : work.leftSquared - k.twiceDot(work.left);
    double share = 1 - s / work.leftSquared;
    double density = 16 * Math.PI * Math.PI / share;
    if (!isLast) {
      density *= limitMass(work) ? 2 * Math.PI * work.interval.density(massGrid, s, credit) : 0;
    }
    double x = k.twiceDot(work.legs[before]) / (share * work.left.twiceDot(work.legs[before]));
    density *= limitPolar(work, share) ? work.interval.density(polarGrid, x, credit) : 0;
    if (isWhole) {
      density /= 2 * Math.PI;
    } else {
      double y = k.twiceDot(work.legs[end]) / (share * work.left.twiceDot(work.legs[end]));
      density *= limitAzimuth(work, share, x) ? work.arc.density(azimuthGrid, y, credit) : 0;
    }
    work.left.subtract(k);
    work.leftSquared = s;
    return density;
  }

  private boolean limitMass(HaagWorkspace work) {
    double whole = work.leftSquared;
    return work.interval.set(
        lowestRest,
        Math.min(highestRest, whole - leastLoss),
        -softness,
        hasSoftPole ? whole + softness : FAR * whole);
  }

  private boolean limitPolar(HaagWorkspace work, double share) {
    FourVector q = work.legs[before];
    double total = q.twiceDot(work.left);
    double unit = 1 / (share * total);
    double low = beforeAndLeg.at(q) * unit;
    double high = Math.min(1, (total - beforeAndRest.at(q)) * unit);
    if (isWhole) {
      // The other beam is at x = 1, and S = 2 q.Q = 2 b.Q.
      low = Math.max(low, 1 - (total - endAndRest.at(work.legs[end])) * unit);
      high = Math.min(high, 1 - endAndLeg.at(work.legs[end]) * unit);
    }
    return work.interval.set(low, high, hasPoleBefore ? -softness * unit : -FAR, 1 + FAR);
  }

  private boolean limitAzimuth(HaagWorkspace work, double share, double x) {
    FourVector q = work.legs[before];
    FourVector b = work.legs[end];
    double total = b.twiceDot(work.left);
    double unit = 1 / (share * total);
    return work.arc.set(
        x,
        work.leftSquared * q.twiceDot(b) / (total * q.twiceDot(work.left)),
        endAndLeg.at(b) * unit,
        (total - endAndRest.at(b)) * unit,
        hasPoleAtEnd ? (total + softness) * unit : 1 + FAR);
  }
}
