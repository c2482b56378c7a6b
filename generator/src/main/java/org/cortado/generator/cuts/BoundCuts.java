package org.cortado.generator.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.Condition;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UndecayedState;
import org.cortado.generator.expression.UserCode;
import org.cortado.processes.kinematics.Momenta;
import org.jspecify.annotations.Nullable;

/** The cuts of one subprocess. Immutable, so threads share it. */
public final class BoundCuts {
  private final CutFilter[] filters;
  private final double[] masses;
  private final KinematicBounds bounds;

  private final Optional<String> emptyBecause;

  BoundCuts(
      List<Condition> conditions,
      List<UserCode> code,
      @Nullable MergingCut merging,
      FinalState state,
      RecoilBound recoilBound) {
    Set<BoundTerm> terms = new LinkedHashSet<>();
    Set<BoundTerm> beforeDecays = new LinkedHashSet<>();
    StatedLimits limits = new StatedLimits();
    Optional<String> never = Optional.empty();
    for (Condition condition : conditions) {
      List<BoundTerm> bound = new ArrayList<>();
      if (state.undecayed().isPresent()) {
        UndecayedState production = state.undecayed().get();
        for (BoundTerm term : condition.bind(production.state())) {
          production.onProducts(term).ifPresentOrElse(bound::add, () -> beforeDecays.add(term));
        }
      } else {
        bound.addAll(condition.bind(state));
      }

      if (never.isEmpty() && bound.contains(new BoundTerm.Constant(0))) {
        never = Optional.of("the cut '" + condition.text() + "' never holds");
      }
      bound.forEach(term -> limits.require(term, condition.text()));
      terms.addAll(bound);
    }
    List<CutFilter> all = new ArrayList<>(CutFilters.compileAll(terms, state));
    if (!beforeDecays.isEmpty()) {
      all.add(new UndecayedFilter(beforeDecays, state));
    }
    if (merging != null) {
      MergingMeasure measure = merging.measureFor(state);
      all.addAll(measure.filters(merging.scale()));
      measure.implied(merging.scale(), limits);
    }
    all.sort(Comparator.comparingInt(CutFilter::cost));
    code.forEach(cut -> all.add(new CutFilter.UserCodeFilter(cut, state)));
    filters = all.toArray(CutFilter[]::new);
    masses = state.massArray();
    bounds = new KinematicBounds(limits, state, recoilBound);
    emptyBecause = never.or(bounds::conflict).map(reason -> reason + " in " + state.name());
  }

  /**
   * Clears {@code pass[i]} where point i fails the cuts. A point whose entry is already false may
   * have any momenta.
   */
  public void apply(Momenta points, boolean[] pass, ExpressionWorkspace scratch) {
    scratch.begin(points, masses);
    int[] active = scratch.active();
    int kept = 0;
    for (int i = 0; i < points.size(); i++) {
      active[kept] = i;
      kept += pass[i] ? 1 : 0;
      pass[i] = false;
    }
    scratch.keep(kept);
    for (int f = 0; f < filters.length && scratch.count() > 0; f++) {
      scratch.keep(filters[f].sift(scratch));
    }
    for (int k = 0; k < scratch.count(); k++) {
      pass[active[k]] = true;
    }
  }

  /**
   * Counts the filters that the first point fails, to guide a search for points that pass. Cuts in
   * Java are left out.
   */
  public int countFailures(Momenta points, ExpressionWorkspace scratch) {
    scratch.begin(points, masses);
    int failures = 0;
    for (CutFilter filter : filters) {
      scratch.active()[0] = 0;
      scratch.keep(1);
      failures += filter instanceof CutFilter.UserCodeFilter ? 0 : 1 - filter.sift(scratch);
    }
    return failures;
  }

  public KinematicBounds bounds() {
    return bounds;
  }

  /**
   * Why no point of this subprocess can pass, if that is provable; its bounds then mean nothing.
   * This is no error by itself: a slice in H_T may leave out one multiplicity of a sample.
   */
  public Optional<String> emptyBecause() {
    return emptyBecause;
  }
}
