package org.cortado.processes.model;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression;

/**
 * The Lorentz structure of a UFO model's vertex, for one colour wiring and one order.
 *
 * @param legs in the order of the structure's indices, but counted as incoming
 */
public record VertexStructure(String name, List<Field> legs, List<LorentzTerm> terms) {
  /** A structure as the model writes it, with its coupling over i at g_s = 1. */
  public record LorentzTerm(Complex coefficient, TensorExpression lorentz) {}

  public VertexStructure {
    legs = List.copyOf(legs);
    terms = List.copyOf(terms);
  }
}
