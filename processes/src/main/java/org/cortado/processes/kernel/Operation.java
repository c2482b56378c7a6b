package org.cortado.processes.kernel;

import static org.cortado.processes.kernel.Lorentz.add;
import static org.cortado.processes.kernel.Lorentz.dot;
import static org.cortado.processes.kernel.Lorentz.negate;
import static org.cortado.processes.kernel.Lorentz.scale;

import org.cortado.processes.simd.ComplexValue;

/**
 * The operations that a plan is made of. Each operation makes a value from its inputs and one
 * constant c, and is listed with the numbers of components of the result and of the inputs.
 *
 * <p>An amplitude is the product of the Lagrangian's vertices and of minus the propagators, both
 * without their factor i. Currents of gluons alone are then real.
 */
public enum Operation implements Computation {
  /** The sum of two momenta. */
  MOMENTUM_SUM(4, 4, 4),
  /** The inverse denominator D = 1 / (k^2 - c) of a momentum k, with c = m^2 - i m Gamma. */
  INVERSE(1, 4),
  /** A massless vector's propagator in the Feynman gauge: D J, from the source J and D. */
  MASSLESS_PROPAGATOR(4, 4, 1),
  /**
   * A massive vector's propagator in the unitary gauge: D (J - c (k.J) k), from J, D and k, with c
   * = 1 / m^2.
   */
  MASSIVE_PROPAGATOR(4, 4, 1, 4),
  /**
   * The left-handed half of a fermion's propagator, -D (k-slash + c) psi, from the right and left
   * halves of psi, D and k, with c = m.
   */
  LEFT_PROPAGATOR(2, 2, 2, 1, 4),
  /**
   * The right-handed half of a fermion's propagator, from the left and right halves of psi, D and
   * k.
   */
  RIGHT_PROPAGATOR(2, 2, 2, 1, 4),
  /** One over a scalar. */
  RECIPROCAL(1, 1),
  /**
   * The squared modulus of an amplitude. This operation and all later ones {@link #accumulates
   * accumulate}.
   */
  SQUARE(1, 1),
  /**
   * The {@linkplain Lorentz#threeBoson three-boson vertex}, from two currents and their momenta.
   */
  THREE_BOSON(4, 4, 4, 4, 4),
  /** Two vectors make a tensor: c (a^mu b^nu - a^nu b^mu). */
  WEDGE(6, 4, 4),
  /** A tensor and a vector make a vector: c t^{mu nu} v_mu. */
  TENSOR_VECTOR(4, 6, 4),
  /** Two tensors make a scalar: c s^{mu nu} t_{mu nu} / 2. */
  TENSOR_TENSOR(1, 6, 6),
  /** Two vectors make a scalar: c a.b. */
  VECTOR_VECTOR(1, 4, 4),
  /** The product of c, a vector and a scalar. */
  VECTOR_SCALAR(4, 4, 1),
  /** The product of c and two scalars. */
  SCALAR_SCALAR(1, 1, 1),
  /** A left-handed spinor and a vector make a right-handed spinor: c v-slash psi. */
  LEFT_VECTOR(2, 2, 4),
  /** A right-handed spinor and a vector make a left-handed spinor: c v-slash psi. */
  RIGHT_VECTOR(2, 2, 4),
  /**
   * A left- and a right-handed spinor make c times their {@linkplain Lorentz#vectorCurrent vector
   * current}.
   */
  LEFT_RIGHT(4, 2, 2),
  /** The product of c, a spinor and a scalar. */
  SPINOR_SCALAR(2, 2, 1),
  /** Two spinors of one handedness make a scalar: c (a_0 b_1 - a_1 b_0). */
  SPINOR_SPINOR(1, 2, 2);

  private final int components;

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written to.
  private final int[] inputs;

  Operation(int components, int... inputs) {
    this.components = components;
    this.inputs = inputs;
  }

  @Override
  public int components() {
    return components;
  }

  @Override
  public int inputComponents(int input) {
    return inputs[input];
  }

  @Override
  public boolean accumulates() {
    return compareTo(SQUARE) >= 0;
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public ComplexValue[] apply(ComplexValue c, ComplexValue[][] in) {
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
      case RECIPROCAL -> Lorentz.of(in[0][0].reciprocal());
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
