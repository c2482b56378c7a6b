package org.cortado.processes.ufo;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.DeclaredModel.DeclaredCoupling;
import org.cortado.processes.ufo.formula.NumberEvaluator;
import org.cortado.processes.ufo.formula.StrongSeriesEvaluator;
import org.jspecify.annotations.Nullable;

/** A coupling's value at one point, and how it runs. */
final class CouplingAtPoint implements UfoCoupling {
  private final String name;
  private final Map<String, Integer> orders;
  private final Complex value;
  private final Optional<SortedMap<Integer, Complex>> monomials;
  private final DoubleFunction<Complex> running;
  private final Optional<UfoRefusal> refusal;

  private CouplingAtPoint(
      DeclaredCoupling declared,
      Complex value,
      Optional<SortedMap<Integer, Complex>> monomials,
      DoubleFunction<Complex> running,
      Optional<UfoRefusal> refusal) {
    Map<String, Integer> present = new LinkedHashMap<>(declared.orders());
    present.values().removeIf(power -> power == 0);
    this.name = declared.name();
    this.orders = Collections.unmodifiableMap(present);
    this.value = value;
    this.monomials = monomials.map(Collections::unmodifiableSortedMap);
    this.running = running;
    this.refusal = refusal;
  }

  static Complex valueOrNaN(DeclaredCoupling coupling, NumberEvaluator evaluator) {
    try {
      return valueOf(coupling, evaluator);
    } catch (RefusedPart refused) {
      return ParameterValues.NOT_A_NUMBER;
    }
  }

  private static Complex valueOf(DeclaredCoupling coupling, NumberEvaluator evaluator) {
    return RefusedPart.blaming(
        coupling.declaration(), () -> evaluator.finite(coupling.formula().get()));
  }

  /** The coupling that a restriction makes equal to this one, times a sign. */
  CouplingAtPoint follower(DeclaredCoupling other, int sign) {
    Optional<SortedMap<Integer, Complex>> terms = monomials.map(TreeMap::new);
    terms.ifPresent(sum -> sum.replaceAll((power, c) -> signed(c, sign)));
    return new CouplingAtPoint(
        other, signed(value, sign), terms, alphaS -> signed(valueAt(alphaS), sign), refusal);
  }

  private static Complex signed(Complex z, int sign) {
    return sign > 0 ? z : Complex.ZERO.subtract(z);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Map<String, Integer> orders() {
    return orders;
  }

  @Override
  public Complex value() {
    return value;
  }

  @Override
  public Complex valueAt(double alphaS) {
    if (monomials.isEmpty()) {
      return running.apply(alphaS);
    }
    Complex sum = Complex.ZERO;
    for (Map.Entry<Integer, Complex> term : monomials.get().entrySet()) {
      sum = sum.add(term.getValue().multiply(Math.pow(4 * Math.PI * alphaS, term.getKey() / 2.0)));
    }
    return sum;
  }

  @Override
  public Optional<SortedMap<Integer, Complex>> strongMonomials() {
    return monomials;
  }

  @Override
  public Optional<UfoRefusal> refusal() {
    return refusal;
  }

  @Override
  public String toString() {
    return name + orders + " = " + value;
  }

  /** Evaluates the couplings of one point. */
  static final class CouplingMaker {
    /** The values of α_s at which a formula that is no polynomial is tried for a pure power. */
    private static final double[] TRIALS = {0.1, 0.4, 0.013, 0.071, 0.23, 0.9};

    private final ParameterValues values;
    private final NumberEvaluator numbers;
    private final StrongSeriesEvaluator series;
    private final @Nullable NumberEvaluator[] trials = new NumberEvaluator[TRIALS.length];

    CouplingMaker(ParameterValues values) {
      this.values = values;
      numbers = values.evaluator();
      series = values.seriesEvaluator();
    }

    CouplingAtPoint make(DeclaredCoupling coupling) {
      Complex value;
      try {
        value = valueOf(coupling, numbers);
      } catch (RefusedPart refused) {
        Complex nan = ParameterValues.NOT_A_NUMBER;
        return new CouplingAtPoint(
            coupling, nan, Optional.empty(), alphaS -> nan, Optional.of(refused.refusal()));
      }
      Optional<SortedMap<Integer, Complex>> monomials =
          values.table().runs(coupling.formula())
              ? ParameterValues.series(series, coupling.formula()).or(() -> purePower(coupling))
              : Optional.of(StrongSeriesEvaluator.monomial(value, 0));
      ParameterValues point = values;
      return new CouplingAtPoint(
          coupling,
          value,
          monomials,
          alphaS -> valueOrNaN(coupling, point.at(alphaS).evaluator()),
          Optional.empty());
    }

    /** Finds a pure power that the formula hides, as in 0*log(aS) + G or exp(log(G)). */
    private Optional<SortedMap<Integer, Complex>> purePower(DeclaredCoupling coupling) {
      Complex first = trial(coupling, 0);
      // The second trial has twice the g_s of the first.
      double power =
          first.abs() == 0
              ? 0
              : Math.rint(Math.log(trial(coupling, 1).abs() / first.abs()) / Math.log(2));
      if (!(Math.abs(power) <= 32)) {
        return Optional.empty();
      }
      for (int i = 1; i < TRIALS.length; i++) {
        Complex expected = first.multiply(Math.pow(TRIALS[i] / TRIALS[0], power / 2));
        if (!(trial(coupling, i).subtract(expected).abs() <= 1e-13 * expected.abs())) {
          return Optional.empty();
        }
      }
      Complex coefficient = first.divide(Math.pow(4 * Math.PI * TRIALS[0], power / 2));
      return coefficient.isFinite()
          ? Optional.of(StrongSeriesEvaluator.monomial(coefficient, (int) power))
          : Optional.empty();
    }

    private Complex trial(DeclaredCoupling coupling, int i) {
      NumberEvaluator evaluator = trials[i];
      if (evaluator == null) {
        evaluator = values.at(TRIALS[i]).evaluator();
        trials[i] = evaluator;
      }
      return valueOrNaN(coupling, evaluator);
    }
  }
}
