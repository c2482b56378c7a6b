package org.cortado.generator.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cortado.generator.expression.FinalState;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;

/** Writes one event's particles in the order and with the links that Les Houches readers expect. */
final class ParticleRows {
  private static final int FIRST_TAG = 501;

  private final Subprocess subprocess;
  private final SubprocessGroup.Member member;
  private final Points points;
  private final int point;
  private final int[] colours;
  private final int[] anticolours;
  private final List<LheParticle> rows = new ArrayList<>();

  ParticleRows(
      Subprocess subprocess, SubprocessGroup.Member member, Flow flow, Points points, int point) {
    this.subprocess = subprocess;
    this.member = member;
    this.points = points;
    this.point = point;
    colours = new int[flow.legs()];
    anticolours = new int[flow.legs()];
    int tag = FIRST_TAG;
    for (int leg = 0; leg < flow.legs(); leg++) {
      int next = flow.next(leg);
      if (next != Flow.NONE) {
        // A flow counts all legs as incoming, and belongs to the group's own subprocess.
        ((leg < 2) != member.conjugated() ? colours : anticolours)[leg] = tag;
        ((next < 2) != member.conjugated() ? anticolours : colours)[next] = tag++;
      }
    }
  }

  /** The incoming particles, the resonances with mothers first, and the outgoing legs in order. */
  List<LheParticle> list(int[] outgoing, List<Pole> resonances) {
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
    rows.add(
        new LheParticle(
            id,
            status,
            mother1,
            mother2,
            colours[leg],
            anticolours[leg],
            component(leg, 1),
            component(leg, 2),
            component(leg, 3),
            component(leg, 0),
            subprocess.mass(leg),
            0,
            id == Pdg.HIGGS ? 0 : points.helicities(leg)[point]));
  }

  private void addResonance(Pole pole, int mother1, int mother2) {
    double[] p = new double[4];
    int charge = 0;
    int net = 0;
    for (int leg : FinalState.legsOf(pole.legs())) {
      Arrays.setAll(p, mu -> p[mu] + component(leg, mu));
      charge += Pdg.charge3(member.ids().get(leg));
      // Lines that end among the products cancel, which leaves a top quark's one tag.
      net += colours[leg] - anticolours[leg];
    }
    rows.add(
        new LheParticle(
            charge < 0 ? -Math.abs(pole.id()) : Math.abs(pole.id()),
            LheParticle.RESONANCE,
            mother1,
            mother2,
            Math.max(net, 0),
            Math.max(-net, 0),
            p[1],
            p[2],
            p[3],
            p[0],
            Math.sqrt(Math.max(0, points.momenta().massSquared(pole.legs(), point))),
            0,
            spinOf(pole)));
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
