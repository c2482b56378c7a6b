package org.cortado.generator.phasespace.recursive;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.AzimuthHistogram;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.simd.RowArithmetic;

/**
 * A phase-space vertex, the paper's S or T: a momentum splits in two.
 *
 * <p>It works with the share z of E + pz that the first part takes, and the azimuth of its relative
 * pT, so dPhi_2 = dz dphi / (16 pi^2) and nothing is boosted. z is linear in the polar angle from
 * beam b in the rest frame, and so in the t-channel's t.
 */
final class PhaseSpaceVertex {
  /** Marks an s-channel vertex. */
  static final double NO_EXCHANGE = -1;

  final PhaseSpaceCurrent first;
  final PhaseSpaceCurrent second;

  /** The squared mass of the lightest particle between the first part and the rest of a ladder. */
  private final double exchange;

  private final double softness;
  private final ShareRange range;
  private final MotionClasses motions;

  /** The parts in the order in which their masses are drawn. */
  private final PhaseSpaceCurrent early;

  private final PhaseSpaceCurrent late;

  /** By the momentum's motion. */
  private final VegasGrid[] shares;

  /** As many; but none if the momentum has no pT to measure an angle from. */
  private final AzimuthHistogram[] azimuths;

  PhaseSpaceVertex(
      PhaseSpaceCurrent first,
      PhaseSpaceCurrent second,
      double exchange,
      boolean decay,
      Region region,
      AdaptiveTables tables) {
    this.first = first;
    this.second = second;
    this.exchange = exchange;
    boolean whole = (first.legs | second.legs) == region.outgoing();
    range = new ShareRange(first, second, region);
    motions = MotionClasses.of(first, second, decay, region);
    softness = 0.25 * Math.pow(region.softScale(), 2);
    boolean secondGoesFirst = second.resonates() && !first.resonates();
    early = secondGoesFirst ? second : first;
    late = secondGoesFirst ? first : second;
    shares = Stream.generate(tables::grid).limit(motions.count()).toArray(VegasGrid[]::new);
    azimuths =
        Stream.generate(() -> tables.azimuth(5))
            .limit(whole ? 0 : motions.count())
            .toArray(AzimuthHistogram[]::new);
  }

  /** Sets the momenta of both parts from that of the parent; returns the points that have room. */
  PointsInDraw generate(CurrentRows parent, PointsInDraw all, ForestRows lines) {
    early.sampleMasses(all, roomOfEarly(parent, all.points(), lines), lines.of(early).s);
    late.sampleMasses(all, roomOfLate(parent, all.points(), lines), lines.of(late).s);
    range.find(parent, all.points(), lines);
    for (int i : all.points()) {
      all.require(i, lines.zWidth[i] > 0);
    }
    PointsInDraw draws = all.surviving();
    UniformRandomProvider random = draws.random();
    int[] motion = motions.sort(parent, draws.points(), lines);
    for (int i : draws.points()) {
      lines.place[i] = shares[motion[i]].sample(random);
    }
    for (int i : draws.points()) {
      lines.angle[i] =
          azimuths.length == 0
              ? Angles.uniform(random)
              : azimuths[motion[i]].sample(lines.place[i], random);
    }
    for (int i : draws.points()) {
      double z = lines.zLow[i] + lines.place[i] * lines.zWidth[i];
      if (exchange != NO_EXCHANGE) {
        double gap = gapToPole(parent, i, lines);
        double distance = gap * Math.exp(lines.place[i] * Math.log(1 + lines.zWidth[i] / gap));
        z = lines.zLow[i] + lines.zWidth[i] + gap - distance;
      }
      lines.z[i] = z;
      draws.require(i, z > 0 && z < 1);
    }
    place(parent, draws.points(), lines);
    return draws;
  }

  private void place(CurrentRows parent, int[] points, ForestRows lines) {
    CurrentRows a = lines.of(first);
    CurrentRows b = lines.of(second);
    for (int i : points) {
      double z = lines.z[i];
      double kt = Math.sqrt(Math.max(0, (1 - z) * (z * parent.s[i] - a.s[i]) - z * b.s[i]));
      a.px[i] = kt * Angles.cos(lines.angle[i]);
      a.py[i] = kt * Angles.sin(lines.angle[i]);
    }
    for (int i : points) {
      double z = lines.z[i];
      double px = parent.px[i];
      double py = parent.py[i];
      double pt = Math.sqrt(px * px + py * py);
      double alongX = pt > 0 ? px / pt : 1;
      double alongY = pt > 0 ? py / pt : 0;
      double kx = a.px[i] * alongX - a.py[i] * alongY;
      double ky = a.px[i] * alongY + a.py[i] * alongX;
      a.plus[i] = z * parent.plus[i];
      a.px[i] = z * px + kx;
      a.py[i] = z * py + ky;
      b.plus[i] = (1 - z) * parent.plus[i];
      b.px[i] = (1 - z) * px - kx;
      b.py[i] = (1 - z) * py - ky;
    }
  }

