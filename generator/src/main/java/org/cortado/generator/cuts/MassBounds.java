package org.cortado.generator.cuts;

import java.util.Map;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Observable;

/**
 * Lower limits on the invariant mass of every set of outgoing legs, built up from its subsets. They
 * use m(A + B) >= m(A) + m(B), and the same inequality for transverse masses; the transverse mass
 * of the whole final state is its mass. Time and memory grow as 2^legs.
 */
final class MassBounds {
  private final Map<Integer, AllowedRange> given;

  /**
   * The least mass, and below it the least transverse mass, of each set, indexed by its mask
   * shifted past the two incoming legs.
   */
  private final double[] least;

  private final double[] leastMt;

  MassBounds(StatedLimits limits, LegBounds legs, PairBounds pairs, FinalState state) {
    given = limits.sums(Observable.MASS);
    int all = state.outgoing();
    least = new double[(all >> 2) + 1];
    leastMt = new double[least.length];
    double[] rest = new double[least.length];
    double[] excess = new double[least.length];
    for (int set = 4; set <= all; set += 4) {
      int first = Integer.numberOfTrailingZeros(set);
      int others = set & (set - 1);
      rest[set >> 2] = rest[others >> 2] + state.masses().get(first);
      excess[set >> 2] = excess[others >> 2];
      for (int leg : FinalState.legsOf(others)) {
        excess[set >> 2] += pairs.excessMin(first, leg);
      }
      double mass = Math.sqrt(rest[set >> 2] * rest[set >> 2] + excess[set >> 2]);
      double mt = legs.htMin(set);
      if (others != 0) {
        mass = Math.max(mass, given.getOrDefault(set, AllowedRange.POSITIVE).low());
        for (int leg : FinalState.legsOf(set)) {
          mass = Math.max(mass, split(least, set, 1 << leg));
          mt = Math.max(mt, split(leastMt, set, 1 << leg));
        }
        for (int part : given.keySet()) {
          if ((part & ~set) == 0) {
            mass = Math.max(mass, split(least, set, part));
            mt = Math.max(mt, split(leastMt, set, part));
          }
        }
      }
      least[set >> 2] = mass;
      leastMt[set >> 2] = Math.max(mt, StrictMath.hypot(mass, legs.sumPtMin(set)));
    }
    least[all >> 2] = total(legs, all);
  }

  private static double split(double[] table, int set, int part) {
    return table[part >> 2] + table[(set & ~part) >> 2];
  }

  private double total(LegBounds legs, int all) {
    double total = leastMt[all >> 2];
    for (int part = 4; part < all; part += 4) {
      total = Math.max(total, split(leastMt, all, part));
    }
    // At least one leg of each of these groups is hard, and all other legs recoil against it.
    for (int group : legs.hardGroups()) {
      double pt = legs.hardestPtMin(group);
      double cheapest = Double.POSITIVE_INFINITY;
      for (int leg : FinalState.legsOf(group)) {
        double hard = StrictMath.hypot(min(1 << leg), pt);
        int others = all & ~(1 << leg);
        double recoil = Math.max(leastMt[others >> 2], StrictMath.hypot(min(others), pt));
        cheapest = Math.min(cheapest, hard + recoil);
      }
      total = Math.max(total, cheapest);
    }
    return total;
  }

  double min(int set) {
    return least[set >> 2];
  }

  /**
   * The tightest upper limit on the mass of a set, from a cut on it or on a set that contains it.
   */
  AllowedRange max(int set) {
    AllowedRange range = AllowedRange.ALL;
    for (Map.Entry<Integer, AllowedRange> cut : given.entrySet()) {
      if ((set & ~cut.getKey()) == 0) {
        double others = min(cut.getKey() & ~set);
        range = range.and(cut.getValue().highEnd().map(mass -> mass - others));
      }
    }
    return range;
  }

  /** The ranges that cuts state for invariant masses, by the mask of the legs. */
  Map<Integer, AllowedRange> given() {
    return given;
  }
}
