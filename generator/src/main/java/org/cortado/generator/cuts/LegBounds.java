package org.cortado.generator.cuts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Observable;

/** Bounds on single legs, and on sums of their transverse momenta. */
final class LegBounds {
  private final FinalState state;
  private final double[] mass;
  private final AllowedRange[] pt;
  private final double[] rapidityMax;
  private final double[] energyMin;
  private final Map<Integer, AllowedRange> sumPts;
  private final Map<Integer, AllowedRange> hts;

  /** For each ranked group, the least pT of its hardest member, its second and so on. */
  private final Map<Integer, double[]> rankPtMin = new LinkedHashMap<>();

  LegBounds(StatedLimits limits, FinalState state, RecoilBound recoilBound) {
    this.state = state;
    mass = state.massArray();
    pt = new AllowedRange[mass.length];
    rapidityMax = new double[mass.length];
    energyMin = new double[mass.length];
    sumPts = limits.sums(Observable.PT);
    hts = limits.hts();
    Arrays.fill(pt, AllowedRange.POSITIVE);
    for (int leg = 2; leg < mass.length; leg++) {
      fromOwnCuts(limits, leg);
    }
    limits.rankedGroups().forEach(group -> fromRanks(limits, group));
    if (mass.length == 4) {
      pt[3] = pt[3].and(recoilBound.pt(limits, state, rapidityMax[2] + rapidityMax[3]));
    }
    for (int leg = 2; leg < mass.length; leg++) {
      // Each leg has the same pT as the sum of all other outgoing legs.
      int others = state.outgoing() & ~(1 << leg);
      AllowedRange recoil =
          Integer.bitCount(others) == 1
              ? pt[Integer.numberOfTrailingZeros(others)]
              : sumPts.getOrDefault(others, AllowedRange.ALL);
      pt[leg] = pt[leg].and(recoil);
    }
  }

  private void fromOwnCuts(StatedLimits limits, int leg) {
    double cos = limits.of(Observable.COS_THETA, leg).reach();
    double eta =
        Math.min(limits.of(Observable.ETA, leg).reach(), StrictMath.log((1 + cos) / (1 - cos)) / 2);
    rapidityMax[leg] = Math.min(eta, limits.of(Observable.RAPIDITY, leg).reach());
    AllowedRange energy = limits.of(Observable.ENERGY, leg);
    energyMin[leg] = energy.low();
    for (int other : FinalState.legsOf(state.outgoing() & ~(1 << leg))) {
      energyMin[leg] = Math.max(energyMin[leg], limits.of(Observable.DURHAM, leg, other).low() / 2);
    }
    AllowedRange mt =
        limits
            .of(Observable.MT, leg)
            .and(hts.getOrDefault(1 << leg, AllowedRange.ALL))
            .and(energy.highEnd())
            .and(
                AllowedRange.above(
                    energyMin[leg] / StrictMath.cosh(rapidityMax[leg]), energy.lowCut()));
    double m2 = mass[leg] * mass[leg];
    pt[leg] = limits.of(Observable.PT, leg).and(mt.map(x -> Math.sqrt(Math.max(0, x * x - m2))));
  }

  private void fromRanks(StatedLimits limits, int group) {
    int[] legs = FinalState.legsOf(group);
    AllowedRange[] byRank = new AllowedRange[legs.length];
    for (int r = 0; r < legs.length; r++) {
      byRank[r] = AllowedRange.POSITIVE;
      for (int other = 0; other < legs.length; other++) {
        AllowedRange given = limits.of(StatedLimits.ranked(group, other + 1));
        byRank[r] = byRank[r].and(other >= r ? given.lowEnd() : AllowedRange.ALL);
        byRank[r] = byRank[r].and(other <= r ? given.highEnd() : AllowedRange.ALL);
      }
    }
    AllowedRange any = AllowedRange.between(Double.POSITIVE_INFINITY, 0);
    for (int leg : legs) {
      any = any.or(limits.of(Observable.PT, leg));
      pt[leg] = pt[leg].and(byRank[legs.length - 1].lowEnd()).and(byRank[0].highEnd());
    }
    double[] own = Arrays.stream(legs).mapToDouble(this::ptMin).sorted().toArray();
    double[] least = new double[legs.length];
    for (int r = 0; r < legs.length; r++) {
      least[r] = Math.max(StatedLimits.checked(byRank[r].and(any)).low(), own[legs.length - 1 - r]);
    }
    rankPtMin.put(group, least);
  }

