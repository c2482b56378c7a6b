package org.cortado.processes.ufo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.ParameterTable.DeclaredParameter;
import org.cortado.processes.ufo.formula.NumberEvaluator;
import org.cortado.processes.ufo.formula.StrongSeriesEvaluator;
import org.cortado.processes.ufo.python.PythonFault;

/** The values of all parameters at one point, or why a parameter has none. */
final class ParameterValues {
  static final Complex NOT_A_NUMBER = Complex.ofCartesian(Double.NaN, Double.NaN);

  private final ParameterTable table;
  private final Map<String, Double> given;
  private final Map<String, Complex> values = new HashMap<>();
  private final Map<String, UfoRefusal> refusals = new HashMap<>();

  /** Evaluates the parameters that are not given. */
  ParameterValues(ParameterTable table, Map<String, Double> given) {
    this.table = table;
    this.given = given;
    NumberEvaluator evaluator = evaluator();
    for (DeclaredParameter parameter : table.inOrder()) {
      Double number = given.get(parameter.name());
      try {
        Complex value =
            number != null
                ? Complex.ofCartesian(number, 0)
                : RefusedPart.blaming(
                    parameter.declaration(), () -> evaluator.finite(parameter.formula().get()));
        // MadGraph's Fortran keeps a real parameter in a real variable.
        values.put(
            parameter.name(), parameter.real() ? Complex.ofCartesian(value.real(), 0) : value);
      } catch (RefusedPart refused) {
        refusals.put(parameter.name(), refused.refusal());
      }
    }
  }

  ParameterTable table() {
    return table;
  }

  NumberEvaluator evaluator() {
    return new NumberEvaluator(table.functions(), this::get);
  }

  /** The value, or a {@link RefusedPart} or {@link PythonFault}. */
  Complex get(String name) {
    Complex value = values.get(name);
    if (value != null) {
      return value;
    }
    UfoRefusal refusal = refusals.get(name);
    if (refusal != null) {
      throw new RefusedPart(refusal);
    } else if (name.equals(ParameterTable.ZERO)) {
      return Complex.ZERO;
    }
    throw new PythonFault(
        table.find(name).isPresent()
            ? name + " depends on itself"
            : PythonFault.quoted(name) + " is no parameter of the model");
  }

  Complex getOrNaN(String name) {
    return values.getOrDefault(name, NOT_A_NUMBER);
  }

  OptionalDouble alphaS() {
    if (table.isStrongInput(ParameterTable.ALPHA_S)) {
      return OptionalDouble.of(getOrNaN(ParameterTable.ALPHA_S).real());
    }
    double g = getOrNaN(ParameterTable.G_S).real();
    return table.isStrongInput(ParameterTable.G_S)
        ? OptionalDouble.of(g * g / (4 * Math.PI))
        : OptionalDouble.empty();
  }

  /** The same point with another strong coupling. */
  ParameterValues at(double alphaS) {
    Map<String, Double> changed = new HashMap<>(given);
    if (table.isStrongInput(ParameterTable.ALPHA_S)) {
      changed.put(ParameterTable.ALPHA_S, alphaS);
    }
    if (table.isStrongInput(ParameterTable.G_S)) {
      changed.put(ParameterTable.G_S, Math.sqrt(4 * Math.PI * alphaS));
    }
    return new ParameterValues(table, changed);
  }

  /** An evaluator of formulas as sums of powers of g_s at this point. */
  StrongSeriesEvaluator seriesEvaluator() {
    Map<String, SortedMap<Integer, Complex>> known = new HashMap<>();
    StrongSeriesEvaluator evaluator =
        new StrongSeriesEvaluator(
            table.functions(),
            name -> {
              if (!table.runs(name) || (given.containsKey(name) && !table.isStrongInput(name))) {
                return StrongSeriesEvaluator.monomial(get(name), 0);
              }
              return Optional.ofNullable(known.get(name))
                  .orElseThrow(() -> new PythonFault(name + " is not a polynomial in g_s"));
            });
    for (DeclaredParameter parameter : table.inOrder()) {
      String name = parameter.name();
      if (table.isStrongInput(name)) {
        boolean g = name.equals(ParameterTable.G_S);
        Complex factor = Complex.ofCartesian(g ? 1 : 1 / (4 * Math.PI), 0);
        known.put(name, StrongSeriesEvaluator.monomial(factor, g ? 1 : 2));
      } else if (table.runs(name)) {
        series(evaluator, parameter.formula())
            .ifPresent(sum -> known.put(name, parameter.real() ? evaluator.real(sum) : sum));
      }
    }
    return evaluator;
  }

  /** A formula as a sum of powers of g_s, if it is one. */
  static Optional<SortedMap<Integer, Complex>> series(
      StrongSeriesEvaluator evaluator, DeclaredFormula formula) {
    try {
      return Optional.of(evaluator.evaluate(formula.get()));
    } catch (PythonFault | RefusedPart noSeries) {
      return Optional.empty();
    }
  }
}
