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

  /**
   * The ratio (E + pz) / (E - pz) at each part's rapidity cut; infinite if the parent may have pT.
   */
  private final double firstRatio;

  private final double secondRatio;

  ShareRange(PhaseSpaceCurrent first, PhaseSpaceCurrent second, Region region) {
    this.first = first;
    this.second = second;
    boolean whole = (first.legs | second.legs) == region.outgoing();
    ptSquaredMin =
        whole ? Math.pow(Math.max(region.ptMin(first.legs), region.ptMin(second.legs)), 2) : 0;
    double unbounded = Double.POSITIVE_INFINITY;
    firstRatio = whole ? Math.exp(2 * region.rapidityMax(first.legs)) : unbounded;
    secondRatio = whole ? Math.exp(2 * region.rapidityMax(second.legs)) : unbounded;
  }

  /**
   * Writes the range to {@code rows.zLow} and {@code rows.zWidth}, given the masses of both parts.
   */
  void find(CurrentRows parent, int[] points, ForestRows rows) {
    double[] firstS = rows.of(first).s;
    double[] secondS = rows.of(second).s;
    for (int i : points) {
      double s = parent.s[i];
      double a = firstS[i] + ptSquaredMin;
      double b = secondS[i] + ptSquaredMin;
      double root = Math.sqrt((s - a - b) * (s - a - b) - 4 * a * b);
      double inverse = 1 / parent.plus[i];
      double leastOfFirst = Math.max(2 * a / (s + a - b + root), first.plusMin * inverse);
      double leastOfSecond = Math.max(2 * b / (s + b - a + root), second.plusMin * inverse);
      if (firstRatio < Double.POSITIVE_INFINITY && firstS[i] == 0) {
        leastOfFirst = Math.max(leastOfFirst, shareAt(parent, i, secondS[i], 1 / firstRatio));
        leastOfSecond = Math.max(leastOfSecond, 1 - shareAt(parent, i, secondS[i], firstRatio));
      }
      if (secondRatio < Double.POSITIVE_INFINITY && secondS[i] == 0) {
        leastOfSecond = Math.max(leastOfSecond, shareAt(parent, i, firstS[i], 1 / secondRatio));
        leastOfFirst = Math.max(leastOfFirst, 1 - shareAt(parent, i, firstS[i], secondRatio));
      }
      double width = 1 - leastOfSecond - leastOfFirst;
      rows.zLow[i] = leastOfFirst;
      rows.zWidth[i] = s > a + b && width > 0 ? width : 0;
    }
  }

  /**
   * The z at which a massless part of a parent without pT has this ratio of E + pz to E - pz. It
   * solves ratio = z plus^2 / ((1 - z) s - other), where other is the other part's squared mass.
   */
  private static double shareAt(CurrentRows parent, int i, double other, double ratio) {
    return (parent.s[i] - other) / (parent.s[i] + parent.plus[i] * parent.plus[i] / ratio);
  }
}
