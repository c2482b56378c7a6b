package org.cortado.processes.kernel;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.simd.ComplexValue;
import org.cortado.processes.simd.KernelFormula;
import org.cortado.processes.simd.RealValue;

/**
 * An operation on values of given domains: what one kernel does. Its operands are the result, the
 * value that the result is added to, the constant, and the inputs.
 */
public record Signature(Computation operation, NumberDomain constant, List<NumberDomain> inputs) {
  private static final int RESULT = 0;
  private static final int PREVIOUS = 1;
  private static final int CONSTANT = 2;
  private static final int FIRST_INPUT = 3;

  public NumberDomain result() {
    boolean complex =
        constant == NumberDomain.COMPLEX
            || inputs.contains(NumberDomain.COMPLEX)
            || !operation.isReal();
    return complex && operation != Operation.SQUARE ? NumberDomain.COMPLEX : NumberDomain.REAL;
  }

  public int operands() {
    return FIRST_INPUT + inputs.size();
  }

  String name() {
    return Stream.concat(Stream.of(constant), inputs.stream())
        .map(domain -> domain.name().substring(0, 1))
        .collect(Collectors.joining("", operation.name() + "_", ""));
  }

  KernelFormula formula() {
    KernelFormula formula = new KernelFormula(operands());
    ComplexValue[][] in = new ComplexValue[inputs.size()][];
    for (int i = 0; i < in.length; i++) {
      in[i] = load(formula, FIRST_INPUT + i, operation.inputComponents(i), inputs.get(i));
    }
    ComplexValue c = pair(constant, formula.constant(CONSTANT, 0), formula.constant(CONSTANT, 1));
    int size = operation.components();
    ComplexValue[] value = operation.apply(c, in);
    if (operation.accumulates()) {
      value = Lorentz.add(load(formula, PREVIOUS, size, result()), value);
    }
    for (int i = 0; i < size; i++) {
      formula.store(RESULT, i, value[i].re());
      if (result() == NumberDomain.COMPLEX) {
        formula.store(RESULT, size + i, value[i].im());
      }
    }
    return formula;
  }

  private static ComplexValue[] load(
      KernelFormula formula, int operand, int size, NumberDomain domain) {
    return IntStream.range(0, size)
        .mapToObj(i -> pair(domain, formula.load(operand, i), formula.load(operand, size + i)))
        .toArray(ComplexValue[]::new);
  }

  private static ComplexValue pair(NumberDomain domain, RealValue re, RealValue im) {
    return domain == NumberDomain.ZERO
        ? ComplexValue.ZERO
        : new ComplexValue(re, domain == NumberDomain.REAL ? RealValue.ZERO : im);
  }
}
