package org.cortado.generator.phasespace.recursive;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PartMasses;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.AzimuthHistogram;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.simd.RowArithmetic;

/**
 * A phase-space vertex, the paper's S or T (arXiv:0808.3674, section 4.1): a momentum splits in
 * two. It draws both masses, the share z of E + pz that the first part takes, and the azimuth phi
 * of its relative pT, so nothing is boosted. The measure is
 *
 * <pre>
 * (ds1 / 2 pi) (ds2 / 2 pi) dPhi_2,   dPhi_2 = dz dphi / (16 pi^2)
 * </pre>
 *
 * <p>z is linear in the cosine of the angle from beam b in the rest frame, and so in the
 * t-channel's t. An s-channel vertex is flat in z, and a t-channel vertex in ln(m^2 - t); a VEGAS
 * grid refines either.
 */
final class PhaseSpaceVertex implements Splitting {
  /** The value of {@link #exchange} that marks an s-channel vertex. */
  static final double NO_EXCHANGE = -1;

  private final PhaseSpaceCurrent first;
  private final PhaseSpaceCurrent second;

  /** The squared mass of the lightest particle between the first part and the rest of a ladder. */
  private final double exchange;

  /**
   * The distance in GeV^2 that keeps the t-channel pole off the range. It is a quarter of the
   * squared soft scale, and so below the |t| that a pT cut leaves.
   */
  private final double softness;

  private final ShareRange range;
  private final MotionClasses motions;

  /** The parts in the order in which their masses are drawn. */
  private final PhaseSpaceCurrent early;

  private final PhaseSpaceCurrent late;

  /** The grid of z, for each class of the parent's motion. */
  private final VegasGrid[] shares;

