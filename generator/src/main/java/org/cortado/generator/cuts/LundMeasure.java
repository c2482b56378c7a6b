package org.cortado.generator.cuts;

import java.util.Arrays;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Kinematics;
import org.cortado.generator.expression.Observable;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Pdg;

/**
 * Pythia's pTLund measure: the smallest evolution pT of its shower (Sjöstrand and Skands,
 * hep-ph/0408302) over all ways to undo one emission, whatever the colours and flavours. An
 * emission outside the shower's phase space is skipped.
 */
final class LundMeasure implements MergingMeasure {
  private static final double SKIPPED = Double.POSITIVE_INFINITY;
  private static final double CHARM_MASS = 1.5;
  private static final double BOTTOM_MASS = 4.7;

  /**
   * The slack on momentum fractions. One that is 0 or 1 by momentum conservation must not be
   * skipped because of rounding.
   */
  private static final double ROUNDING = 1e-9;

  private final int[] flavours;
  private final double[] masses;
  private final int[] partons;
  private final int[] colouredBeams;
  private final boolean dijet;

  LundMeasure(FinalState state, int[] partons) {
    flavours = state.ids().stream().mapToInt(Math::abs).toArray();
    masses = state.massArray();
    this.partons = partons;
    colouredBeams =
        Arrays.stream(new int[] {0, 1}).filter(b -> Pdg.isParton(flavours[b])).toArray();
    dijet = colouredBeams.length == 2 && partons.length == 2 && flavours.length == 4;
  }

  @Override
  public double value(Momenta points, int point) {
    if (dijet) {
      return Math.sqrt(
          Math.min(Kinematics.ptSquared(points, 2, point), Kinematics.ptSquared(points, 3, point)));
    }
    double least = SKIPPED;
    for (int j : partons) {
      for (int beam : colouredBeams) {
        least = Math.min(least, initial(points, point, beam, j));
      }
      for (int i : partons) {
        if (i != j) {
          least = Math.min(least, leastFinal(points, point, i, j));
        }
      }
    }
    return Math.sqrt(Math.max(0, least));
  }

  /** The evolution pT^2 = (1 - z) Q^2 for the emission of j off an incoming parton. */
  private double initial(Momenta points, int point, int beam, int j) {
    double own = 2 * dot(points, point, beam, j);
    double other = 2 * dot(points, point, 1 - beam, j);
    double s = square(0) + square(1) + 2 * dot(points, point, 0, 1);
    double q2 = own - square(beam) - square(j);
    double z = (s - own - other + square(j)) / s;
    if (q2 < 0 || !isFraction(z)) {
      return SKIPPED;
    }
    double m2 = thresholdSquared(beam, j);
    return (1 - z) * q2 < 2 * m2 ? (1 - z) * (q2 + m2) : (1 - z) * q2;
  }

  /** The squared mass that Pythia gives a heavy quark which the emission makes or removes. */
  private double thresholdSquared(int beam, int j) {
    if (flavours[beam] == flavours[j]) {
      return 0;
    }
    if (flavours[beam] == 4 || flavours[j] == 4) {
      return CHARM_MASS * CHARM_MASS;
    }
    return flavours[beam] == 5 || flavours[j] == 5 ? BOTTOM_MASS * BOTTOM_MASS : 0;
  }

  /**
   * The smallest evolution pT^2 = z (1 - z) (Q^2 - m0^2) over all recoilers, for the emission of j
   * off the outgoing parton i. Here m0 is the mass of the radiator before the emission.
   */
  private double leastFinal(Momenta points, int point, int i, int j) {
    double ij = dot(points, point, i, j);
    double q2 = square(i) + square(j) + 2 * ij;
    double m02 = flavours[i] != Pdg.GLUON && flavours[i] != flavours[j] ? square(i) : 0;
    double lambda = 2 * Math.sqrt(Math.max(0, ij * ij - square(i) * square(j)));
    double k1 = (q2 - lambda + square(j) - square(i)) / (2 * q2);
    double k3 = (q2 - lambda - square(j) + square(i)) / (2 * q2);
    if (!(lambda > 0)) {
      return 0;
    }
    double least = SKIPPED;
    for (int r = colouredBeams.length == 2 ? -2 : 0; r < partons.length; r++) {
      int k = r < 0 ? r + 2 : partons[r];
      if (k == i || k == j) {
        continue;
      }
      double ik = dot(points, point, i, k);
      double jk = dot(points, point, j, k);
      double factor = 1;
      if (r < 0) {
        double ratio = (q2 - m02) / (square(k) + 2 * (ik + jk) - q2 + m02);
        factor = (1 - ratio) / (1 + ratio);
      }
      double recoil = factor * (ik + jk);
      double k2 = factor * factor * square(k);
      double s = q2 + k2 + 2 * recoil;
      double x1 = 2 * (square(i) + ij + factor * ik) / s;
      double x2 = 2 * (recoil + k2) / s;
      double z = (x1 / (2 - x2) - k3) / (1 - k1 - k3);
      if (factor >= 0 && isFraction(x1) && isFraction(x2) && isFraction(z)) {
        least = Math.min(least, z * (1 - z) * (q2 - m02));
      }
    }
    return least;
  }

  private static boolean isFraction(double x) {
    return x >= -ROUNDING && x <= 1 + ROUNDING;
  }

  private double square(int leg) {
    return masses[leg] * masses[leg];
  }

  private static double dot(Momenta points, int i, int a, int b) {
    return points.energy(a)[i] * points.energy(b)[i]
        - points.px(a)[i] * points.px(b)[i]
        - points.py(a)[i] * points.py(b)[i]
        - points.pz(a)[i] * points.pz(b)[i];
  }

  /**
   * Records the limits on massless partons that follow from the scale t. The two initial-state
   * terms give pT^2 >= t^2 / 2. A final-state term gives m >= 2 t for the pair. With only the beams
   * to recoil that term may be skipped, but only where 4 m^2 > s-hat, and there the initial-state
   * terms give m >= t.
   */
  @Override
  public void implied(double scale, StatedLimits limits) {
    int[] massless = Arrays.stream(partons).filter(leg -> masses[leg] == 0).toArray();
    boolean bothBeams = colouredBeams.length == 2 && masses[0] + masses[1] == 0;
    double initial = initialScale(scale);
    double pairMass = massless.length > 2 ? 2 * scale : bothBeams ? initial : 0;
    for (int i = 0; i < massless.length; i++) {
      double pt = dijet ? scale : bothBeams ? initial / Math.sqrt(2) : 0;
      limits.confine(Observable.PT, AllowedRange.above(pt, CUT), massless[i]);
      for (int j = 0; j < i; j++) {
        limits.confine(
            Observable.MASS, AllowedRange.above(pairMass, CUT), massless[i], massless[j]);
      }
    }
  }

  /**
   * The lower limit on sqrt((1 - z) Q^2) that the scale implies. It may lie below the scale,
   * because a heavy quark's threshold adds up to m^2 to a term, which is then at most 3 m^2.
   */
  private double initialScale(double scale) {
    double lift = 0;
    for (int beam : colouredBeams) {
      for (int j : partons) {
        double m2 = thresholdSquared(beam, j);
        lift = Math.max(lift, scale * scale < 3 * m2 ? m2 : 0);
      }
    }
    return Math.sqrt(Math.max(0, scale * scale - lift));
  }
}
