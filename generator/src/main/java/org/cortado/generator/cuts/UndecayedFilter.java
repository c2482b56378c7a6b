package org.cortado.generator.cuts;

import java.util.Collection;
import java.util.List;
import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UndecayedState;
import org.cortado.processes.kinematics.Momenta;

/** Tests conditions on the momenta that the particles had before they decayed. */
final class UndecayedFilter implements CutFilter {
  private final UndecayedState production;
  private final List<CutFilter> filters;
  private final double[] productionMasses;
  private final double[] masses;

  UndecayedFilter(Collection<BoundTerm> conditions, FinalState state) {
    production = state.undecayed().orElseThrow();
    filters = CutFilters.compileAll(conditions, production.state());
    productionMasses = production.state().massArray();
    masses = state.massArray();
  }

  @Override
  public int sift(ExpressionWorkspace scratch) {
    Momenta decayed = scratch.points();
    scratch.lookAt(production.momenta(decayed, scratch), productionMasses);
    for (CutFilter filter : filters) {
      scratch.keep(filter.sift(scratch));
    }
    scratch.lookAt(decayed, masses);
    return scratch.count();
  }

  @Override
  public int cost() {
    return 10;
  }
}
