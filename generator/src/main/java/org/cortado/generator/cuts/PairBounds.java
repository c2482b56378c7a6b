package org.cortado.generator.cuts;

import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.FrixioneCone;
import org.cortado.generator.expression.Kinematics;
import org.cortado.generator.expression.Observable;

/**
 * Bounds on two legs. The main one is on their excess, m_ij^2 - (m_i + m_j)^2, which is at least 2
 * pT_i pT_j (cosh d - cos dphi), where d is the gap in rapidity or in pseudorapidity.
 */
final class PairBounds {
  private final double[][] deltaR;
  private final double[][] excess;
  private final boolean[][] apart;
  private final boolean[][] resolved;

  PairBounds(StatedLimits limits, LegBounds legs, FinalState state) {
    int size = state.ids().size();
    deltaR = new double[size][size];
    excess = new double[size][size];
    apart = new boolean[size][size];
    resolved = new boolean[size][size];
    for (int a = 2; a < size; a++) {
      for (int b = 2; b < a; b++) {
        fill(a, b, limits, legs, state);
        deltaR[b][a] = deltaR[a][b];
        excess[b][a] = excess[a][b];
        apart[b][a] = apart[a][b];
        resolved[b][a] = resolved[a][b];
      }
    }
  }

  private void fill(int a, int b, StatedLimits limits, LegBounds legs, FinalState state) {
    double deta = limits.of(Observable.DELTA_ETA, a, b).low();
    double dphi = limits.of(Observable.DELTA_PHI, a, b).low();
    double dy = limits.of(Observable.DELTA_Y, a, b).low();
    double rest = state.masses().get(a) + state.masses().get(b);
    double gap = rest == 0 ? Math.max(deta, dy) : deta;
    deltaR[a][b] =
        Math.max(limits.of(Observable.DELTA_R, a, b).low(), Math.sqrt(gap * gap + dphi * dphi));
    double chord =
        Math.max(
            Kinematics.leastChord(deltaR[a][b]),
            StrictMath.cosh(Math.max(deta, dy)) - StrictMath.cos(dphi));
    apart[a][b] = chord > 0;
    for (BoundTerm.Isolation isolation : limits.isolations()) {
      for (int photon : new int[] {a, b}) {
        int hadron = a + b - photon;
        if (isolation.photon().legs() == 1 << photon && (isolation.hadrons() >> hadron & 1) != 0) {
          apart[a][b] = true;
          chord = Math.max(chord, chord(isolation.cone(), legs.ptMin(photon), legs.ptMin(hadron)));
        }
      }
    }
    double mass = limits.of(Observable.MASS, a, b).low();
    double kt = limits.of(Observable.KT, a, b).low();
    double durham = rest == 0 ? limits.of(Observable.DURHAM, a, b).low() : 0;
    double pts = legs.ptMin(a) * legs.ptMin(b);
    excess[a][b] =
        Math.max(
            Math.max(pts == 0 ? 0 : 2 * pts * chord, mass * mass - rest * rest),
            Math.max(kt * kt, durham * durham));
    resolved[a][b] = excess[a][b] > 0;
    // A cut on the Durham y scales with s-hat, so it gives no limit in GeV, but it does resolve the
    // pair.
    resolved[a][b] |= rest == 0 && limits.of(Observable.DURHAM_Y, a, b).low() > 0;
  }

  /**
   * The chord, cosh(deta) - cos(dphi), at which a hadron of the least pT just passes the photon's
   * isolation. For an exponent of 1 or more, pT(photon) times that chord rises with pT(photon), so
   * the least values of pT bound the excess.
   */
  private static double chord(FrixioneCone cone, double photonPt, double hadronPt) {
    if (cone.exponent() < 1 || photonPt == 0) {
      return 0;
    }
    double share = StrictMath.pow(hadronPt / (cone.epsilon() * photonPt), 1 / cone.exponent());
    return Kinematics.leastChord(cone.radius()) * Math.min(1, share);
  }

  double deltaRMin(int a, int b) {
    return deltaR[a][b];
  }

  double excessMin(int a, int b) {
    return excess[a][b];
  }

  /** Whether the two legs keep a distance in rapidity or azimuth, unless one is soft. */
  boolean apart(int a, int b) {
    return apart[a][b];
  }

  /**
   * Whether the cuts on this pair suffice to keep it from its pole, which also keeps both legs from
   * being soft.
   */
  boolean resolved(int a, int b) {
    return resolved[a][b];
  }
}