  AllowedRange pt(int leg) {
    return pt[leg];
  }

  double ptMin(int leg) {
    return pt[leg].low();
  }

  double mtMin(int leg) {
    return Math.sqrt(mass[leg] * mass[leg] + ptMin(leg) * ptMin(leg));
  }

  double rapidityMax(int leg) {
    return rapidityMax[leg];
  }

  double energyMin(int leg) {
    return Math.max(energyMin[leg], mtMin(leg));
  }

  /**
   * A lower limit on the pT of the summed momentum of these legs, which equals the pT of all other
   * outgoing legs together.
   */
  double sumPtMin(int legs) {
    double least = 0;
    for (int side : new int[] {legs, state.outgoing() & ~legs}) {
      boolean single = Integer.bitCount(side) == 1;
      AllowedRange range = single ? pt[Integer.numberOfTrailingZeros(side)] : sumPts.get(side);
      least = Math.max(least, range == null ? 0 : range.low());
    }
    return least;
  }

  double hardestPtMin(int legs) {
    double least = 0;
    for (int leg : FinalState.legsOf(legs)) {
      least = Math.max(least, ptMin(leg));
    }
    for (Map.Entry<Integer, double[]> group : rankPtMin.entrySet()) {
      // At worst, every member of the group outside these legs is harder than all of them.
      int rank = Integer.bitCount(group.getKey() & ~legs);
      least = Math.max(least, rank < group.getValue().length ? group.getValue()[rank] : 0);
    }
    for (int summed : sumPts.keySet()) {
      for (int side : new int[] {summed, state.outgoing() & ~summed}) {
        if (side != 0 && (side & ~legs) == 0) {
          least = Math.max(least, sumPtMin(side) / Integer.bitCount(side));
        }
      }
    }
    for (Map.Entry<Integer, AllowedRange> ht : hts.entrySet()) {
      if ((ht.getKey() & ~legs) == 0) {
        double rest = Arrays.stream(FinalState.legsOf(ht.getKey())).mapToDouble(l -> mass[l]).sum();
        least = Math.max(least, (ht.getValue().low() - rest) / Integer.bitCount(ht.getKey()));
      }
    }
    return least;
  }

  /** The least sum of the transverse masses of these legs. */
  double htMin(int legs) {
    double least = sumMtMin(legs);
    for (Map.Entry<Integer, AllowedRange> ht : hts.entrySet()) {
      if ((ht.getKey() & ~legs) == 0) {
        least = Math.max(least, ht.getValue().low() + sumMtMin(legs & ~ht.getKey()));
      }
    }
    for (Map.Entry<Integer, double[]> group : rankPtMin.entrySet()) {
      if ((group.getKey() & ~legs) == 0) {
        double ranks = Arrays.stream(group.getValue()).sum();
        least = Math.max(least, ranks + sumMtMin(legs & ~group.getKey()));
      }
    }
    return least;
  }

  private double sumMtMin(int legs) {
    double sum = 0;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      sum += mtMin(Integer.numberOfTrailingZeros(rest));
    }
    return sum;
  }

  /** The sets of legs whose hardest member may have a bound that none of them has alone. */
  List<Integer> hardGroups() {
    return Stream.concat(rankPtMin.keySet().stream(), hts.keySet().stream()).toList();
  }

  /** The ranges that cuts state for H_T, by the mask of the legs in the sum. */
  Map<Integer, AllowedRange> hts() {
    return hts;
  }
}
