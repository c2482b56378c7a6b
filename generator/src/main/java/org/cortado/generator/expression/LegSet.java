package org.cortado.generator.expression;

import java.util.Arrays;
import org.cortado.processes.kinematics.Momenta;

/**
 * A momentum that an expression names in a subprocess: one leg, the sum of several, or the member
 * of a group with a given rank in pT.
 *
 * @param legs a bit for each leg
 * @param rank 0 for the sum of these legs, 1 for the one of highest pT at each point, and so on
 */
public record LegSet(int legs, int rank) {
  public LegSet {
    rank = Integer.bitCount(legs) == 1 ? 0 : rank;
  }

  public static LegSet leg(int leg) {
    return new LegSet(1 << leg, 0);
  }

  /** Whether the set is one fixed leg. */
  public boolean isLeg() {
    return Integer.bitCount(legs) == 1;
  }

  /** The lowest leg of the set. */
  public int leg() {
    return Integer.numberOfTrailingZeros(legs);
  }

  boolean isSum() {
    return rank == 0 && !isLeg();
  }

  /**
   * Writes the number of the leg that has this rank at each active point. It must not be called on
   * a sum.
   */
  void resolve(ExpressionWorkspace scratch, double[] out) {
    if (isLeg()) {
      Arrays.fill(out, 0, scratch.count(), leg());
      return;
    }
    for (int k = 0; k < scratch.count(); k++) {
      int left = legs;
      for (int harder = 1; harder < rank; harder++) {
        left &= ~(1 << hardest(scratch.points(), left, scratch.active()[k]));
      }
      out[k] = hardest(scratch.points(), left, scratch.active()[k]);
    }
  }

  /**
   * The leg with the highest pT. Two legs that balance each other tie up to rounding. Then px
   * decides, which depends neither on the order of the legs nor on which beam is which.
   */
  private static int hardest(Momenta points, int legs, int point) {
    int best = Integer.numberOfTrailingZeros(legs);
    double highest = Kinematics.ptSquared(points, best, point);
    for (int rest = legs & (legs - 1); rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      double next = Kinematics.ptSquared(points, leg, point);
      boolean tie = Math.abs(next - highest) <= 1e-11 * highest;
      if (tie ? points.px(leg)[point] > points.px(best)[point] : next > highest) {
        best = leg;
        highest = next;
      }
    }
    return best;
  }
}
