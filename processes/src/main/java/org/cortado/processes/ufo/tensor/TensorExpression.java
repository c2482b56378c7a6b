package org.cortado.processes.ufo.tensor;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;

/**
 * A Lorentz or colour structure, with numbers in place of the model's parameters. Positive indices
 * name legs, from 1, and negative ones are summed.
 */
public sealed interface TensorExpression {
  /** The index that stands for {@code id} in a propagator, as in {@code Mass(id)}. */
  int OWN_LEG = 0;

  /**
   * Multiplies this out. In each monomial the summed indices are −1, −2, ..., and each occurs
   * twice. Monomials that are written alike are added, and those that vanish are left out.
   *
   * @throws org.cortado.processes.ProcessException if a summed index has no partner, or the result
   *     is too large; neither happens to a structure that the reader gives without a refusal
   */
  default List<TensorMonomial> expand() {
    return TensorExpansion.of(this);
  }

  /** A sum. A difference has the factor −1 in its second term. */
  record TensorSum(List<TensorExpression> terms) implements TensorExpression {
    public TensorSum {
      terms = List.copyOf(terms);
    }

    @Override
    public String toString() {
      return terms.stream().map(Object::toString).collect(Collectors.joining(" + ", "(", ")"));
    }
  }

  /** A product. An index that one factor sums in itself is unknown to the others. */
  record TensorProduct(List<TensorExpression> factors) implements TensorExpression {
    public TensorProduct {
      factors = List.copyOf(factors);
    }

    @Override
    public String toString() {
      return factors.stream().map(Object::toString).collect(Collectors.joining("*", "(", ")"));
    }
  }

  /** A complex number. */
  record TensorNumber(Complex value) implements TensorExpression {
    public TensorNumber {
      // Adding 0 turns −0 into 0, so that equal numbers make equal records.
      value = Complex.ofCartesian(value.real() + 0.0, value.imag() + 0.0);
    }

    @Override
    public String toString() {
      return value.imag() == 0 ? Double.toString(value.real()) : "complex" + value;
    }
  }

  /** A quotient, whose denominator has no open index. */
  record TensorQuotient(TensorExpression numerator, TensorExpression denominator)
      implements TensorExpression {
    @Override
    public String toString() {
      return "(" + numerator + "/" + denominator + ")";
    }
  }

  /** A repeated product, so that {@code P(-1,1)**2} is a contraction. */
  record TensorPower(TensorExpression base, int exponent) implements TensorExpression {
    @Override
    public String toString() {
      return "(" + base + "**" + exponent + ")";
    }
  }

  /**
   * One of UFO's tensors, with the arguments that the model gives it: {@code Gamma(3,2,-1)}, {@code
   * P(-1,2)}, {@code T(3,2,1)}, {@code Mass(id)}.
   */
  record Tensor(String name, List<Integer> indices) implements TensorExpression {
    public Tensor {
      indices = List.copyOf(indices);
    }

    public Tensor(String name, Integer... indices) {
      this(name, List.of(indices));
    }

    /** The argument at a position, from 0. */
    public int index(int position) {
      return indices.get(position);
    }

    @Override
    public String toString() {
      return indices.stream()
          .map(index -> index == OWN_LEG ? "id" : index.toString())
          .collect(Collectors.joining(",", name + "(", ")"));
    }
  }
}
