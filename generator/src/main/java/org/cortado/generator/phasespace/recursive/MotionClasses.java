package org.cortado.generator.phasespace.recursive;

import org.cortado.generator.phasespace.Region;

/**
 * Sorts momenta by how they move: backward, central or forward; slow or fast across the beam. The
 * cuts bite differently on the decay products of each kind.
 *
 * @param count how many kinds are told apart
 * @param forward E + pz over E - pz where a momentum counts as forward
 */
record MotionClasses(int count, double forward) {
  private static final int ALL = 6;

  /** All kinds for a resonance's decay to two legs with a cut on rapidity, and else just one. */
  static MotionClasses of(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, boolean decay, Region region) {
    double cut = Math.min(region.rapidityMax(first.legs), region.rapidityMax(second.legs));
    return new MotionClasses(
        decay && first.isLeg() && second.isLeg() && Double.isFinite(cut) ? ALL : 1,
        Math.exp(2 * Math.max(0.5, Math.min(cut, 3) - 1.2)));
  }

  int[] sort(CurrentRows parent, int[] points, ForestRows lines) {
    if (count == 1) {
      for (int i : points) {
        lines.motion[i] = 0;
      }
      return lines.motion;
    }
    for (int i : points) {
      double ptSquared = parent.px[i] * parent.px[i] + parent.py[i] * parent.py[i];
      double slope = parent.plus[i] * parent.plus[i] / (parent.s[i] + ptSquared);
      lines.motion[i] =
          2 * (exceeds(slope, forward) + exceeds(slope * forward, 1))
              + exceeds(2 * ptSquared, parent.s[i]);
    }
    return lines.motion;
  }

  /** 1 or 0, without a branch. */
  private static int exceeds(double value, double bound) {
    return (int) (Double.doubleToRawLongBits(bound - value) >>> 63);
  }
}
