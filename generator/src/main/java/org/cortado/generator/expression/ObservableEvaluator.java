package org.cortado.generator.expression;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.kinematics.Momenta;

/** The general evaluator of observables: gathers momenta into rows, then applies the definition. */
final class ObservableEvaluator {
  /** The number of rows for one momentum: E, px, py, pz and the squared mass. */
  private static final int ROWS = 5;

  private ObservableEvaluator() {}

  static void evaluate(
      Observable what, List<LegSet> legSets, ExpressionWorkspace scratch, double[] out) {
    if (what.ofSum()) {
      ofSum(what, legSets, scratch, out);
    } else if (what.ofPair()) {
      ofPair(what, legSets.get(0), legSets.get(1), scratch, out);
    } else {
      clusterMt(legSets, scratch, out);
    }
  }

  static void ht(int legs, ExpressionWorkspace scratch, double[] out) {
    int[] active = scratch.active();
    int count = scratch.count();
    Arrays.fill(out, 0, count, 0);
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      double[] px = scratch.points().px(leg);
      double[] py = scratch.points().py(leg);
      double m2 = scratch.mass(leg) * scratch.mass(leg);
      for (int k = 0; k < count; k++) {
        int i = active[k];
        out[k] += Math.sqrt(m2 + px[i] * px[i] + py[i] * py[i]);
      }
    }
  }

  private static void ofSum(
      Observable what, List<LegSet> legSets, ExpressionWorkspace scratch, double[] out) {
    double[] e = zeros(scratch);
    double[] x = zeros(scratch);
    double[] y = zeros(scratch);
    double[] z = zeros(scratch);
    double[] rest2 = zeros(scratch);
    for (int s = 0; s < legSets.size(); s++) {
      add(legSets.get(s), scratch, e, x, y, z, rest2);
    }
    boolean single = legSets.size() == 1 && !legSets.get(0).isSum();
    for (int k = 0; k < scratch.count(); k++) {
      double pt2 = x[k] * x[k] + y[k] * y[k];
      double m2 = single ? rest2[k] : Math.max(0, e[k] * e[k] - z[k] * z[k] - pt2);
      out[k] =
          switch (what) {
            case PT -> Math.sqrt(pt2);
            case ETA -> Kinematics.rapidity(z[k], pt2);
            case RAPIDITY -> Kinematics.rapidity(z[k], pt2 + m2);
            case PHI -> StrictMath.atan2(y[k], x[k]);
            case COS_THETA -> z[k] / Math.sqrt(pt2 + z[k] * z[k]);
            case ENERGY -> e[k];
            case MASS -> Math.sqrt(m2);
            case MT -> Math.sqrt(m2 + pt2);
            default -> throw new IllegalArgumentException(what + " is no property of a sum");
          };
    }
    scratch.pop(ROWS);
  }

  private static void ofPair(
      Observable what, LegSet a, LegSet b, ExpressionWorkspace scratch, double[] out) {
    double[] ae = zeros(scratch);
    double[] ax = zeros(scratch);
    double[] ay = zeros(scratch);
    double[] az = zeros(scratch);
    double[] am2 = zeros(scratch);
    double[] be = zeros(scratch);
    double[] bx = zeros(scratch);
    double[] by = zeros(scratch);
    double[] bz = zeros(scratch);
    double[] bm2 = zeros(scratch);
    add(a, scratch, ae, ax, ay, az, am2);
    add(b, scratch, be, bx, by, bz, bm2);
    for (int k = 0; k < scratch.count(); k++) {
      double apt2 = ax[k] * ax[k] + ay[k] * ay[k];
      double bpt2 = bx[k] * bx[k] + by[k] * by[k];
      double transverse = ax[k] * bx[k] + ay[k] * by[k];
      out[k] =
          switch (what) {
            case DELTA_PHI -> Kinematics.deltaPhi(ax[k], ay[k], bx[k], by[k]);
            case DELTA_ETA -> gap(az[k], apt2, bz[k], bpt2);
            case DELTA_Y -> gap(az[k], apt2 + am2[k], bz[k], bpt2 + bm2[k]);
            case DELTA_R -> {
              double deta = gap(az[k], apt2, bz[k], bpt2);
              double dphi = Kinematics.deltaPhi(ax[k], ay[k], bx[k], by[k]);
              yield Math.sqrt(deta * deta + dphi * dphi);
            }
            case KT -> {
              double mts = Math.sqrt((apt2 + am2[k]) * (bpt2 + bm2[k]));
              double cosh = (ae[k] * be[k] - az[k] * bz[k]) / mts;
              double cos = transverse / Math.sqrt(apt2 * bpt2);
              yield Math.sqrt(2 * Math.min(apt2, bpt2) * Math.max(0, cosh - cos));
            }
            case DURHAM, DURHAM_Y -> {
              double lengths = Math.sqrt((apt2 + az[k] * az[k]) * (bpt2 + bz[k] * bz[k]));
              double cos = (transverse + az[k] * bz[k]) / lengths;
              double softer = Math.min(ae[k], be[k]);
              double kt2 = 2 * softer * softer * Math.max(0, 1 - cos);
              yield what == Observable.DURHAM
                  ? Math.sqrt(kt2)
                  : kt2 / scratch.points().massSquared(0b11, scratch.active()[k]);
            }
            default -> throw new IllegalArgumentException(what + " is no property of a pair");
          };
    }
    scratch.pop(2 * ROWS);
  }

  private static double gap(double az, double amt2, double bz, double bmt2) {
    return Math.abs(Kinematics.rapidity(az, amt2) - Kinematics.rapidity(bz, bmt2));
  }

  /**
   * Computes {@link Observable#CLUSTER_MT}. The missing momentum counts as one massless particle.
   */
  private static void clusterMt(List<LegSet> legSets, ExpressionWorkspace scratch, double[] out) {
    double[] sumX = zeros(scratch);
    double[] sumY = zeros(scratch);
    double[] unused = zeros(scratch);
    Arrays.fill(out, 0, scratch.count(), 0);
    for (int s = 0; s < legSets.size(); s++) {
      double[] x = zeros(scratch);
      double[] y = zeros(scratch);
      double[] m2 = zeros(scratch);
      add(legSets.get(s), scratch, unused, x, y, unused, m2);
      for (int k = 0; k < scratch.count(); k++) {
        out[k] += Math.sqrt(m2[k] + x[k] * x[k] + y[k] * y[k]);
        sumX[k] += x[k];
        sumY[k] += y[k];
      }
      scratch.pop(3);
    }
    for (int k = 0; k < scratch.count(); k++) {
      out[k] = Math.sqrt(Math.max(0, out[k] * out[k] - sumX[k] * sumX[k] - sumY[k] * sumY[k]));
    }
    scratch.pop(3);
  }

  private static double[] zeros(ExpressionWorkspace scratch) {
    double[] row = scratch.push();
    Arrays.fill(row, 0, scratch.count(), 0);
    return row;
  }

  /** Adds the set's momentum, and the squared rest masses of its legs, to the rows. */
  private static void add(
      LegSet legSet,
      ExpressionWorkspace scratch,
      double[] e,
      double[] x,
      double[] y,
      double[] z,
      double[] m2) {
    Momenta points = scratch.points();
    int[] active = scratch.active();
    double[] legs = scratch.push();
    int parts = legSet.rank() == 0 ? legSet.legs() : 1;
    for (; parts != 0; parts &= parts - 1) {
      if (legSet.rank() == 0) {
        Arrays.fill(legs, 0, scratch.count(), Integer.numberOfTrailingZeros(parts));
      } else {
        legSet.resolve(scratch, legs);
      }
      for (int k = 0; k < scratch.count(); k++) {
        int leg = (int) legs[k];
        e[k] += points.energy(leg)[active[k]];
        x[k] += points.px(leg)[active[k]];
        y[k] += points.py(leg)[active[k]];
        z[k] += points.pz(leg)[active[k]];
        m2[k] += scratch.mass(leg) * scratch.mass(leg);
      }
    }
    scratch.pop(1);
  }

  static void transverseEnergy(int legs, ExpressionWorkspace scratch, double[] out) {
    Momenta points = scratch.points();
    int[] members = FinalState.legsOf(legs);
    for (int k = 0; k < scratch.count(); k++) {
      int i = scratch.active()[k];
      double energy = points.energy(0)[i] + points.energy(1)[i];
      double pz = points.pz(0)[i] + points.pz(1)[i];
      double shat = (energy - pz) * (energy + pz);
      out[k] = 0;
      for (int leg : members) {
        double pt2 = points.px(leg)[i] * points.px(leg)[i] + points.py(leg)[i] * points.py(leg)[i];
        double along = energy * points.pz(leg)[i] - pz * points.energy(leg)[i];
        double p2 = pt2 + along * along / shat;
        out[k] += pt2 > 0 ? Math.sqrt(pt2 * (1 + scratch.mass(leg) * scratch.mass(leg) / p2)) : 0;
      }
    }
  }
}
