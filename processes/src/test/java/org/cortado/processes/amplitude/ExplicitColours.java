package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.Fixtures;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoTerm;
import org.cortado.processes.ufo.UfoVertex;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/**
 * Squares an amplitude of massless scalars with the Gell-Mann matrices, and knows nothing of flows.
 * A tensor maps the values of its named indices to its entries, and leaves out those that are 0.
 */
final class ExplicitColours {
  private record Entries(Map<Map<Integer, Integer>, Complex> values) {
    static final Entries ONE = new Entries(Map.of(Map.of(), Complex.ONE));

    /** The product, summed over the indices that both have. */
    Entries times(Entries other) {
      Map<Map<Integer, Integer>, Complex> product = new HashMap<>();
      values.forEach(
          (own, a) ->
              other.values.forEach(
                  (others, b) -> {
                    for (Map.Entry<Integer, Integer> index : others.entrySet()) {
                      if (!own.getOrDefault(index.getKey(), index.getValue())
                          .equals(index.getValue())) {
                        return;
                      }
                    }
                    Map<Integer, Integer> open = new TreeMap<>(own);
                    others.forEach((index, value) -> open.merge(index, value, (x, y) -> null));
                    product.merge(open, a.multiply(b), Complex::add);
                  }));
      product.values().removeIf(value -> value.abs() == 0);
      return new Entries(product);
    }

    Entries plus(Entries other, Complex factor) {
      Map<Map<Integer, Integer>, Complex> sum = new HashMap<>(values);
      other.values.forEach((at, value) -> sum.merge(at, value.multiply(factor), Complex::add));
      return new Entries(sum);
    }
  }

