package org.cortado.processes.ufo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.DeclaredModel.DeclaredCoupling;
import org.cortado.processes.ufo.ParameterTable.DeclaredParameter;
import org.cortado.processes.ufo.formula.NumberEvaluator;
import org.cortado.processes.ufo.python.PythonDeclaration;

/**
 * What a restriction card does to a model, by the rules of MadGraph 3.5.7.
 *
 * @param frozen the parameters, external or internal, that are exactly 0 or 1 at the card's point
 * @param ties external parameters that follow an earlier one of their block
 * @param vanishing the couplings that are removed
 * @param merged couplings that follow another of the same value and orders
 */
record ModelRestriction(
    Map<String, Double> frozen,
    Map<String, SignedTie<String>> ties,
    Set<PythonDeclaration> vanishing,
    Map<PythonDeclaration, SignedTie<DeclaredCoupling>> merged) {

  static final ModelRestriction NONE = new ModelRestriction(Map.of(), Map.of(), Set.of(), Map.of());

  /** Something that equals another thing, times +1 or −1. */
  record SignedTie<T>(T to, int sign) {}

  static ModelRestriction of(DeclaredModel model, CardValues card) {
    Map<String, Double> given = new HashMap<>(card.values());
    // A width that is yet to be computed must not look like 0, 1 or another width.
    int count = 0;
    for (String width : new TreeSet<>(card.auto())) {
      given.put(width, 0.1 * Math.log(2 + count++));
    }
    ParameterValues values = new ParameterValues(model.parameters(), given);
    ModelRestriction rules =
        new ModelRestriction(new HashMap<>(), new HashMap<>(), new HashSet<>(), new HashMap<>());
    rules.freeze(model, values);
    rules.tie(model.parameters(), values);
    Map<DeclaredCoupling, Complex> couplings = couplings(model, values);
    rules.remove(couplings);
    rules.merge(model, couplings);
    return rules;
  }

  /** Whether the user cannot set this external parameter. */
  boolean constrains(String parameter) {
    return frozen.containsKey(parameter) || ties.containsKey(parameter);
  }

  /** A mass or a width of 1 GeV stays adjustable. */
  private void freeze(DeclaredModel model, ParameterValues values) {
    Set<String> massesAndWidths = new HashSet<>();
    model.particles().all().forEach(p -> massesAndWidths.addAll(List.of(p.mass(), p.width())));
    for (DeclaredParameter parameter : model.parameters().all()) {
      Complex value = values.getOrNaN(parameter.name());
      if (value.imag() == 0
          && (value.real() == 0
              || (value.real() == 1 && !massesAndWidths.contains(parameter.name())))) {
        frozen.put(parameter.name(), value.real() + 0.0);
      }
    }
  }

  private void tie(ParameterTable table, ParameterValues values) {
    Map<List<Object>, String> first = new HashMap<>();
    for (DeclaredParameter parameter : table.externals()) {
      double value = values.get(parameter.name()).real();
      boolean special =
          value == 0
              || value == 1
              || value == CardValues.ADJUSTABLE_ZERO
              || value == CardValues.ADJUSTABLE_ONE;
      if (!special && !CardValues.isWidth(parameter)) {
        String block = parameter.place().orElseThrow().block();
        String earlier = first.putIfAbsent(List.of(block, Math.abs(value)), parameter.name());
        if (earlier != null) {
          int sign = values.get(earlier).real() == value ? 1 : -1;
          ties.put(parameter.name(), new SignedTie<>(earlier, sign));
        }
      }
    }
  }

  /** The couplings' values in the order of their names. One that is refused is NaN, and stays. */
  private static Map<DeclaredCoupling, Complex> couplings(
      DeclaredModel model, ParameterValues values) {
    Map<DeclaredCoupling, Complex> couplings = new LinkedHashMap<>();
    NumberEvaluator evaluator = values.evaluator();
    model.couplings().stream()
        .sorted(Comparator.comparing(DeclaredCoupling::name))
        .forEachOrdered(c -> couplings.put(c, CouplingAtPoint.valueOrNaN(c, evaluator)));
    return couplings;
  }

  /** Below 1e-13 a coupling counts as 0, unless another shows that the model has small ones. */
  private void remove(Map<DeclaredCoupling, Complex> couplings) {
    boolean strict = couplings.values().stream().anyMatch(c -> c.abs() >= 1e-13 && c.abs() < 1e-10);
    couplings.forEach(
        (coupling, value) -> {
          if (value.abs() == 0 || (!strict && value.abs() < 1e-13)) {
            vanishing.add(coupling.declaration());
          }
        });
  }

  private void merge(DeclaredModel model, Map<DeclaredCoupling, Complex> couplings) {
    Set<PythonDeclaration> used = new HashSet<>();
    model.vertices().forEach(v -> v.terms().forEach(t -> used.add(t.coupling().declaration())));
    Map<List<Object>, SignedTie<DeclaredCoupling>> first = new HashMap<>();
    couplings.forEach(
        (coupling, value) -> {
          PythonDeclaration key = coupling.declaration();
          if (used.contains(key) && !vanishing.contains(key) && value.isFinite()) {
            double real = rounded(value.real());
            double imag = rounded(value.imag());
            int sign = real > 0 || (real == 0 && imag > 0) ? 1 : -1;
            SignedTie<DeclaredCoupling> earlier =
                first.putIfAbsent(
                    List.of(coupling.orders(), sign * real + 0.0, sign * imag + 0.0),
                    new SignedTie<>(coupling, sign));
            if (earlier != null) {
              merged.put(key, new SignedTie<>(earlier.to(), earlier.sign() * sign));
            }
          }
        });
  }

  /** MadGraph compares couplings to about ten digits, and large ones to more. */
  private static double rounded(double x) {
    double scale = Math.pow(10, 10 + Math.abs(Math.rint(Math.log10(Math.abs(x)))));
    return Math.abs(x * scale) < 1e15 ? Math.rint(x * scale) / scale : x;
  }
}
