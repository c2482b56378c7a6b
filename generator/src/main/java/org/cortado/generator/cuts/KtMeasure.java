package org.cortado.generator.cuts;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Kinematics;
import org.cortado.generator.expression.Observable;
import org.cortado.processes.kinematics.Momenta;

/**
 * The longitudinally invariant kT measure (Ellis and Soper, hep-ph/9305266): t is the minimum of
 * every pT_i and every min(pT_i, pT_j) sqrt(dy^2 + dphi^2) / D.
 */
final class KtMeasure implements MergingMeasure {
  private final double[] masses;
  private final int[] partons;
  private final double radius;

  KtMeasure(FinalState state, int[] partons, double radius) {
    masses = state.massArray();
    this.partons = partons;
    this.radius = radius;
  }

  @Override
  public double value(Momenta points, int point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < partons.length; i++) {
      least = Math.min(least, Kinematics.ptSquared(points, partons[i], point));
      for (int j = 0; j < i; j++) {
        least = Math.min(least, distanceSquared(points, partons[i], partons[j], point));
      }
    }
    return Math.sqrt(least);
  }

  private double distanceSquared(Momenta points, int a, int b, int point) {
    double apt2 = Kinematics.ptSquared(points, a, point);
    double bpt2 = Kinematics.ptSquared(points, b, point);
    double dy =
        Kinematics.rapidity(points.pz(a)[point], apt2 + masses[a] * masses[a])
            - Kinematics.rapidity(points.pz(b)[point], bpt2 + masses[b] * masses[b]);
    double dphi = Kinematics.deltaPhi(points, a, b, point);
    return Math.min(apt2, bpt2) * (dy * dy + dphi * dphi) / (radius * radius);
  }

  /**
   * Records the limits on each pT and on each pair's {@link Observable#KT}. With both pT above the
   * scale, the Delta R that a pair needs is at most D. Over that range, 2 (cosh dy - cos dphi) /
   * Delta R^2 is least at D.
   */
  @Override
  public void implied(double scale, StatedLimits limits) {
    double kt = scale * Math.sqrt(2 * Kinematics.leastChord(Math.min(radius, Math.PI)));
    for (int i = 0; i < partons.length; i++) {
      limits.confine(Observable.PT, AllowedRange.above(scale, CUT), partons[i]);
      for (int j = 0; j < i; j++) {
        limits.confine(Observable.KT, AllowedRange.above(kt, CUT), partons[i], partons[j]);
      }
    }
  }

  @Override
  public List<CutFilter> filters(double scale) {
    List<CutFilter> filters = new ArrayList<>();
    for (int i = 0; i < partons.length; i++) {
      filters.add(new CutFilter.Pt(partons[i], 1, Math.nextDown(scale * scale)));
      for (int j = 0; j < i; j++) {
        filters.add(new PairFilter(partons[i], partons[j], scale * scale));
      }
    }
    return filters;
  }

  /**
   * Tests the kT distance of one pair, after the pT filters. For massless partons the chord,
   * cosh(dy) - cos(dphi), decides most points, and only the rest need the exact distance.
   */
  private final class PairFilter implements CutFilter {
    private final int a;
    private final int b;
    private final double scaleSquared;
    private final double near;
    private final double far;

    PairFilter(int a, int b, double scaleSquared) {
      this.a = a;
      this.b = b;
      this.scaleSquared = scaleSquared;
      boolean massless = masses[a] + masses[b] == 0;
      double least = Kinematics.leastChord(Math.min(radius, Math.PI));
      near = massless ? scaleSquared * least * (1 - 1e-6) : Double.NEGATIVE_INFINITY;
      far =
          massless
              ? scaleSquared * (StrictMath.cosh(radius) - 1) * (1 + 1e-6)
              : Double.POSITIVE_INFINITY;
    }

    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      Momenta points = scratch.points();
      double[][] first = scratch.direction(a);
      double[][] second = scratch.direction(b);
      int kept = 0;
      for (int k = 0; k < scratch.count(); k++) {
        int i = active[k];
        double softer =
            Math.min(Kinematics.ptSquared(points, a, i), Kinematics.ptSquared(points, b, i));
        double rough = softer * Kinematics.chord(first, second, i);
        boolean passes =
            rough > far || (rough >= near && distanceSquared(points, a, b, i) >= scaleSquared);
        active[kept] = i;
        kept += passes ? 1 : 0;
      }
      return kept;
    }

    @Override
    public int cost() {
      return 4;
    }
  }
}
