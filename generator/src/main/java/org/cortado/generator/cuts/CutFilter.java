package org.cortado.generator.cuts;

import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UserCode;
import org.cortado.processes.kinematics.Momenta;

/**
 * One cut, applied to a batch of points. The loops do not branch on the outcome, which no processor
 * could predict. In each filter, a sign of 1 keeps the values above a limit, and -1 the values
 * below it.
 */
interface CutFilter {
  /** Moves the active points that pass to the front of the list, and returns their number. */
  int sift(ExpressionWorkspace scratch);

  /** The filter's rank by cost. Cheap filters run first, so that costly ones see fewer points. */
  int cost();

  /** Tests any condition with the general evaluator. */
  record General(BoundTerm condition) implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      double[] holds = scratch.push();
      condition.evaluate(scratch, holds);
      int kept = 0;
      for (int k = 0; k < scratch.count(); k++) {
        active[kept] = active[k];
        kept += (int) holds[k];
      }
      scratch.pop(1);
      return kept;
    }

    @Override
    public int cost() {
      return 5;
    }
  }

  /** The user's own cut, which sees only points that have passed all others. */
  record UserCodeFilter(UserCode code, FinalState state) implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      int kept = 0;
      for (int k = 0; k < scratch.count(); k++) {
        active[kept] = active[k];
        kept += code.body().value(state, scratch.points(), active[k]) != 0 ? 1 : 0;
      }
      return kept;
    }

    @Override
    public int cost() {
      return Integer.MAX_VALUE;
    }
  }

  /** Keeps the points with sign pT^2 > threshold. */
  record Pt(int leg, double sign, double threshold) implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      double[] px = scratch.points().px(leg);
      double[] py = scratch.points().py(leg);
      int count = scratch.count();
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int i = active[k];
        active[kept] = i;
        kept += above(sign * (px[i] * px[i] + py[i] * py[i]), threshold);
      }
      return kept;
    }

    @Override
    public int cost() {
      return 1;
    }
  }

  /**
   * Cuts on a rapidity y without a logarithm. Since pz = mT sinh y, it compares pz |pz| with mT^2
   * sinh |sinh|.
   *
   * @param massSquared 0 for the pseudorapidity, where mT is pT
   * @param absolute whether the limit is on the absolute value
   * @param sinh the hyperbolic sine of the limit
   */
  record RapidityFilter(int leg, double massSquared, boolean absolute, double sign, double sinh)
      implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      double[] px = scratch.points().px(leg);
      double[] py = scratch.points().py(leg);
      double[] pz = scratch.points().pz(leg);
      double slope = sign * sinh * Math.abs(sinh);
      int count = scratch.count();
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int i = active[k];
        double along = pz[i] * (absolute ? pz[i] : Math.abs(pz[i]));
        active[kept] = i;
        kept += above(sign * along, slope * (massSquared + px[i] * px[i] + py[i] * py[i]));
      }
      return kept;
    }

    @Override
    public int cost() {
      return 2;
    }
  }

  /** Keeps the points with sign m^2 > threshold, where m is the invariant mass of two legs. */
  record PairMass(int a, int b, double sign, double threshold) implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      Momenta points = scratch.points();
      double[] ae = points.energy(a);
      double[] ax = points.px(a);
      double[] ay = points.py(a);
      double[] az = points.pz(a);
      double[] be = points.energy(b);
      double[] bx = points.px(b);
      double[] by = points.py(b);
      double[] bz = points.pz(b);
      int count = scratch.count();
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int i = active[k];
        double e = ae[i] + be[i];
        double x = ax[i] + bx[i];
        double y = ay[i] + by[i];
        double z = az[i] + bz[i];
        active[kept] = i;
        kept += above(sign * (e * e - z * z - (x * x + y * y)), threshold);
      }
      return kept;
    }

    @Override
    public int cost() {
      return 3;
    }
  }

  /** Returns 1 if the value exceeds the limit, and 0 if it does not or is NaN. */
  static int above(double value, double limit) {
    return value > limit ? 1 : 0;
  }
}
