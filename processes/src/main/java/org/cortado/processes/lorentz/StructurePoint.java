package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.lorentz.TensorNetwork.ExpandedNetwork;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * Numbers for the legs of a structure: wavefunctions that obey no equation, and incoming momenta
 * that add up to 0. A spinor has its left half first. Scalars are 1.
 */
record StructurePoint(List<LegKind> kinds, List<Complex[]> fields, List<Complex[]> momenta) {
  /**
   * A monomial's value.
   *
   * @param degree its number of momenta; each denominator adds 100
   */
  record MonomialValue(int degree, Complex value) {}

  /** The size of momenta in GeV, at which no operator of a model is negligible. */
  private static final double SCALE = 1000;

  /** A point that depends on the seed alone, at which leg {@code order[i]} has the i-th numbers. */
  static StructurePoint random(List<LegKind> kinds, int seed, int... order) {
    SplittableRandom random = new SplittableRandom(seed);
    Complex[][] fields = new Complex[order.length][];
    Complex[][] momenta = new Complex[order.length][4];
    double[] sum = new double[4];
    for (int i = 0; i < order.length; i++) {
      fields[order[i]] = new Complex[LegKind.SPIN_TWO.components()];
      Arrays.setAll(
          fields[order[i]],
          k -> Complex.ofCartesian(random.nextDouble(-1, 1), random.nextDouble(-1, 1)));
      for (int mu = 0; mu < 4; mu++) {
        double component = i + 1 < order.length ? random.nextDouble(-SCALE, SCALE) : -sum[mu];
        sum[mu] += component;
        momenta[order[i]][mu] = Complex.ofCartesian(component, 0);
      }
    }
    return new StructurePoint(kinds, List.of(fields), List.of(momenta));
  }

  /**
   * A point at which values are exact: leg {@code order[i]} has a 1 in {@code components[i]}, and
   * the first two have the momenta ±1 along z.
   */
  static StructurePoint unit(List<LegKind> kinds, int[] order, int[] components) {
    Complex[][] fields = new Complex[order.length][];
    Complex[][] momenta = new Complex[order.length][];
    for (int i = 0; i < order.length; i++) {
      fields[order[i]] = along(components[i], 1);
      momenta[order[i]] = along(3, i == 0 ? 1 : i == 1 ? -1 : 0);
    }
    return new StructurePoint(kinds, List.of(fields), List.of(momenta));
  }

  private static Complex[] along(int component, int value) {
    return IntStream.range(0, 4)
        .mapToObj(i -> Complex.ofCartesian(i == component ? value : 0, 0))
        .toArray(Complex[]::new);
  }

  /** The image under parity, which takes χ to i γ⁰ χ. */
  StructurePoint reflected() {
    return mapped(
        (kind, field) ->
            switch (kind) {
              case SPINOR -> timesI(field[2], field[3], field[0], field[1]);
              case SPIN_TWO, VECTOR, SCALAR -> reflect(field);
            },
        StructurePoint::reflect);
  }

  /** The components 1 to 3 are those with one spatial index, of a tensor too. */
  private static Complex[] reflect(Complex[] value) {
    return IntStream.range(0, value.length)
        .mapToObj(i -> i >= 1 && i <= 3 ? value[i].negate() : value[i])
        .toArray(Complex[]::new);
  }

  /** The image under the complex conjugation that leaves the γ matrices as they are. */
  StructurePoint conjugated() {
    return mapped(
        (kind, field) -> {
          Complex[] c = Arrays.stream(field).map(Complex::conj).toArray(Complex[]::new);
          return kind == LegKind.SPINOR ? timesI(c[3], c[2].negate(), c[1], c[0].negate()) : c;
        },
        UnaryOperator.identity());
  }

  private static Complex[] timesI(Complex... values) {
    return Arrays.stream(values).map(Complex.I::multiply).toArray(Complex[]::new);
  }

  private StructurePoint mapped(
      BiFunction<LegKind, Complex[], Complex[]> ofField, UnaryOperator<Complex[]> ofMomentum) {
    return new StructurePoint(
        kinds,
        IntStream.range(0, kinds.size())
            .mapToObj(leg -> ofField.apply(kinds.get(leg), fields.get(leg)))
            .toList(),
        momenta.stream().map(ofMomentum).toList());
  }

  /** Evaluates a monomial. The values of its networks are kept in {@code known}. */
  MonomialValue valueOf(
      NetworkProduct product,
      Function<List<Tensor>, ExpandedNetwork> networks,
      Map<List<Tensor>, Complex> known) {
    Complex value = product.coefficient();
    int degree = 0;
    for (List<Tensor> tensors : product.networks()) {
      value = value.multiply(known.computeIfAbsent(tensors, key -> valueOf(networks.apply(key))));
      for (Tensor tensor : tensors) {
        degree += TensorTable.of(tensor).slots().contains("P") ? 1 : 0;
      }
    }
    for (List<NetworkProduct> denominator : product.denominators()) {
      Complex sum = Complex.ZERO;
      for (NetworkProduct term : denominator) {
        sum = sum.add(valueOf(term, networks, known).value());
      }
      value = value.divide(sum);
      degree += 100;
    }
    return new MonomialValue(degree, value);
  }

  private Complex valueOf(ExpandedNetwork network) {
    Complex sum = Complex.ZERO;
    for (Map.Entry<Integer, TensorNetwork.ScaledInvariant> block : network.byHalves().entrySet()) {
      Invariant invariant = block.getValue().invariant();
      List<Complex[]> inputs = new ArrayList<>();
      for (Invariant.LegOperand operand : invariant.operands()) {
        Complex[] all = (operand.momentum() ? momenta : fields).get(operand.leg());
        boolean right = !operand.momentum() && (block.getKey() >> operand.leg() & 1) != 0;
        inputs.add(right ? Arrays.copyOfRange(all, 2, 4) : all);
      }
      sum = sum.add(block.getValue().factor().multiply(invariant.polynomial().at(inputs)));
    }
    return sum;
  }
}
