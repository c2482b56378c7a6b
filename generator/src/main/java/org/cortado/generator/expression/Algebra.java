package org.cortado.generator.expression;

import java.util.List;
import org.cortado.generator.expression.BoundTerm.Applied;
import org.cortado.generator.expression.BoundTerm.Constant;

/**
 * Builds terms in a normal form, so that common cuts can be recognised: constants are folded, and a
 * comparison such as {@code c < min(a, b)} becomes {@code c < a and c < b}.
 */
final class Algebra {
  private Algebra() {}

  static BoundTerm apply(Operator operator, List<BoundTerm> operands) {
    BoundTerm first = operands.get(0);
    if (operands.size() == 1 && !operator.isUnary()) {
      return first;
    }
    if (operands.stream().allMatch(Constant.class::isInstance)) {
      return new Constant(
          fold(operator, operands.stream().mapToDouble(t -> ((Constant) t).value()).toArray()));
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      BoundTerm decisive = new Constant(operator == Operator.OR ? 1 : 0);
      List<BoundTerm> open = operands.stream().filter(t -> !(t instanceof Constant)).toList();
      if (open.size() < operands.size()) {
        return operands.contains(decisive) ? decisive : apply(operator, open);
      }
    }
    if (operator.isComparison()) {
      // To be below the least of several values is to be below each of them.
      BoundTerm second = operands.get(1);
      if (second instanceof Applied least && least.operator() == Operator.MIN) {
        return apply(
            Operator.AND,
            least.operands().stream().map(t -> apply(operator, List.of(first, t))).toList());
      }
      if (first instanceof Applied most && most.operator() == Operator.MAX) {
        return apply(
            Operator.AND,
            most.operands().stream().map(t -> apply(operator, List.of(t, second))).toList());
      }
    }
    return new Applied(operator, List.copyOf(operands));
  }

  static double fold(Operator operator, double[] values) {
    double result = operator.isUnary() ? operator.apply(values[0], 0) : values[0];
    for (int i = 1; i < values.length; i++) {
      result = operator.apply(result, values[i]);
    }
    return result;
  }
}
