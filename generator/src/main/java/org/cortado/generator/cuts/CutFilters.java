package org.cortado.generator.cuts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.LegSet;
import org.cortado.generator.expression.Observable;
import org.cortado.generator.expression.Operator;
import org.jspecify.annotations.Nullable;

/** Picks the fast filter for a condition of a common shape, and else the general evaluator. */
final class CutFilters {
  /**
   * Larger limits on a rapidity or Delta R go to the general evaluator, well before the hyperbolic
   * functions of the fast filters overflow.
   */
  private static final double MAX_ANGLE = 100;

  private CutFilters() {}

  /**
   * Makes the filters for all conditions. Pairs that have the same lower limit on Delta R share one
   * filter.
   */
  static List<CutFilter> compileAll(Collection<BoundTerm> conditions, FinalState state) {
    List<CutFilter> filters = new ArrayList<>();
    Map<Double, List<Integer>> pairsByLimit = new TreeMap<>();
    for (BoundTerm condition : conditions) {
      CutFilter filter = compile(condition, state);
      if (filter instanceof DeltaRFilter apart && apart.sign() > 0) {
        pairsByLimit.computeIfAbsent(apart.limit(), r -> new ArrayList<>()).addAll(apart.pairs());
      } else {
        filters.add(filter);
      }
    }
    pairsByLimit.forEach((limit, pairs) -> filters.add(DeltaRFilter.of(pairs, 1, limit)));
    return filters;
  }

  static CutFilter compile(BoundTerm condition, FinalState state) {
    CutFilter fast = null;
    if (condition instanceof BoundTerm.Applied less && less.operator().isComparison()) {
      BoundTerm low = less.operands().get(0);
      BoundTerm high = less.operands().get(1);
      boolean strict = less.operator() == Operator.LESS;
      if (low instanceof BoundTerm.Constant limit) {
        fast = fast(high, 1, limit.value(), strict, state);
      } else if (high instanceof BoundTerm.Constant limit) {
        fast = fast(low, -1, limit.value(), strict, state);
      }
    }
    return fast == null ? new CutFilter.General(condition) : fast;
  }

  private static @Nullable CutFilter fast(
      BoundTerm value, double sign, double limit, boolean strict, FinalState state) {
    boolean absolute = value instanceof BoundTerm.Applied abs && abs.operator() == Operator.ABS;
    BoundTerm inner = absolute ? ((BoundTerm.Applied) value).operands().get(0) : value;
    if (!(inner instanceof BoundTerm.Quantity quantity)) {
      return null;
    }
    Observable observable = quantity.observable();
    List<LegSet> legSets = quantity.legSets();
    boolean signed = observable.isSigned() && !absolute;
    if (legSets.stream().anyMatch(legSet -> legSet.rank() > 0) || (limit <= 0 && !signed)) {
      return null;
    }
    int[] legs =
        FinalState.legsOf(legSets.stream().mapToInt(LegSet::legs).reduce(0, (a, b) -> a | b));
    double threshold = strict ? sign * limit * limit : Math.nextDown(sign * limit * limit);
    boolean moderate = Math.abs(limit) < MAX_ANGLE;
    double mass = observable == Observable.RAPIDITY ? state.masses().get(legs[0]) : 0;
    return switch (observable) {
      case PT -> legs.length == 1 ? new CutFilter.Pt(legs[0], sign, threshold) : null;
      case ETA, RAPIDITY ->
          legs.length == 1 && moderate && (strict || limit != 0)
              ? new CutFilter.RapidityFilter(
                  legs[0], mass * mass, absolute, sign, StrictMath.sinh(limit))
              : null;
      case MASS ->
          legs.length == 2 ? new CutFilter.PairMass(legs[0], legs[1], sign, threshold) : null;
      case DELTA_R ->
          moderate ? DeltaRFilter.of(List.of((1 << legs[0]) | (1 << legs[1])), sign, limit) : null;
      default -> null;
    };
  }
}