  /**
   * The density of phi, for each class of motion and each fifth of the range of z. There is none
   * for the whole final state, which has no pT to measure an angle from.
   */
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
    boolean secondGoesFirst = PartMasses.secondIsEarly(first.resonates(), second.resonates());
    early = secondGoesFirst ? second : first;
    late = secondGoesFirst ? first : second;
    shares = Stream.generate(tables::grid).limit(motions.count()).toArray(VegasGrid[]::new);
    azimuths =
        Stream.generate(() -> tables.azimuth(5))
            .limit(whole ? 0 : motions.count())
            .toArray(AzimuthHistogram[]::new);
  }

  @Override
  public PhaseSpaceCurrent first() {
    return first;
  }

  @Override
  public PhaseSpaceCurrent second() {
    return second;
  }

  @Override
  public PointsInDraw generate(CurrentRows parent, PointsInDraw all, ForestRows rows) {
    early.sampleMasses(all, roomOfEarly(parent, all.points(), rows), rows.of(early).s);
    late.sampleMasses(all, roomOfLate(parent, all.points(), rows), rows.of(late).s);
    range.find(parent, all.points(), rows);
    for (int i : all.points()) {
      all.require(i, rows.zWidth[i] > 0);
    }
    PointsInDraw draws = all.surviving();
    UniformRandomProvider random = draws.random();
    int[] motion = motions.sort(parent, draws.points(), rows);
    for (int i : draws.points()) {
      rows.place[i] = shares[motion[i]].sample(random);
    }
    for (int i : draws.points()) {
      rows.angle[i] =
          azimuths.length == 0
              ? Angles.uniform(random)
              : azimuths[motion[i]].sample(rows.place[i], random);
    }
    for (int i : draws.points()) {
      double z = rows.zLow[i] + rows.place[i] * rows.zWidth[i];
      if (exchange != NO_EXCHANGE) {
        double gap = gapToPole(parent, i, rows);
        double distance = gap * Math.exp(rows.place[i] * Math.log(1 + rows.zWidth[i] / gap));
        z = rows.zLow[i] + rows.zWidth[i] + gap - distance;
      }
      rows.z[i] = z;
      draws.require(i, z > 0 && z < 1);
    }
    place(parent, draws.points(), rows);
    return draws;
  }

  private void place(CurrentRows parent, int[] points, ForestRows rows) {
    CurrentRows a = rows.of(first);
    CurrentRows b = rows.of(second);
    for (int i : points) {
      double z = rows.z[i];
      double kt = Math.sqrt(Math.max(0, (1 - z) * (z * parent.s[i] - a.s[i]) - z * b.s[i]));
      a.px[i] = kt * Angles.cos(rows.angle[i]);
      a.py[i] = kt * Angles.sin(rows.angle[i]);
    }
    for (int i : points) {
      double z = rows.z[i];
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

  @Override
  public void evaluate(CurrentRows parent, int[] points, ForestRows rows) {
    int size = points.length;
    double[] term = rows.term;
    range.find(parent, points, rows);
    locateShares(parent, size, rows);
    int[] motion = motions.sort(parent, points, rows);
    for (int i = 0; i < size; i++) {
      term[i] *= shares[motion[i]].density(rows.place[i]);
    }
    if (azimuths.length == 0) {
      RowArithmetic.scale(term, 1 / (2 * Math.PI), size);
    } else {
      locateAngles(parent, size, rows);
      for (int i = 0; i < size; i++) {
        term[i] *= azimuths[motion[i]].density(rows.place[i], rows.angle[i], 0);
      }
    }
    early.multiplyByMassDensity(
        term, rows.of(early).s, roomOfEarly(parent, points, rows), rows.momenta);
    late.multiplyByMassDensity(
        term, rows.of(late).s, roomOfLate(parent, points, rows), rows.momenta);
    double[] a = rows.of(first).density;
    double[] b = rows.of(second).density;
    for (int i = 0; i < size; i++) {
      term[i] = rows.zWidth[i] > 0 ? 16 * Math.PI * Math.PI * term[i] * a[i] * b[i] : 0;
    }
  }

  @Override
  public void credit(CurrentRows parent, int size, ForestRows rows) {
    double[] credits = rows.term;
    for (int i = 0; i < size; i++) {
      shares[rows.motion[i]].density(rows.place[i], credits[i]);
      if (azimuths.length > 0) {
        azimuths[rows.motion[i]].density(rows.place[i], rows.angle[i], credits[i]);
      }
    }
    int[] points = PointsInDraw.firstPoints(size);
    early.creditMasses(credits, rows.of(early).s, roomOfEarly(parent, points, rows), rows.momenta);
    late.creditMasses(credits, rows.of(late).s, roomOfLate(parent, points, rows), rows.momenta);
    RowArithmetic.add(rows.of(first).credit, 1, credits, size);
    RowArithmetic.add(rows.of(second).credit, 1, credits, size);
  }

  /** Finds z and its place in the range, and writes d(place) / dz to {@code rows.term}. */
  private void locateShares(CurrentRows parent, int size, ForestRows rows) {
    double[] plus = rows.of(first).plus;
    for (int i = 0; i < size; i++) {
      rows.z[i] = plus[i] / parent.plus[i];
      rows.term[i] = 1 / rows.zWidth[i];
    }
    for (int i = 0; i < size; i++) {
      rows.place[i] = (rows.z[i] - rows.zLow[i]) * rows.term[i];
    }
    for (int i = 0; exchange != NO_EXCHANGE && i < size; i++) {
      double gap = gapToPole(parent, i, rows);
      double distance = gap + Math.max(0, rows.zLow[i] + rows.zWidth[i] - rows.z[i]);
      double logRange = Math.log(1 + rows.zWidth[i] / gap);
      rows.place[i] = Math.log(distance / gap) / logRange;
      rows.term[i] = 1 / (distance * logRange);
    }
  }

  private void locateAngles(CurrentRows parent, int size, ForestRows rows) {
    CurrentRows a = rows.of(first);
    for (int i = 0; i < size; i++) {
      double px = parent.px[i];
      double py = parent.py[i];
      double kx = a.px[i] - rows.z[i] * px;
      double ky = a.py[i] - rows.z[i] * py;
      rows.angle[i] = (kx * px + ky * py) / Math.sqrt((kx * kx + ky * ky) * (px * px + py * py));
    }
  }

  private double[] roomOfEarly(CurrentRows parent, int[] points, ForestRows rows) {
    for (int k = 0; !early.isLeg() && k < points.length; k++) {
      rows.room[points[k]] = PartMasses.room(parent.s[points[k]], late.lowestMass);
    }
    return rows.room;
  }

  private double[] roomOfLate(CurrentRows parent, int[] points, ForestRows rows) {
    double[] taken = rows.of(early).s;
    for (int k = 0; !late.isLeg() && k < points.length; k++) {
      rows.room[points[k]] = PartMasses.room(parent.s[points[k]], Math.sqrt(taken[points[k]]));
    }
    return rows.room;
  }

  /** How far beyond the largest z the propagator 1 / (m^2 - t) has its pole, softened. */
  private double gapToPole(CurrentRows parent, int i, ForestRows rows) {
    double slope = rows.beamMinus[i] * parent.plus[i];
    double least = exchange - rows.of(second).s[i] + slope * (1 - rows.zLow[i] - rows.zWidth[i]);
    return (Math.max(least, 0) + softness) / slope;
  }
}
