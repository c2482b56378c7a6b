package org.cortado.processes.kernel;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.simd.Formula;
import org.cortado.processes.simd.Pair;
import org.cortado.processes.simd.Real;

/**
 * An operation on values of given domains: what one kernel does. Its operands are the result, the
 * value that the result is added to, the constant, and the inputs.
 */
public record Signature(Operation operation, Domain constant, List<Domain> inputs) {
  private static final int RESULT = 0;
  private static final int PREVIOUS = 1;
  private static final int CONSTANT = 2;
  private static final int FIRST_INPUT = 3;

  public Domain result() {
    boolean complex = constant == Domain.COMPLEX || inputs.contains(Domain.COMPLEX);
    return complex && operation != Operation.SQUARE ? Domain.COMPLEX : Domain.REAL;
  }

  public int operands() {
    return FIRST_INPUT + inputs.size();
  }

  String name() {
    return Stream.concat(Stream.of(constant), inputs.stream())
        .map(domain -> domain.name().substring(0, 1))
        .collect(Collectors.joining("", operation + "_", ""));
  }

  Formula formula() {
    Formula formula = new Formula(operands());
    Pair[][] in = new Pair[inputs.size()][];
    for (int i = 0; i < in.length; i++) {
      in[i] = load(formula, FIRST_INPUT + i, operation.inputComponents(i), inputs.get(i));
    }
    Pair c = pair(constant, formula.constant(CONSTANT, 0), formula.constant(CONSTANT, 1));
    int size = operation.components();
    Pair[] value = operation.apply(c, in);
    if (operation.accumulates()) {
      value = Lorentz.add(load(formula, PREVIOUS, size, result()), value);
    }
    for (int i = 0; i < size; i++) {
      formula.store(RESULT, i, value[i].re());
      if (result() == Domain.COMPLEX) {
        formula.store(RESULT, size + i, value[i].im());
      }
    }
    return formula;
  }

  private static Pair[] load(Formula formula, int operand, int size, Domain domain) {
    return IntStream.range(0, size)
        .mapToObj(i -> pair(domain, formula.load(operand, i), formula.load(operand, size + i)))
        .toArray(Pair[]::new);
  }

  private static Pair pair(Domain domain, Real re, Real im) {
    return domain == Domain.ZERO ? Pair.ZERO : new Pair(re, domain == Domain.REAL ? Real.ZERO : im);
  }
}
