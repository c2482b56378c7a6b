package org.cortado.processes.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.UfoRefusal;

/**
 * A vertex as the recursion uses it: two incoming fields make a third. Without a wiring they stand
 * in colour order, so the anticolour of the first, if it has one, must be the colour of the second,
 * if it has one.
 *
 * @param left the coupling; at a vertex with spinors, the coupling to the left-handed half of the
 *     last incoming spinor
 * @param right the coupling to the right-handed half; without spinors, equal to {@code left}
 * @param ewOrder the power of e in the coupling, 0 or 1. The strong coupling is left out. In a UFO
 *     model it is an {@link OrderCode}
 * @param joint the Lorentz structure, which {@code left} multiplies, unless the spins imply it
 * @param wiring in a UFO model, the colour lines of the whole vertex, on its last fusion. Its legs
 *     are the inputs in turn and then the result
 * @param refusal why no amplitude may have this vertex
 */
public record Fusion(
    Field first,
    Field second,
    Field result,
    Complex left,
    Complex right,
    int ewOrder,
    Optional<VertexJoint> joint,
    Optional<Wiring> wiring,
    Optional<UfoRefusal> refusal) {

  /** A vertex whose Lorentz structure follows from the spins. */
  public Fusion(Field first, Field second, Field result, Complex left, Complex right, int ewOrder) {
    this(first, second, result, left, right, ewOrder, Optional.empty());
  }

  /** A vertex whose fields stand in colour order. */
  public Fusion(
      Field first,
      Field second,
      Field result,
      Complex left,
      Complex right,
      int ewOrder,
      Optional<VertexJoint> joint) {
    this(first, second, result, left, right, ewOrder, joint, Optional.empty(), Optional.empty());
  }

  /** Whether this is a 1/N term of its vertex's colour structure. */
  public boolean isSuppressed() {
    return wiring.isPresent() && wiring.get().suppressed();
  }

  public boolean conservesParity() {
    return joint.map(own -> own.vertex().conservesParity()).orElse(left.subtract(right).abs() == 0);
  }
}
