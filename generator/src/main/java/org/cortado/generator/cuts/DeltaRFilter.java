package org.cortado.generator.cuts;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.Kinematics;

/**
 * Compares the smallest Delta R of some pairs with a limit R. It first computes the chord,
 * cosh(deta) - cos(dphi), which needs only products. At Delta R = R the chord lies between {@link
 * Kinematics#leastChord} and cosh R - 1, so only points in that thin range need logarithms and an
 * arc tangent.
 *
 * @param pairs a mask of two legs for each pair
 * @param sign 1 keeps the values above the limit, and -1 the values below it
 * @param near a chord below which Delta R is certainly below the limit
 * @param far a chord above which Delta R is certainly above the limit
 */
record DeltaRFilter(List<Integer> pairs, double sign, double limit, double near, double far)
    implements CutFilter {
  static DeltaRFilter of(List<Integer> pairs, double sign, double limit) {
    double near = Kinematics.leastChord(limit) * (1 - 1e-9) - 1e-12;
    double far = (StrictMath.cosh(limit) - 1) * (1 + 1e-9) + 1e-12;
    return new DeltaRFilter(List.copyOf(pairs), sign, limit, near, far);
  }

  @Override
  public int sift(ExpressionWorkspace scratch) {
    int size = scratch.points().size();
    double[] least = scratch.push();
    double[] cosh = scratch.push();
    Arrays.fill(least, 0, size, Double.POSITIVE_INFINITY);
    for (int p = 0; p < pairs.size(); p++) {
      lower(scratch.direction(first(p)), scratch.direction(second(p)), cosh, least, size);
    }
    double middle = (near + far) / 2;
    double halfWidth = (far - near) / 2;
    int[] active = scratch.active();
    int count = scratch.count();
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int i = active[k];
      double offset = least[i] - middle;
      if (!(Math.abs(offset) > halfWidth)) {
        offset = exact(scratch, i) - limit;
      }
      active[kept] = i;
      kept += CutFilter.above(sign * offset, 0);
    }
    scratch.pop(2);
    return kept;
  }

  /**
   * Lowers each entry of {@code least} to the chord of this pair, where that is smaller. Inactive
   * points are included, so that the loops vectorise.
   */
  private static void lower(double[][] a, double[][] b, double[] cosh, double[] least, int size) {
    double[] aForward = a[0];
    double[] aBackward = a[1];
    double[] bForward = b[0];
    double[] bBackward = b[1];
    for (int i = 0; i < size; i++) {
      cosh[i] = 0.5 * (aForward[i] * bBackward[i] + aBackward[i] * bForward[i]);
    }
    double[] aCos = a[2];
    double[] aSin = a[3];
    double[] bCos = b[2];
    double[] bSin = b[3];
    for (int i = 0; i < size; i++) {
      least[i] = Math.min(least[i], cosh[i] - (aCos[i] * bCos[i] + aSin[i] * bSin[i]));
    }
  }

  /** The least Delta R among the pairs whose chord is not beyond {@code far}. */
  private double exact(ExpressionWorkspace scratch, int point) {
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < pairs.size(); p++) {
      int a = first(p);
      int b = second(p);
      if (!(Kinematics.chord(scratch.direction(a), scratch.direction(b), point) > far)) {
        least = Math.min(least, Kinematics.deltaR(scratch.points(), a, b, point));
      }
    }
    return least;
  }

  private int first(int pair) {
    return Integer.numberOfTrailingZeros(pairs.get(pair));
  }

  private int second(int pair) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(pairs.get(pair));
  }

  @Override
  public int cost() {
    return 4;
  }
}
