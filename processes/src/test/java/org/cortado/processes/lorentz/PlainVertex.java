package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/**
 * Evaluates a structure slowly, by trying every value of every index, with the γ matrices written
 * out. It shares no algebra with the code under test.
 *
 * @param fields each leg's components; a tensor has 16
 * @param momenta incoming
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PlainVertex(List<LegKind> kinds, Complex[][] fields, double[][] momenta) {
  private static final Complex[][][] GAMMA = {
    matrix("0 0 1 0, 0 0 0 1, 1 0 0 0, 0 1 0 0"),
    matrix("0 0 0 1, 0 0 1 0, 0 -1 0 0, -1 0 0 0"),
    matrix("0 0 0 -i, 0 0 i 0, 0 i 0 0, -i 0 0 0"),
    matrix("0 0 1 0, 0 0 0 -1, -1 0 0 0, 0 1 0 0")
  };
  private static final Complex[][] ONE = product(GAMMA[0], GAMMA[0]);
  private static final Complex[][] GAMMA5 =
      scaled(Complex.I, product(product(GAMMA[0], GAMMA[1]), product(GAMMA[2], GAMMA[3])));

  /** The matrix i γ² γ⁰, which bars a charge-conjugate spinor. It is minus UFO's C. */
  private static final Complex[][] BAR = scaled(Complex.I, product(GAMMA[2], GAMMA[0]));

  /** The value for fermions that stand in the order of the legs. */
  public Complex value(TensorExpression expression) {
    return sum(expression, true);
  }

  private Complex sum(TensorExpression expression, boolean withFields) {
    Complex sum = Complex.ZERO;
    for (TensorMonomial monomial : expression.expand()) {
      Complex value =
          monomial
              .coefficient()
              .multiply(contract(monomial.tensors(), new HashMap<>(), withFields));
      for (TensorExpression denominator : monomial.denominators()) {
        value = value.divide(sum(denominator, false));
      }
      sum = sum.add(withFields ? value.multiply(chainSign(monomial.tensors())) : value);
    }
    return sum;
  }

  /** The order (2, 1) is odd, (2, 1)(4, 3) is even, and (2, 3)(4, 1) is odd. */
  private int chainSign(List<Tensor> tensors) {
    long fermions = kinds.stream().filter(LegKind.SPINOR::equals).count();
    int index = 2;
    for (int step = 0; fermions == 4 && (step == 0 || index < 0); step++) {
      int row = index;
      List<Integer> next =
          tensors.stream()
              .filter(tensor -> !List.of("P", "Metric", "Epsilon").contains(tensor.name()))
              .map(Tensor::indices)
              .filter(indices -> indices.get(indices.size() - 2) == row)
              .findFirst()
              .orElseThrow();
      index = next.get(next.size() - 1);
    }
    return fermions == 2 || index == 3 ? -1 : 1;
  }

  private Complex contract(List<Tensor> tensors, Map<Integer, Integer> values, boolean withFields) {
    if (tensors.isEmpty()) {
      return withFields ? wavefunctions(index -> values.getOrDefault(index, 0)) : Complex.ONE;
    }
    Tensor tensor = tensors.get(0);
    int count =
        tensor.indices().size() - (tensor.name().startsWith("P") && !isProjector(tensor) ? 1 : 0);
    for (int i = 0; i < count; i++) {
      if (!values.containsKey(tensor.index(i))) {
        Complex sum = Complex.ZERO;
        for (int value = 0; value < 4; value++) {
          values.put(tensor.index(i), value);
          int lowered = i < lorentzIndices(tensor) && value > 0 ? -1 : 1;
          sum = sum.add(contract(tensors, values, withFields).multiply(lowered));
        }
        values.remove(tensor.index(i));
        return sum;
      }
    }
    Complex entry =
        entry(
            tensor,
            IntStream.range(0, count).map(i -> values.getOrDefault(tensor.index(i), 0)).toArray());
    return entry.abs() == 0
        ? Complex.ZERO
        : entry.multiply(contract(tensors.subList(1, tensors.size()), values, withFields));
  }

  private static boolean isProjector(Tensor tensor) {
    return tensor.name().startsWith("Proj");
  }

  private static int lorentzIndices(Tensor tensor) {
    return Map.of("P", 1, "Gamma", 1, "Metric", 2, "Sigma", 2, "Epsilon", 4)
        .getOrDefault(tensor.name(), 0);
  }

  private Complex wavefunctions(ToIntFunction<Integer> values) {
    Complex product = Complex.ONE;
    for (int leg = 0; leg < kinds.size(); leg++) {
      int index = values.applyAsInt(leg + 1);
      Complex factor = fields[leg][index];
      if (kinds.get(leg) == LegKind.SPIN_TWO) {
        factor = fields[leg][4 * values.applyAsInt(1001 + leg) + values.applyAsInt(2001 + leg)];
      } else if (kinds.get(leg) == LegKind.SPINOR && leg % 2 == 1) {
        factor = Complex.ZERO;
        for (int row = 0; row < 4; row++) {
          factor = factor.add(fields[leg][row].multiply(BAR[row][index]));
        }
      }
      product = product.multiply(factor);
    }
    return product;
  }

  private Complex entry(Tensor tensor, int[] at) {
    return switch (tensor.name()) {
      case "Metric" -> real(at[0] != at[1] ? 0 : at[0] == 0 ? 1 : -1);
      case "P" -> real(-momenta[tensor.index(1) - 1][at[0]]);
      case "Epsilon" -> real(epsilon(at[0], at[1], at[2], at[3]));
      case "Identity" -> ONE[at[0]][at[1]];
      case "Gamma5" -> GAMMA5[at[0]][at[1]];
      case "ProjM" -> ONE[at[0]][at[1]].subtract(GAMMA5[at[0]][at[1]]).divide(2);
      case "ProjP" -> ONE[at[0]][at[1]].add(GAMMA5[at[0]][at[1]]).divide(2);
      case "C" -> BAR[at[0]][at[1]].negate();
      case "Gamma" -> GAMMA[at[0]][at[1]][at[2]];
      case "Sigma" ->
          product(GAMMA[at[0]], GAMMA[at[1]])[at[2]][at[3]]
              .subtract(product(GAMMA[at[1]], GAMMA[at[0]])[at[2]][at[3]])
              .multiply(Complex.ofCartesian(0, 0.25));
      case "PSlash" ->
          IntStream.range(0, 4)
              .mapToObj(
                  mu ->
                      GAMMA[mu][at[0]][at[1]].multiply(
                          (mu == 0 ? -1 : 1) * momenta[tensor.index(2) - 1][mu]))
              .reduce(Complex.ZERO, Complex::add);
      default -> throw new IllegalArgumentException(tensor.name());
    };
  }

  private static double epsilon(int a, int b, int c, int d) {
    return -(b - a) * (c - a) * (d - a) * (c - b) * (d - b) * (d - c) / 12.0;
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  private static Complex[][] matrix(String text) {
    List<Complex[]> rows = new ArrayList<>();
    for (String row : text.split(", ", -1)) {
      rows.add(
          List.of(row.split(" ", -1)).stream()
              .map(
                  entry ->
                      real(Double.parseDouble(entry.replace('i', '1')))
                          .multiply(entry.endsWith("i") ? Complex.I : Complex.ONE))
              .toArray(Complex[]::new));
    }
    return rows.toArray(Complex[][]::new);
  }

  private static Complex[][] product(Complex[][] a, Complex[][] b) {
    Complex[][] product = new Complex[4][4];
    for (int i = 0; i < 16; i++) {
      Complex sum = Complex.ZERO;
      for (int k = 0; k < 4; k++) {
        sum = sum.add(a[i / 4][k].multiply(b[k][i % 4]));
      }
      product[i / 4][i % 4] = sum;
    }
    return product;
  }

  private static Complex[][] scaled(Complex factor, Complex[][] matrix) {
    Complex[][] scaled = new Complex[4][4];
    for (int i = 0; i < 16; i++) {
      scaled[i / 4][i % 4] = factor.multiply(matrix[i / 4][i % 4]);
    }
    return scaled;
  }
}
