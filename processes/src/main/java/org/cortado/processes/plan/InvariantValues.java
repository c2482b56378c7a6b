package org.cortado.processes.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.Computation;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.lorentz.LegKind;
import org.cortado.processes.lorentz.Multilinear;

/** The dot products and other polynomials of a plan, which all of its vertices share. */
final class InvariantValues {
  private record AppliedPolynomial(Multilinear polynomial, List<Value> operands) {}

  private static final Multilinear SCALED_TENSOR =
      Multilinear.scaling(LegKind.SPIN_TWO.components());

  private final Kernels kernels;
  private final Map<AppliedPolynomial, Value> known = new HashMap<>();

  InvariantValues(Kernels kernels) {
    this.kernels = kernels;
  }

  Value of(Multilinear polynomial, List<Value> operands) {
    if (polynomial.isCopy()) {
      return operands.get(0);
    }
    return known.computeIfAbsent(
        new AppliedPolynomial(polynomial, operands),
        key -> {
          Value value = new Value();
          addTo(value, Complex.ONE, polynomial, operands);
          return value;
        });
  }

  void addTo(Value sum, Complex constant, Multilinear polynomial, List<Value> operands) {
    for (Computation piece : kernels.computations(polynomial)) {
      sum.add(piece, constant, operands.toArray(Value[]::new));
    }
  }

  /** Adds the product of a constant, a value of so many components, and a scalar. */
  void addScaled(Value sum, Complex constant, int components, Value value, Value scalar) {
    switch (components) {
      case 1 -> sum.add(Operation.SCALAR_SCALAR, constant, value, scalar);
      case 2 -> sum.add(Operation.SPINOR_SCALAR, constant, value, scalar);
      case 4 -> sum.add(Operation.VECTOR_SCALAR, constant, value, scalar);
      default -> addTo(sum, constant, SCALED_TENSOR, List.of(value, scalar));
    }
  }
}
