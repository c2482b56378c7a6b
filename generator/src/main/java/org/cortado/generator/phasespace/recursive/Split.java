package org.cortado.generator.phasespace.recursive;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Azimuth;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;

/**
 * A phase-space vertex, the paper's S or T: a momentum splits in two.
 *
 * <p>It works with the share z of E + pz that the first part takes, and the azimuth of its relative
 * pT, so dPhi_2 = dz dphi / (16 pi^2) and nothing is boosted. z is linear in the polar angle from
 * beam b in the rest frame, and so in the t-channel's t.
 */
final class Split {
  /** Marks an s-channel vertex. */
  static final double NO_EXCHANGE = -1;

  private static final int MOTIONS = 6;

  final int index;
  final Node first;
  final Node second;

  /** The squared mass of the lightest particle between the first part and the rest of a ladder. */
  private final double exchange;

  private final double softness;
  private final double ptSquaredMin;
  private final boolean secondGoesFirst;

  /** E + pz over E - pz at the rapidity cuts of the two parts, if the momentum has no pT. */
  private final double firstSlope;

  private final double secondSlope;

  /** The same where the momentum counts as forward. */
  private final double forward;

  /** By the momentum's motion, if this is a resonance's decay to two legs; else just one. */
  private final Grid[] shares;

  /** As many; but none if the momentum has no pT to measure an angle from. */
  private final Azimuth[] azimuths;

  Split(
      int index,
      Node first,
      Node second,
      double exchange,
      boolean decay,
      Region region,
      Tables tables) {
    this.index = index;
    this.first = first;
    this.second = second;
    this.exchange = exchange;
    boolean whole = (first.legs | second.legs) == region.outgoing();
    ptSquaredMin =
        whole ? Math.pow(Math.max(region.ptMin(first.legs), region.ptMin(second.legs)), 2) : 0;
    softness = 0.25 * Math.pow(region.softScale(), 2);
    secondGoesFirst = second.resonates() && !first.resonates();
    double unbounded = Double.POSITIVE_INFINITY;
    firstSlope = whole ? Math.exp(2 * region.rapidityMax(first.legs)) : unbounded;
    secondSlope = whole ? Math.exp(2 * region.rapidityMax(second.legs)) : unbounded;
    double cut = Math.min(region.rapidityMax(first.legs), region.rapidityMax(second.legs));
    forward = Math.exp(2 * Math.max(0.5, Math.min(cut, 3) - 1.2));
    int cases = decay && first.isLeg() && second.isLeg() && cut < unbounded ? MOTIONS : 1;

    shares = Stream.generate(tables::grid).limit(cases).toArray(Grid[]::new);
    azimuths =
        Stream.generate(() -> tables.azimuth(5)).limit(whole ? 0 : cases).toArray(Azimuth[]::new);
  }

  /**
   * Backward, central or forward; slow or fast across the beam. The cuts bite differently in each.
   */
  private int motion(int parent, Forest.State state) {
    if (shares.length == 1) {
      return 0;
    }
    double ptSquared = state.px[parent] * state.px[parent] + state.py[parent] * state.py[parent];
    double slope = state.plus[parent] * state.plus[parent] / (state.s[parent] + ptSquared);
    return (slope > forward ? 2 : 0)
        + (slope * forward > 1 ? 2 : 0)
        + (2 * ptSquared > state.s[parent] ? 1 : 0);
  }

  /** Sets the momenta of both parts from that of {@code parent}. */
  boolean generate(int parent, Forest.State state, UniformRandomProvider random) {
    double s = state.s[parent];
    Node early = secondGoesFirst ? second : first;
    Node late = secondGoesFirst ? first : second;
    state.s[early.index] = early.sampleMass(random, room(s, late.lowestMass));
    state.s[late.index] = late.sampleMass(random, room(s, Math.sqrt(state.s[early.index])));
    if (!limit(parent, state)) {
      return false;
    }
    int motion = motion(parent, state);
    double u = shares[motion].sample(random);
    double range = state.zHigh - state.zLow;
    double z = state.zLow + u * range;
    if (exchange != NO_EXCHANGE) {
      double gap = gapToPole(parent, state);
      z = state.zHigh + gap - gap * Math.exp(u * Math.log(1 + range / gap));
    }
    double phi =
        azimuths.length == 0
            ? Math.PI * (2 * random.nextDouble() - 1)
            : azimuths[motion].sample(u, random);
    double kt =
        Math.sqrt(
            Math.max(0, (1 - z) * (z * s - state.s[first.index]) - z * state.s[second.index]));
    double px = state.px[parent];
    double py = state.py[parent];
    double pt = Math.sqrt(px * px + py * py);
    double alongX = pt > 0 ? px / pt : 1;
    double alongY = pt > 0 ? py / pt : 0;
    double cos = kt * Angles.cos(phi);
    double sin = kt * Angles.sin(phi);
    double kx = cos * alongX - sin * alongY;
    double ky = cos * alongY + sin * alongX;
    state.set(first.index, z * state.plus[parent], z * px + kx, z * py + ky);
    state.set(second.index, (1 - z) * state.plus[parent], (1 - z) * px - kx, (1 - z) * py - ky);
    return z > 0 && z < 1;
  }

