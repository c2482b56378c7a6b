package org.cortado.processes.ufo.tensor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorNumber;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorPower;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorProduct;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorQuotient;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorSum;

/**
 * Multiplies a tensor expression out. As soon as a summed index meets its partner, the pair gets a
 * number that nothing else has, so the model may use the index again.
 */
final class TensorExpansion {
  /** Paired indices count down from here, below any that a model writes. */
  private static final int PAIRED = -1_000_000_000;

  private static final int MAX_STEPS = 5_000_000;

  private int nextPair = PAIRED;
  private int steps;

  private TensorExpansion() {}

  static List<TensorMonomial> of(TensorExpression expression) {
    Map<List<Object>, TensorMonomial> collected = new LinkedHashMap<>();
    for (TensorMonomial term : new TensorExpansion().expand(expression)) {
      requireClosed(term);
      Map<Integer, Integer> numbers = new HashMap<>();
      List<Tensor> tensors =
          renamed(term.tensors(), old -> numbers.computeIfAbsent(old, i -> -1 - numbers.size()));
      List<Object> key = List.of(tensors, term.denominators());
      TensorMonomial earlier = collected.get(key);
      Complex sum = term.coefficient().add(earlier == null ? Complex.ZERO : earlier.coefficient());
      collected.put(key, new TensorMonomial(sum, tensors, term.denominators()));
    }
    return collected.values().stream().filter(term -> term.coefficient().abs() != 0).toList();
  }

  private List<TensorMonomial> expand(TensorExpression expression) {
    spend(1);
    if (expression instanceof Tensor tensor) {
      return List.of(new TensorMonomial(Complex.ONE, paired(List.of(tensor)), List.of()));
    } else if (expression instanceof TensorNumber number) {
      return List.of(new TensorMonomial(number.value(), List.of(), List.of()));
    } else if (expression instanceof TensorSum sum) {
      List<TensorMonomial> terms = new ArrayList<>();
      sum.terms().forEach(term -> terms.addAll(expand(term)));
      return terms;
    } else if (expression instanceof TensorProduct product) {
      return product(product.factors());
    } else if (expression instanceof TensorQuotient quotient) {
      return times(expand(quotient.numerator()), inverse(quotient.denominator()));
    }
    TensorPower power = (TensorPower) expression;
    if (power.exponent() < 0) {
      return inverse(new TensorPower(power.base(), Math.negateExact(power.exponent())));
    }
    return product(Collections.nCopies(power.exponent(), power.base()));
  }

  private List<TensorMonomial> product(List<TensorExpression> factors) {
    List<TensorMonomial> result = List.of(new TensorMonomial(Complex.ONE, List.of(), List.of()));
    for (TensorExpression factor : factors) {
      result = times(result, expand(factor));
    }
    return result;
  }

  private List<TensorMonomial> inverse(TensorExpression denominator) {
    Complex number = Complex.ZERO;
    boolean constant = true;
    for (TensorMonomial term : expand(denominator)) {
      requireClosed(term);
      constant &= term.tensors().isEmpty() && term.denominators().isEmpty();
      number = number.add(term.coefficient());
    }
    if (constant && number.abs() == 0) {
      throw new ProcessException("the structure divides by zero");
    }
    return List.of(
        constant
            ? new TensorMonomial(Complex.ONE.divide(number), List.of(), List.of())
            : new TensorMonomial(Complex.ONE, List.of(), List.of(denominator)));
  }

  private List<TensorMonomial> times(List<TensorMonomial> left, List<TensorMonomial> right) {
    List<TensorMonomial> terms = new ArrayList<>();
    for (TensorMonomial a : left) {
      for (TensorMonomial b : right) {
        List<Tensor> tensors = new ArrayList<>(a.tensors());
        tensors.addAll(b.tensors());
        List<TensorExpression> denominators = new ArrayList<>(a.denominators());
        denominators.addAll(b.denominators());
        spend(1 + tensors.size() + denominators.size());
        terms.add(
            new TensorMonomial(
                a.coefficient().multiply(b.coefficient()), paired(tensors), denominators));
      }
    }
    return terms;
  }

  /** Gives a new number to each summed index that now occurs twice. */
  private List<Tensor> paired(List<Tensor> tensors) {
    Map<Integer, Integer> numbers = new HashMap<>();
    boolean any = false;
    for (Tensor tensor : tensors) {
      for (int index : tensor.indices()) {
        Integer earlier = isOpen(index) ? numbers.putIfAbsent(index, index) : null;
        if (earlier != null) {
          if (earlier != index) {
            throw new ProcessException("the summed index " + index + " occurs three times");
          }
          numbers.put(index, nextPair--);
          any = true;
        }
      }
    }
    return any ? renamed(tensors, index -> numbers.getOrDefault(index, index)) : tensors;
  }

  private static List<Tensor> renamed(List<Tensor> tensors, IntUnaryOperator summed) {
    List<Tensor> result = new ArrayList<>(tensors.size());
    for (Tensor tensor : tensors) {
      List<Integer> indices = new ArrayList<>(tensor.indices().size());
      for (int index : tensor.indices()) {
        indices.add(index < 0 ? summed.applyAsInt(index) : index);
      }
      result.add(new Tensor(tensor.name(), indices));
    }
    return result;
  }

  private static void requireClosed(TensorMonomial term) {
    for (Tensor tensor : term.tensors()) {
      for (int index : tensor.indices()) {
        if (isOpen(index)) {
          throw new ProcessException(
              "the summed index " + index + " of " + tensor.name() + " has no partner");
        }
      }
    }
  }

  private static boolean isOpen(int index) {
    return index < 0 && index > PAIRED;
  }

  private void spend(int work) {
    steps += work;
    if (steps > MAX_STEPS) {
      throw new ProcessException("the structure takes more than 5 million steps to multiply out");
    }
  }
}
