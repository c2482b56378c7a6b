package org.cortado.processes.ufo.formula;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.python.PythonNode;

/** Evaluates formulas as complex numbers. */
public final class NumberEvaluator extends FormulaEvaluator<Complex> {
  private final Function<String, Complex> parameters;

  public NumberEvaluator(
      Map<String, ModelFunction> functions, Function<String, Complex> parameters) {
    super(functions);
    this.parameters = parameters;
  }

  /** The value, which must be finite. */
  public Complex finite(PythonNode formula) {
    Complex value = evaluate(formula);
    if (!value.isFinite()) {
      throw new PythonFault("its value is not finite");
    }
    return Complex.ofCartesian(value.real() + 0.0, value.imag() + 0.0);
  }

  @Override
  Complex constant(Complex value) {
    return value;
  }

  @Override
  Complex asConstant(Complex value) {
    return value;
  }

  @Override
  Complex variable(String name) {
    return parameters.apply(name);
  }

  @Override
  Complex sum(List<Complex> terms) {
    return terms.stream().reduce(Complex.ZERO, Complex::add);
  }

  @Override
  Complex product(List<Complex> factors) {
    return factors.stream().reduce(Complex.ONE, Complex::multiply);
  }

  @Override
  Complex quotient(Complex numerator, Complex denominator) {
    return ComplexFunctions.divide(numerator, denominator);
  }

  @Override
  Complex power(Complex base, double exponent) {
    return ComplexFunctions.power(base, ComplexFunctions.real(exponent));
  }

  @Override
  Complex function(String name, Complex argument) {
    return ComplexFunctions.call(name, List.of(argument));
  }

  @Override
  PythonFault notConstant(String operation) {
    return new PythonFault(operation + " needs a number");
  }
}
