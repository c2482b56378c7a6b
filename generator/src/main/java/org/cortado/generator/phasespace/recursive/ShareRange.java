package org.cortado.generator.phasespace.recursive;

import org.cortado.generator.phasespace.Region;

/**
 * The range of z, the first part's share of E + pz, that masses and cuts leave a {@link
 * PhaseSpaceVertex}.
 */
final class ShareRange {
  private final PhaseSpaceCurrent first;
  private final PhaseSpaceCurrent second;
  private final double ptSquaredMin;

  /** E + pz over E - pz at the rapidity cuts of the two parts, if the momentum has no pT. */
  private final double firstSlope;

  private final double secondSlope;

  ShareRange(PhaseSpaceCurrent first, PhaseSpaceCurrent second, Region region) {
    this.first = first;
    this.second = second;
    boolean whole = (first.legs | second.legs) == region.outgoing();
    ptSquaredMin =
        whole ? Math.pow(Math.max(region.ptMin(first.legs), region.ptMin(second.legs)), 2) : 0;
    double unbounded = Double.POSITIVE_INFINITY;
    firstSlope = whole ? Math.exp(2 * region.rapidityMax(first.legs)) : unbounded;
    secondSlope = whole ? Math.exp(2 * region.rapidityMax(second.legs)) : unbounded;
  }

  /** Writes it to the rows, given the masses of both parts. */
  void find(CurrentRows parent, int[] points, ForestRows lines) {
    double[] firstS = lines.of(first).s;
    double[] secondS = lines.of(second).s;
    for (int i : points) {
      double s = parent.s[i];
      double a = firstS[i] + ptSquaredMin;
      double b = secondS[i] + ptSquaredMin;
      double root = Math.sqrt((s - a - b) * (s - a - b) - 4 * a * b);
      double inverse = 1 / parent.plus[i];
      double leastOfFirst = Math.max(2 * a / (s + a - b + root), first.plusMin * inverse);
      double leastOfSecond = Math.max(2 * b / (s + b - a + root), second.plusMin * inverse);
      if (firstSlope < Double.POSITIVE_INFINITY && firstS[i] == 0) {
        leastOfFirst = Math.max(leastOfFirst, shareAt(parent, i, secondS[i], 1 / firstSlope));
        leastOfSecond = Math.max(leastOfSecond, 1 - shareAt(parent, i, secondS[i], firstSlope));
      }
      if (secondSlope < Double.POSITIVE_INFINITY && secondS[i] == 0) {
        leastOfSecond = Math.max(leastOfSecond, shareAt(parent, i, firstS[i], 1 / secondSlope));
        leastOfFirst = Math.max(leastOfFirst, 1 - shareAt(parent, i, firstS[i], secondSlope));
      }
      double width = 1 - leastOfSecond - leastOfFirst;
      lines.zLow[i] = leastOfFirst;
      lines.zWidth[i] = s > a + b && width > 0 ? width : 0;
    }
  }

  /**
   * With no pT, a massless part of share z has the slope E + pz over E - pz = z plus^2 / ((1 - z) s
   * - other).
   */
  private static double shareAt(CurrentRows parent, int i, double other, double slope) {
    return (parent.s[i] - other) / (parent.s[i] + parent.plus[i] * parent.plus[i] / slope);
  }
}