  private static final Entries ZERO = new Entries(Map.of());
  private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}, {0, 0}, {1, 1}, {2, 2}};

  private final UfoModel model;
  private final Subprocess subprocess;
  private final double[][] momenta;

  private ExplicitColours(UfoModel model, Subprocess subprocess, double[][] momenta) {
    this.model = model;
    this.subprocess = subprocess;
    this.momenta = momenta;
  }

  /** The square, averaged over the incoming colours and divided by the symmetry factor. */
  static double squared(UfoModel model, Subprocess subprocess, double[][] momenta) {
    int others = (1 << subprocess.legs()) - 2;
    Entries amplitude =
        new ExplicitColours(model, subprocess, momenta)
            .vertices(others, subprocess.fields().get(0).anti().id());
    return amplitude.values().values().stream().mapToDouble(Complex::norm).sum()
        / Math.abs(subprocess.fields().get(0).colour() * subprocess.fields().get(1).colour())
        / subprocess.symmetry();
  }

  /** The diagrams by which some legs make a particle. A line's index is named by its legs. */
  private Entries vertices(int legs, int made) {
    Entries sum = ZERO;
    for (UfoVertex vertex : model.vertices()) {
      int out = vertex.pdgs().indexOf(made);
      if (out >= 0) {
        int[] sets = new int[vertex.pdgs().size()];
        sets[out] = legs;
        sum = sum.plus(splits(vertex, sets, out, 0, legs), Complex.ONE);
      }
    }
    return sum;
  }

  private Entries splits(UfoVertex vertex, int[] sets, int out, int place, int left) {
    if (place == sets.length) {
      return left == 0 ? diagram(vertex, sets, out) : ZERO;
    }
    if (place == out) {
      return splits(vertex, sets, out, place + 1, left);
    }
    Entries sum = ZERO;
    for (int part = left; part != 0; part = (part - 1) & left) {
      int set = part;
      sets[place] = set;
      // Identical legs take their currents in one order only.
      if (IntStream.range(0, place)
          .noneMatch(
              i ->
                  i != out
                      && vertex.pdgs().get(i).equals(vertex.pdgs().get(place))
                      && sets[i] < set)) {
        sum = sum.plus(splits(vertex, sets, out, place + 1, left & ~part), Complex.ONE);
      }
    }
    return sum;
  }

  private Entries diagram(UfoVertex vertex, int[] sets, int out) {
    List<Entries> inputs = new ArrayList<>();
    for (int place = 0; place < sets.length; place++) {
      if (place != out) {
        inputs.add(
            current(sets[place], model.particle(vertex.pdgs().get(place)).orElseThrow().antiPdg()));
      }
    }
    if (inputs.stream().anyMatch(input -> input.values().isEmpty())) {
      return ZERO;
    }
    Entries sum = ZERO;
    UfoTerm term = vertex.terms().get(0);
    for (TensorMonomial monomial : term.colour().expand()) {
      Entries product = Entries.ONE;
      for (Tensor tensor : monomial.tensors()) {
        int leg = Math.max(0, Math.max(tensor.index(0), tensor.index(1)) - 1);
        int dimension = Math.abs(model.particle(vertex.pdgs().get(leg)).orElseThrow().colour());
        List<Integer> names = tensor.indices().stream().map(i -> i < 0 ? i : sets[i - 1]).toList();
        product = product.times(tensor(tensor.name(), dimension, names));
      }
      sum =
          sum.plus(
              product, monomial.coefficient().multiply(term.coupling().value()).divide(Complex.I));
    }
    return inputs.stream().reduce(sum, Entries::times);
  }

  private Entries current(int legs, int id) {
    if (Integer.bitCount(legs) == 1) {
      return subprocess.fields().get(Integer.numberOfTrailingZeros(legs)).id() == id
          ? Entries.ONE
          : ZERO;
    }
    double[] p = new double[4];
    for (int leg = 0; leg < momenta.length; leg++) {
      for (int mu = 0; mu < 4; mu++) {
        p[mu] += (legs >> leg & 1) * (leg < 2 ? 1 : -1) * momenta[leg][mu];
      }
    }
    return ZERO.plus(vertices(legs, id), Complex.ofCartesian(-1 / Fixtures.dot(p, p), 0));
  }

  private static Entries tensor(String name, int dimension, List<Integer> names) {
    return switch (name) {
      case "Identity" -> table(names, i -> real(i[0] == i[1] ? 1 : 0), dimension, dimension, 1);
      case "T" -> table(names, i -> generator(i[0], i[1], i[2]), 8, 3, 3);
      case "f" -> table(names, i -> real(4 * trace(i).imag()), 8, 8, 8);
      case "d" -> table(names, i -> real(4 * trace(i).real()), 8, 8, 8);
      case "K6", "K6Bar" -> table(names, i -> real(clebsch(i[0], i[1], i[2])), 6, 3, 3);
      case "T6" -> table(names, ExplicitColours::sextetGenerator, 8, 6, 6);
      default ->
          table(names, i -> real((i[0] - i[1]) * (i[1] - i[2]) * (i[2] - i[0]) / 2.0), 3, 3, 3);
    };
  }

  private static Entries table(
      List<Integer> names, Function<int[], Complex> entry, int a, int b, int c) {
    Map<Map<Integer, Integer>, Complex> values = new HashMap<>();
    for (int n = 0; n < a * b * c; n++) {
      int[] at = {n % a, n / a % b, n / (a * b)};
      Map<Integer, Integer> indices = new TreeMap<>();
      IntStream.range(0, names.size()).forEach(i -> indices.put(names.get(i), at[i]));
      values.put(indices, entry.apply(at));
    }
    values.values().removeIf(value -> value.abs() < 1e-14);
    return new Entries(values);
  }

  /** Half of a Gell-Mann matrix, the diagonal ones last. */
  private static Complex generator(int a, int i, int j) {
    if (a >= 6) {
      double[] diagonal = a == 6 ? new double[] {1, -1, 0} : new double[] {1, 1, -2};
      return real(i == j ? diagonal[i] / (a == 6 ? 2 : Math.sqrt(12)) : 0);
    }
    int[] pair = PAIRS[a / 2];
    if (Math.min(i, j) != pair[0] || Math.max(i, j) != pair[1]) {
      return Complex.ZERO;
    }
    return a % 2 == 0 ? real(0.5) : Complex.ofCartesian(0, i < j ? -0.5 : 0.5);
  }

  /** The trace of three generators, (d + i f) / 4. */
  private static Complex trace(int[] a) {
    return IntStream.range(0, 27)
        .mapToObj(
            n ->
                generator(a[0], n % 3, n / 3 % 3)
                    .multiply(generator(a[1], n / 3 % 3, n / 9))
                    .multiply(generator(a[2], n / 9, n % 3)))
        .reduce(Complex.ZERO, Complex::add);
  }

  private static double clebsch(int m, int i, int j) {
    boolean fits = Math.min(i, j) == PAIRS[m][0] && Math.max(i, j) == PAIRS[m][1];
    return fits ? (i == j ? 1 : Math.sqrt(0.5)) : 0;
  }

  private static Complex sextetGenerator(int[] at) {
    return IntStream.range(0, 27)
        .mapToObj(
            n ->
                generator(at[0], n % 3, n / 3 % 3)
                    .multiply(2 * clebsch(at[1], n % 3, n / 9) * clebsch(at[2], n / 3 % 3, n / 9)))
        .reduce(Complex.ZERO, Complex::add);
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }
}
