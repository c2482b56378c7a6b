package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.plan.SpinStates.CurrentPart;

/**
 * The Lorentz structure of a vertex, which follows from the spins of its fields.
 *
 * @param left the coupling, as in {@link Fusion}
 */
record Contraction(Spin result, Complex left, Complex right) {
  /** A current that comes into the vertex. */
  record VertexInput(Spin spin, SpinStates states, Value momentum) {}

  /** Adds the vertex to {@code target}, for every pair of the inputs' helicity configurations. */
  void addTo(SpinStates target, VertexInput first, VertexInput second) {
    boolean swap = priority(second.spin()) > priority(first.spin());
    VertexInput a = swap ? second : first;
    VertexInput b = swap ? first : second;
    for (CurrentPart x : a.states().parts()) {
      for (CurrentPart y : b.states().parts()) {
        if (b.spin() == Spin.SPINOR) {
          addSpinorPair(target, x, y);
        } else if (a.spin() == Spin.SPINOR) {
          addEmission(target, x, y, b.spin());
        } else if (a.spin() == b.spin() && x.value().domain.compareTo(y.value().domain) < 0) {
          // Taking the complex input first saves a kernel, and so its warm-up.
          addBosons(target, b, y, a, x, result == Spin.SCALAR ? left : left.negate());
        } else {
          addBosons(target, a, x, b, y, left);
        }
      }
    }
  }

  /** The kernels take the input of higher priority first. */
  private static int priority(Spin spin) {
    return spin == Spin.SPINOR ? Integer.MAX_VALUE : spin.compareTo(Spin.SCALAR);
  }

  private Complex coupling(CurrentPart spinor) {
    return spinor.half() == LEFT ? left : right;
  }

  private void addSpinorPair(SpinStates target, CurrentPart x, CurrentPart y) {
    int helicities = x.helicities() | y.helicities();
    if (result == Spin.SCALAR && x.half() == y.half()) {
      // The charge-conjugation matrix has opposite signs for the two halves.
      Complex coupling = y.half() == LEFT ? left : right.negate();
      target.add(helicities, 0, Operation.SPINOR_SPINOR, coupling, x.value(), y.value());
    } else if (result == Spin.VECTOR && x.half() != y.half()) {
      Value leftHalf = (x.half() == LEFT ? x : y).value();
      Value rightHalf = (x.half() == LEFT ? y : x).value();
      target.add(helicities, 0, Operation.LEFT_RIGHT, coupling(y), leftHalf, rightHalf);
    }
  }

  private void addEmission(SpinStates target, CurrentPart spinor, CurrentPart boson, Spin spin) {
    int half = spinor.half();
    Operation operation = Operation.SPINOR_SCALAR;
    if (spin == Spin.VECTOR) {
      operation = half == LEFT ? Operation.LEFT_VECTOR : Operation.RIGHT_VECTOR;
      half = half == LEFT ? RIGHT : LEFT;
    }
    int helicities = spinor.helicities() | boson.helicities();
    target.add(helicities, half, operation, coupling(spinor), spinor.value(), boson.value());
  }

  private void addBosons(
      SpinStates target,
      VertexInput a,
      CurrentPart x,
      VertexInput b,
      CurrentPart y,
      Complex coupling) {
    int helicities = x.helicities() | y.helicities();
    Operation operation = bosonOperation(a.spin(), b.spin());
    if (operation == Operation.THREE_BOSON) {
      target.add(
          helicities, 0, operation, coupling, x.value(), y.value(), a.momentum(), b.momentum());
    } else {
      target.add(helicities, 0, operation, coupling, x.value(), y.value());
    }
  }

  private Operation bosonOperation(Spin a, Spin b) {
    if (a == Spin.TENSOR) {
      return b == Spin.TENSOR ? Operation.TENSOR_TENSOR : Operation.TENSOR_VECTOR;
    }
    if (b == Spin.SCALAR) {
      return a == Spin.SCALAR ? Operation.SCALAR_SCALAR : Operation.VECTOR_SCALAR;
    }
    return switch (result) {
      case SCALAR -> Operation.VECTOR_VECTOR;
      case TENSOR -> Operation.WEDGE;
      default -> Operation.THREE_BOSON;
    };
  }
}
