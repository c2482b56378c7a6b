package org.cortado.processes.kernel;

import static org.cortado.processes.kernel.Lorentz.add;
import static org.cortado.processes.kernel.Lorentz.dot;
import static org.cortado.processes.kernel.Lorentz.negate;
import static org.cortado.processes.kernel.Lorentz.scale;

import org.cortado.processes.simd.ComplexValue;

/**
 * What a plan can do. Each operation makes a value from its inputs and one constant c, and is
 * listed with the numbers of components of the result and of the inputs.
 *
 * <p>An amplitude is the product of the Lagrangian's vertices and of minus the propagators, both
 * without their factor i. Currents of gluons alone are then real.
 */
public enum Operation {
  MOMENTUM_SUM(4, 4, 4),
  /** 1 / (k^2 - c). */
  INVERSE(1, 4),
  /** From the source and the inverse. */
  MASSLESS_PROPAGATOR(4, 4, 1),
  /** Unitary gauge: from the source, the inverse and the momentum, with c = 1 / m^2. */
  MASSIVE_PROPAGATOR(4, 4, 1, 4),
  /** From the source's right and left halves, the inverse and the momentum, with c = m. */
  LEFT_PROPAGATOR(2, 2, 2, 1, 4),
  RIGHT_PROPAGATOR(2, 2, 2, 1, 4),
  SQUARE(1, 1),
  /** From two currents and their momenta. */
  THREE_BOSON(4, 4, 4, 4, 4),
  WEDGE(6, 4, 4),
  TENSOR_VECTOR(4, 6, 4),
  TENSOR_TENSOR(1, 6, 6),
  VECTOR_VECTOR(1, 4, 4),
  VECTOR_SCALAR(4, 4, 1),
  SCALAR_SCALAR(1, 1, 1),
  LEFT_VECTOR(2, 2, 4),
  RIGHT_VECTOR(2, 2, 4),
  LEFT_RIGHT(4, 2, 2),
  SPINOR_SCALAR(2, 2, 1),
  SPINOR_SPINOR(1, 2, 2);

  private final int components;

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written to.
  private final int[] inputs;

  Operation(int components, int... inputs) {
    this.components = components;
    this.inputs = inputs;
  }

  public int components() {
    return components;
  }

  int inputComponents(int input) {
    return inputs[input];
  }

  /** Whether several such operations may add up to one value. */
  boolean accumulates() {
    return compareTo(SQUARE) >= 0;
  }

  ComplexValue[] apply(ComplexValue c, ComplexValue[][] in) {
    return switch (this) {
      case MOMENTUM_SUM -> add(in[0], in[1]);
      case INVERSE -> Lorentz.of(dot(in[0], in[0]).minus(c).reciprocal());
      case MASSLESS_PROPAGATOR -> scale(in[1][0], in[0]);
      case MASSIVE_PROPAGATOR ->
          scale(in[1][0], add(in[0], negate(scale(c.times(dot(in[2], in[0])), in[2]))));
      case LEFT_PROPAGATOR ->
          scale(in[2][0].negate(), add(Lorentz.slashRight(in[3], in[0]), scale(c, in[1])));
      case RIGHT_PROPAGATOR ->
          scale(in[2][0].negate(), add(Lorentz.slashLeft(in[3], in[0]), scale(c, in[1])));
      case SQUARE -> Lorentz.of(in[0][0].norm());
      case THREE_BOSON -> Lorentz.threeBoson(c, in[0], in[1], in[2], in[3]);
      case WEDGE -> Lorentz.wedge(in[0], scale(c, in[1]));
      case TENSOR_VECTOR -> Lorentz.contract(in[0], scale(c, in[1]));
      case TENSOR_TENSOR -> Lorentz.of(c.times(Lorentz.tensorDot(in[0], in[1])));
      case VECTOR_VECTOR -> Lorentz.of(c.times(dot(in[0], in[1])));
      case VECTOR_SCALAR, SCALAR_SCALAR, SPINOR_SCALAR -> scale(c.times(in[1][0]), in[0]);
      case LEFT_VECTOR -> Lorentz.slashLeft(in[1], scale(c, in[0]));
      case RIGHT_VECTOR -> Lorentz.slashRight(in[1], scale(c, in[0]));
      case LEFT_RIGHT -> Lorentz.vectorCurrent(scale(c, in[0]), in[1]);
      case SPINOR_SPINOR -> Lorentz.of(c.times(Lorentz.spinorProduct(in[0], in[1])));
    };
  }
}
