package org.cortado.generator.clustering;

import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UndecayedState;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.kinematics.Momenta;

/**
 * Puts the particles that MadSpin would decay on their mass shells, where MadGraph clusters them.
 * Each keeps its pT and rapidity, its products shrink or grow with it, and the beams make up the
 * difference.
 */
record OnShellProjection(UndecayedState production) {
  /** The projection of a card with MadSpin's decays. At a fixed energy the beams cannot follow. */
  static Optional<OnShellProjection> of(Region region, RunCard card) {
    return card.decays() == RunCard.Decays.MADSPIN && !region.collider().hasFixedEnergy()
        ? Optional.of(new OnShellProjection(UndecayedState.of(region.subprocess())))
        : Optional.empty();
  }

  /** One point of a batch, as a batch of its own. */
  Momenta apply(Momenta points, int point) {
    double[][] p = new double[points.legs()][4];
    for (int leg = 0; leg < p.length; leg++) {
      for (int mu = 0; mu < 4; mu++) {
        p[leg][mu] = points.component(leg, mu)[point];
      }
    }
    List<Integer> parts = production.parts();
    for (int place = 2; place < parts.size(); place++) {
      if (Integer.bitCount(parts.get(place)) > 1) {
        project(p, FinalState.legsOf(parts.get(place)), production.state().masses().get(place));
      }
    }
    return Momenta.of(p);
  }

  private static void project(double[][] p, int[] products, double pole) {
    double[] before = new double[4];
    for (int leg : products) {
      for (int mu = 0; mu < 4; mu++) {
        before[mu] += p[leg][mu];
      }
    }
    double pt2 = before[1] * before[1] + before[2] * before[2];
    double mt2 = (before[0] - before[3]) * (before[0] + before[3]);
    if (!(mt2 > pt2)) {
      return;
    }
    double mass = Math.sqrt(mt2 - pt2);
    double stretch = Math.sqrt((pole * pole + pt2) / mt2);
    double[] after = {stretch * before[0], before[1], before[2], stretch * before[3]};
    for (int leg : products) {
      boost(p[leg], before, mass, -1);
      for (int mu = 0; mu < 4; mu++) {
        p[leg][mu] *= pole / mass;
      }
      boost(p[leg], after, pole, 1);
    }
    for (int beam = 0; beam < 2; beam++) {
      double direction = Math.signum(p[beam][3]);
      double gain = (stretch - 1) * (before[0] + direction * before[3]) / 2;
      p[beam][0] += gain;
      p[beam][3] += direction * gain;
    }
  }

  /** Boosts out of the rest frame of a particle, or with the sign −1 into it. */
  private static void boost(double[] p, double[] frame, double mass, int sign) {
    double energy = (p[0] * frame[0] + sign * ClusterFrame.spaceDot(p, frame)) / mass;
    double along = sign * (p[0] + energy) / (frame[0] + mass);
    p[0] = energy;
    for (int k = 1; k < 4; k++) {
      p[k] += along * frame[k];
    }
  }
}
