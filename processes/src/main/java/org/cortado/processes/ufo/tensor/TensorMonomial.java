package org.cortado.processes.ufo.tensor;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * A number times a product of tensors, divided by a product of scalars.
 *
 * @param denominators scalars that hold tensors, such as {@code Mass(id)} or a form factor's
 *     squared momentum; most monomials have none. Each has summed indices of its own.
 */
public record TensorMonomial(
    Complex coefficient, List<Tensor> tensors, List<TensorExpression> denominators) {
  public TensorMonomial {
    tensors = List.copyOf(tensors);
    denominators = List.copyOf(denominators);
  }
}
