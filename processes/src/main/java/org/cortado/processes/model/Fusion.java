package org.cortado.processes.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A vertex as the recursion uses it: two incoming fields make a third. They stand in colour order,
 * so the anticolour of the first, if it has one, must be the colour of the second, if it has one.
 *
 * @param left the coupling; at a vertex with spinors, the coupling to the left-handed half of the
 *     last incoming spinor
 * @param right the coupling to the right-handed half; without spinors, equal to {@code left}
 * @param ewOrder the power of e in the coupling, 0 or 1. The strong coupling is left out. In a UFO
 *     model it is an {@link OrderCode}
 * @param joint the Lorentz structure, which {@code left} multiplies, unless the spins imply it
 */
public record Fusion(
    Field first,
    Field second,
    Field result,
    Complex left,
    Complex right,
    int ewOrder,
    Optional<VertexJoint> joint) {

  /** A vertex whose Lorentz structure follows from the spins. */
  public Fusion(Field first, Field second, Field result, Complex left, Complex right, int ewOrder) {
    this(first, second, result, left, right, ewOrder, Optional.empty());
  }

  public boolean conservesParity() {
    return left.subtract(right).abs() == 0;
  }
}
