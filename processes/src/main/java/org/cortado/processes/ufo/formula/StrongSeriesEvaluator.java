package org.cortado.processes.ufo.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.python.PythonFault;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas as finite sums Σ c_k g_s^k over integers k, for a positive g_s. A value holds
 * the c_k that are not 0. Unlike a fit, this keeps a small coefficient beside a large one exact.
 */
public final class StrongSeriesEvaluator extends FormulaEvaluator<SortedMap<Integer, Complex>> {
  private static final int MAX_POWER = 32;

  private final Function<String, SortedMap<Integer, Complex>> parameters;

  public StrongSeriesEvaluator(
      Map<String, ModelFunction> functions,
      Function<String, SortedMap<Integer, Complex>> parameters) {
    super(functions);
    this.parameters = parameters;
  }

  /** The value c g_s^k. */
  public static SortedMap<Integer, Complex> monomial(Complex coefficient, int power) {
    SortedMap<Integer, Complex> series = new TreeMap<>();
    add(series, power, coefficient);
    return series;
  }

  /** The real part. */
  public SortedMap<Integer, Complex> real(SortedMap<Integer, Complex> series) {
    return function("re", series);
  }

  private static void add(SortedMap<Integer, Complex> series, int power, Complex coefficient) {
    if (Math.abs(power) > MAX_POWER || !coefficient.isFinite()) {
      throw new PythonFault("a term in g_s is too large");
    }
    if (ComplexFunctions.isZero(series.merge(power, coefficient, Complex::add))) {
      series.remove(power);
    }
  }

  @Override
  SortedMap<Integer, Complex> constant(Complex value) {
    return monomial(value, 0);
  }

  @Override
  @Nullable Complex asConstant(SortedMap<Integer, Complex> value) {
    return value.isEmpty() ? Complex.ZERO : value.size() == 1 ? value.get(0) : null;
  }

  @Override
  SortedMap<Integer, Complex> variable(String name) {
    return parameters.apply(name);
  }

  @Override
  SortedMap<Integer, Complex> sum(List<SortedMap<Integer, Complex>> terms) {
    SortedMap<Integer, Complex> sum = new TreeMap<>();
    for (SortedMap<Integer, Complex> term : terms) {
      spend(term.size());
      term.forEach((power, coefficient) -> add(sum, power, coefficient));
    }
    return sum;
  }

  @Override
  SortedMap<Integer, Complex> product(List<SortedMap<Integer, Complex>> factors) {
    SortedMap<Integer, Complex> product = constant(Complex.ONE);
    for (SortedMap<Integer, Complex> factor : factors) {
      spend((long) product.size() * factor.size());
      SortedMap<Integer, Complex> next = new TreeMap<>();
      product.forEach((j, a) -> factor.forEach((k, b) -> add(next, j + k, a.multiply(b))));
      product = next;
    }
    return product;
  }

  @Override
  SortedMap<Integer, Complex> quotient(
      SortedMap<Integer, Complex> numerator, SortedMap<Integer, Complex> denominator) {
    return numerator.isEmpty() ? numerator : product(List.of(numerator, power(denominator, -1)));
  }

  @Override
  SortedMap<Integer, Complex> power(SortedMap<Integer, Complex> base, double exponent) {
    if (base.size() == 1) {
      double power = base.firstKey() * exponent;
      Complex coefficient = base.values().iterator().next();
      if (power == Math.rint(power) && Math.abs(power) <= MAX_POWER) {
        return monomial(
            ComplexFunctions.power(coefficient, ComplexFunctions.real(exponent)), (int) power);
      }
    } else if (exponent == Math.rint(exponent) && exponent > 0 && exponent <= MAX_POWER) {
      return product(Collections.nCopies((int) exponent, base));
    }
    throw notConstant("a power");
  }

  @Override
  SortedMap<Integer, Complex> function(String name, SortedMap<Integer, Complex> argument) {
    if (name.equals("sqrt")) {
      return power(argument, 0.5);
    }
    boolean linear =
        List.of("complexconjugate", "conjugate", "re", "real", "im", "imag", "complex", "float")
            .contains(name);
    if (!linear && !(name.equals("abs") && argument.size() == 1)) {
      throw notConstant("a function");
    }
    SortedMap<Integer, Complex> result = new TreeMap<>();
    argument.forEach((power, c) -> add(result, power, ComplexFunctions.call(name, List.of(c))));
    return result;
  }

  @Override
  PythonFault notConstant(String operation) {
    return new PythonFault(operation + " is not a polynomial in g_s");
  }
}
