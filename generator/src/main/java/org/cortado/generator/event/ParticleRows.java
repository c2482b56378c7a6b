package org.cortado.generator.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.expression.FinalState;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.ColourTags;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;

/** Writes one event's particles in the order and with the links that Les Houches readers expect. */
final class ParticleRows {
  private final Subprocess subprocess;
  private final SubprocessGroup.Member member;
  private final Points points;
  private final int point;
  private final Particles particles;
  private final List<Pole> resonances;
  private final ColourTags tags;
  private final List<LheParticle> rows = new ArrayList<>();

  ParticleRows(
      Subprocess subprocess,
      SubprocessGroup.Member member,
      Flow flow,
      List<Pole> resonances,
      Points points,
      int point,
      UniformRandomProvider random) {
    this.subprocess = subprocess;
    this.member = member;
    this.points = points;
    this.point = point;
    this.resonances = resonances;
    particles = subprocess.model().particles();
    tags =
        new ColourTags(
            flow,
            resonances.stream()
                .collect(Collectors.toMap(Pole::legs, pole -> particles.field(pole.id()).colour())),
            random);
  }

  /** The incoming particles, the resonances with mothers first, and the outgoing legs in order. */
  List<LheParticle> list(int[] outgoing) {
    int forward = member.mirrored() ? 1 : 0;
    addLeg(forward, LheParticle.INCOMING, 0, 0);
    addLeg(1 - forward, LheParticle.INCOMING, 0, 0);
    Pole[] poles = resonances.toArray(Pole[]::new);
    Arrays.sort(
        poles,
        Comparator.<Pole>comparingInt(p -> -Integer.bitCount(p.legs()))
            .thenComparingInt(Pole::legs));
    for (int i = 0; i < poles.length; i++) {
      int mother = motherRow(poles, i, poles[i].legs());
      addResonance(poles[i], mother, Math.max(mother, 2));
    }
    for (int leg : outgoing) {
      int mother = motherRow(poles, poles.length, 1 << leg);
      addLeg(leg, LheParticle.OUTGOING, mother, Math.max(mother, 2));
    }
    return rows;
  }

  /** The row of the smallest of the first {@code count} resonances that has these legs; else 1. */
  private static int motherRow(Pole[] poles, int count, int legs) {
    int i = count - 1;
    while (i >= 0 && (legs & ~poles[i].legs()) != 0) {
      i--;
    }
    return i < 0 ? 1 : i + 3;
  }

  private void addLeg(int leg, int status, int mother1, int mother2) {
    int id = member.ids().get(leg);
    // A flow belongs to the group's own subprocess.
    ColourTags.TagPair own = tags.of(1 << leg, (leg < 2) != member.conjugated());
    rows.add(
        new LheParticle(
            id,
            status,
            mother1,
            mother2,
            own.colour(),
            own.anticolour(),
            component(leg, 1),
            component(leg, 2),
            component(leg, 3),
            component(leg, 0),
            subprocess.mass(leg),
            0,
            particles.field(id).spin() == Field.Spin.SCALAR ? 0 : points.helicities(leg)[point]));
  }

  private void addResonance(Pole pole, int mother1, int mother2) {
    double[] p = new double[4];
    for (int leg : FinalState.legsOf(pole.legs())) {
      Arrays.setAll(p, mu -> p[mu] + component(leg, mu));
    }
    ColourTags.TagPair own = tags.of(pole.legs(), member.conjugated());
    rows.add(
        new LheParticle(
            idOf(pole),
            LheParticle.RESONANCE,
            mother1,
            mother2,
            own.colour(),
            own.anticolour(),
            p[1],
            p[2],
            p[3],
            p[0],
            Math.sqrt(Math.max(0, points.momenta().massSquared(pole.legs(), point))),
            0,
            spinOf(pole)));
  }

  /** In the built-in model a group may hold W bosons of both charges without being conjugated. */
  private int idOf(Pole pole) {
    if (!subprocess.model().isBuiltIn()) {
      return member.conjugated() ? particles.anti(pole.id()) : pole.id();
    }
    int charge = 0;
    for (int leg : FinalState.legsOf(pole.legs())) {
      charge += particles.charge3(member.ids().get(leg));
    }
    return charge < 0 ? -Math.abs(pole.id()) : Math.abs(pole.id());
  }

  /** A resonance has a helicity only if the process gives it exactly one. */
  private double spinOf(Pole pole) {
    int[] helicities =
        subprocess
            .selection()
            .polarisedDecays()
            .getOrDefault(pole.legs(), Polarisation.ANY)
            .helicities();
    return helicities.length == 1 && helicities[0] != Polarisation.AUXILIARY
        ? helicities[0]
        : LheParticle.UNKNOWN_SPIN;
  }

  /** A mirrored event is turned by pi about the x axis, which keeps its helicities. */
  private double component(int leg, int mu) {
    double value = points.momenta().component(leg, mu)[point];
    return member.mirrored() && mu >= 2 ? 0.0 - value : value;
  }
}
