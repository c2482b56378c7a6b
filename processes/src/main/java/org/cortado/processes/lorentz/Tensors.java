package org.cortado.processes.lorentz;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/** Short names for writing structures in UFO's terms. */
public final class Tensors {
  private Tensors() {}

  public static TensorExpression metric(int first, int second) {
    return new Tensor("Metric", first, second);
  }

  /** The outgoing momentum of a leg, from 1. */
  public static TensorExpression momentum(int index, int leg) {
    return new Tensor("P", index, leg);
  }

  public static TensorExpression number(double value) {
    return number(Complex.ofCartesian(value, 0));
  }

  public static TensorExpression number(Complex value) {
    return new TensorExpression.TensorNumber(value);
  }

  public static TensorExpression sum(TensorExpression... terms) {
    return new TensorExpression.TensorSum(List.of(terms));
  }

  public static TensorExpression difference(TensorExpression first, TensorExpression second) {
    return sum(first, product(number(-1), second));
  }

  public static TensorExpression product(TensorExpression... factors) {
    return new TensorExpression.TensorProduct(List.of(factors));
  }
}
