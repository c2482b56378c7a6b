package org.cortado.generator.phasespace.recursive;

import org.cortado.generator.phasespace.Region;

/**
 * Sorts momenta by how they move: backward, central or forward, and with pT^2 below or above half
 * of their squared mass. Cuts act differently on the decay products of each class, so each has its
 * own tables.
 *
 * @param count how many classes are told apart
 * @param forward the ratio (E + pz) / (E - pz) above which a momentum counts as forward
 */
record MotionClasses(int count, double forward) {
  private static final int ALL = 6;

  /** Gives six classes to a resonance's decay to two legs with a cut on rapidity, and else one. */
  static MotionClasses of(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, boolean decay, Region region) {
    double cut = Math.min(region.rapidityMax(first.legs), region.rapidityMax(second.legs));
    // Products mostly stay within 1.2 in rapidity of their parent, so a parent is forward from that
    // far inside the cut. The border stays between 0.5 and 1.8, so that every class gets points.
    return new MotionClasses(
        decay && first.isLeg() && second.isLeg() && Double.isFinite(cut) ? ALL : 1,
        Math.exp(2 * Math.max(0.5, Math.min(cut, 3) - 1.2)));
  }

  int[] sort(CurrentRows parent, int[] points, ForestRows rows) {
    if (count == 1) {
      for (int i : points) {
        rows.motion[i] = 0;
      }
      return rows.motion;
    }
    for (int i : points) {
      double ptSquared = parent.px[i] * parent.px[i] + parent.py[i] * parent.py[i];
      double ratio = parent.plus[i] * parent.plus[i] / (parent.s[i] + ptSquared);
      rows.motion[i] =
          2 * (exceeds(ratio, forward) + exceeds(ratio * forward, 1))
              + exceeds(2 * ptSquared, parent.s[i]);
    }
    return rows.motion;
  }

  /** Returns 1 if the value exceeds the bound and else 0, without a branch. */
  private static int exceeds(double value, double bound) {
    return (int) (Double.doubleToRawLongBits(bound - value) >>> 63);
  }
}
