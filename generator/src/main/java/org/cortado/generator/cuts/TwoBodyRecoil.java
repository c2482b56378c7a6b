package org.cortado.generator.cuts;

import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Observable;

/**
 * The least pT of two particles that recoil against each other alone. Their mass is
 *
 * <pre>M^2 = m1^2 + m2^2 + 2 mT1 mT2 cosh(dy) + 2 pT^2</pre>
 *
 * <p>so a cut that keeps M high and one that keeps the rapidity gap small leave no low pT.
 */
final class TwoBodyRecoil {
  private TwoBodyRecoil() {}

  /**
   * The range of the pT of legs 2 and 3.
   *
   * @param widestGap the largest gap in rapidity that the cuts on each leg alone allow
   */
  static AllowedRange pt(StatedLimits limits, FinalState state, double widestGap) {
    double first = state.masses().get(2);
    double second = state.masses().get(3);
    double gap = Math.min(widestGap, limits.of(Observable.DELTA_Y, 2, 3).high());
    if (first == second) {
      // At equal mass and pT, the gap in rapidity is at most the gap in pseudorapidity.
      double deltaR = limits.of(Observable.DELTA_R, 2, 3).high();
      gap = Math.min(gap, limits.of(Observable.DELTA_ETA, 2, 3).high());
      gap = Math.min(gap, Math.sqrt(Math.max(0, deltaR * deltaR - Math.PI * Math.PI)));
    }
    AllowedRange mass = limits.of(StatedLimits.sum(Observable.MASS, state.outgoing()));
    double pt = ptAt(mass.low(), first, second, StrictMath.cosh(gap));
    return pt > 0 ? AllowedRange.above(pt, mass.lowCut()) : AllowedRange.ALL;
  }

  /**
   * Solves the class's equation for M^2, which is quadratic in pT^2, for pT. Without a root it
   * gives 0 or NaN.
   */
  private static double ptAt(double mass, double first, double second, double cosh) {
    double squares = first * first + second * second;
    double half = (mass * mass - squares) / 2;
    double atRest = cosh * first * second;
    if (half <= atRest) {
      return 0;
    }
    double constant = (half - atRest) * (half + atRest);
    double linear = cosh * cosh * squares / 2 + half;
    return Math.sqrt(
        constant / (linear + Math.sqrt(linear * linear + (cosh * cosh - 1) * constant)));
  }
}