  /** Leaves as the term the density of both masses, of dPhi_2, and of all inside the parts. */
  void evaluate(CurrentRows parent, int[] points, ForestRows lines) {
    int size = points.length;
    double[] term = lines.term;
    range.find(parent, points, lines);
    locateShares(parent, size, lines);
    int[] motion = motions.sort(parent, points, lines);
    for (int i = 0; i < size; i++) {
      term[i] *= shares[motion[i]].density(lines.place[i]);
    }
    if (azimuths.length == 0) {
      RowArithmetic.scale(term, 1 / (2 * Math.PI), size);
    } else {
      locateAngles(parent, size, lines);
      for (int i = 0; i < size; i++) {
        term[i] *= azimuths[motion[i]].density(lines.place[i], lines.angle[i], 0);
      }
    }
    early.multiplyByMassDensity(
        term, lines.of(early).s, roomOfEarly(parent, points, lines), lines.momenta);
    late.multiplyByMassDensity(
        term, lines.of(late).s, roomOfLate(parent, points, lines), lines.momenta);
    double[] a = lines.of(first).density;
    double[] b = lines.of(second).density;
    for (int i = 0; i < size; i++) {
      term[i] = lines.zWidth[i] > 0 ? 16 * Math.PI * Math.PI * term[i] * a[i] * b[i] : 0;
    }
  }

  /** After {@link #evaluate}, and with the term turned into this split's credit. */
  void credit(CurrentRows parent, int size, ForestRows lines) {
    double[] credits = lines.term;
    for (int i = 0; i < size; i++) {
      shares[lines.motion[i]].density(lines.place[i], credits[i]);
      if (azimuths.length > 0) {
        azimuths[lines.motion[i]].density(lines.place[i], lines.angle[i], credits[i]);
      }
    }
    int[] points = PointsInDraw.firstPoints(size);
    early.creditMasses(
        credits, lines.of(early).s, roomOfEarly(parent, points, lines), lines.momenta);
    late.creditMasses(credits, lines.of(late).s, roomOfLate(parent, points, lines), lines.momenta);
    RowArithmetic.add(lines.of(first).credit, 1, credits, size);
    RowArithmetic.add(lines.of(second).credit, 1, credits, size);
  }

  /** Finds z and its place in the range, and leaves the slope of that place as the term. */
  private void locateShares(CurrentRows parent, int size, ForestRows lines) {
    double[] plus = lines.of(first).plus;
    for (int i = 0; i < size; i++) {
      lines.z[i] = plus[i] / parent.plus[i];
      lines.term[i] = 1 / lines.zWidth[i];
    }
    for (int i = 0; i < size; i++) {
      lines.place[i] = (lines.z[i] - lines.zLow[i]) * lines.term[i];
    }
    for (int i = 0; exchange != NO_EXCHANGE && i < size; i++) {
      double gap = gapToPole(parent, i, lines);
      double distance = gap + Math.max(0, lines.zLow[i] + lines.zWidth[i] - lines.z[i]);
      double decades = Math.log(1 + lines.zWidth[i] / gap);
      lines.place[i] = Math.log(distance / gap) / decades;
      lines.term[i] = 1 / (distance * decades);
    }
  }

  private void locateAngles(CurrentRows parent, int size, ForestRows lines) {
    CurrentRows a = lines.of(first);
    for (int i = 0; i < size; i++) {
      double px = parent.px[i];
      double py = parent.py[i];
      double kx = a.px[i] - lines.z[i] * px;
      double ky = a.py[i] - lines.z[i] * py;
      lines.angle[i] = (kx * px + ky * py) / Math.sqrt((kx * kx + ky * ky) * (px * px + py * py));
    }
  }

  private double[] roomOfEarly(CurrentRows parent, int[] points, ForestRows lines) {
    for (int k = 0; !early.isLeg() && k < points.length; k++) {
      lines.room[points[k]] = room(parent.s[points[k]], late.lowestMass);
    }
    return lines.room;
  }

  private double[] roomOfLate(CurrentRows parent, int[] points, ForestRows lines) {
    double[] taken = lines.of(early).s;
    for (int k = 0; !late.isLeg() && k < points.length; k++) {
      lines.room[points[k]] = room(parent.s[points[k]], Math.sqrt(taken[points[k]]));
    }
    return lines.room;
  }

  private static double room(double s, double taken) {
    double left = Math.max(0, Math.sqrt(s) - taken);
    return left * left;
  }

  /** How far beyond the largest z the propagator 1 / (m^2 - t) has its pole, softened. */
  private double gapToPole(CurrentRows parent, int i, ForestRows lines) {
    double slope = lines.beamMinus[i] * parent.plus[i];
    double least = exchange - lines.of(second).s[i] + slope * (1 - lines.zLow[i] - lines.zWidth[i]);
    return (Math.max(least, 0) + softness) / slope;
  }
}