  /** The density of both masses and of dPhi_2; a {@code credit} above 0 goes to the tables. */
  double density(int parent, Forest.State state, double credit) {
    if (!limit(parent, state)) {
      return 0;
    }
    double s = state.s[parent];
    Node early = secondGoesFirst ? second : first;
    Node late = secondGoesFirst ? first : second;
    double masses =
        early.massDensity(state.s[early.index], room(s, late.lowestMass), credit)
            * late.massDensity(
                state.s[late.index], room(s, Math.sqrt(state.s[early.index])), credit);
    double z = state.plus[first.index] / state.plus[parent];
    double width = state.zHigh - state.zLow;
    double u = (z - state.zLow) / width;
    if (exchange != NO_EXCHANGE) {
      double gap = gapToPole(parent, state);
      double distance = gap + Math.max(0, state.zHigh - z);
      double decades = Math.log(1 + width / gap);
      u = Math.log(distance / gap) / decades;
      width = distance * decades;
    }
    double angle = 1 / (2 * Math.PI);
    int motion = motion(parent, state);
    if (azimuths.length > 0) {
      double px = state.px[parent];
      double py = state.py[parent];
      double kx = state.px[first.index] - z * px;
      double ky = state.py[first.index] - z * py;
      double cos = (kx * px + ky * py) / Math.sqrt((kx * kx + ky * ky) * (px * px + py * py));
      angle = azimuths[motion].density(u, cos, credit);
    }
    return 16 * Math.PI * Math.PI * masses * angle * shares[motion].density(u, credit) / width;
  }

  private static double room(double s, double taken) {
    double left = Math.max(0, Math.sqrt(s) - taken);
    return left * left;
  }

  /** Sets the range of z that masses and cuts leave; false if it is empty. */
  private boolean limit(int parent, Forest.State state) {
    double s = state.s[parent];
    double a = state.s[first.index] + ptSquaredMin;
    double b = state.s[second.index] + ptSquaredMin;
    double root = Math.sqrt((s - a - b) * (s - a - b) - 4 * a * b);
    double plus = state.plus[parent];
    state.zLow = Math.max(2 * a / (s + a - b + root), first.plusMin / plus);
    state.zHigh = 1 - Math.max(2 * b / (s + b - a + root), second.plusMin / plus);
    if (firstSlope < Double.POSITIVE_INFINITY && state.s[first.index] == 0) {
      limitRapidity(s, plus, state.s[second.index], firstSlope, false, state);
    }
    if (secondSlope < Double.POSITIVE_INFINITY && state.s[second.index] == 0) {
      limitRapidity(s, plus, state.s[first.index], secondSlope, true, state);
    }
    return s > a + b && state.zHigh > state.zLow;
  }

  /**
   * With no pT, a massless part of share z has E + pz over E - pz = z plus^2 / ((1 - z) s - other).
   */
  private static void limitRapidity(
      double s, double plus, double other, double slope, boolean isSecond, Forest.State state) {
    double low = (s - other) / (s + plus * plus * slope);
    double high = (s - other) / (s + plus * plus / slope);
    state.zLow = Math.max(state.zLow, isSecond ? 1 - high : low);
    state.zHigh = Math.min(state.zHigh, isSecond ? 1 - low : high);
  }

  /** How far beyond the largest z the propagator 1 / (m^2 - t) has its pole, softened. */
  private double gapToPole(int parent, Forest.State state) {
    double slope = state.beamMinus * state.plus[parent];
    double least = exchange - state.s[second.index] + slope * (1 - state.zHigh);
    return (Math.max(least, 0) + softness) / slope;
  }
}
