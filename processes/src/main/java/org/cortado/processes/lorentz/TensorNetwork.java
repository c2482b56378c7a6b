package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.lorentz.Invariant.LegOperand;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * Sums the indices of some connected tensors, which gives a polynomial for each choice of their
 * spinors' halves. A fermion at an even place among the fermions enters as χᵀ K, and the others as
 * χ. A result is the source s for which the vertex is χᵀ K s, or s·ε.
 */
final class TensorNetwork {
  /** An invariant with the number that multiplies it. */
  record ScaledInvariant(Complex factor, Invariant invariant) {}

  /**
   * The expansion of a network.
   *
   * @param legs the bits of the legs whose indices it has
   * @param byHalves by the bits of its right-handed fermions; what vanishes is left out
   */
  record ExpandedNetwork(int legs, Map<Integer, ScaledInvariant> byHalves) {}

  private static final int MAX_STEPS = 20_000_000;

  private final List<LegKind> kinds;
  private final int result;
  private final List<Tensor> tensors;

  /** A variable for each index, and one for the component of each momentum. */
  private final Map<Integer, Integer> variableOfIndex = new HashMap<>();

  private final int[][] variables;
  private final List<Integer> contracted = new ArrayList<>();
  private final List<BoundOperand> operands = new ArrayList<>();
  private final int[] values;
  private final Map<Integer, SortedMap<Long, Complex>> sums = new TreeMap<>();
  private int variableCount;
  private int legs;
  private double scale = 1;
  private int steps;

  private record BoundOperand(LegOperand operand, int variable) {}

  private TensorNetwork(List<LegKind> kinds, int result, List<Tensor> tensors) {
    this.kinds = kinds;
    this.result = result;
    this.tensors = tensors;
    variables = tensors.stream().map(this::bind).toArray(int[][]::new);
    for (int leg = 0; leg < kinds.size(); leg++) {
      if ((legs >> leg & 1) != 0 && leg != result) {
        operands.add(new BoundOperand(new LegOperand(leg, false), -1));
      }
    }
    operands.sort(
        Comparator.comparing((BoundOperand bound) -> bound.operand().momentum())
            .thenComparing(bound -> bound.operand().leg()));
    if (operands.size() > Multilinear.MAX_INPUTS) {
      throw new ProcessException("it contracts more than 14 fields and momenta in one chain");
    }
    values = new int[variableCount];
    Arrays.fill(values, -1);
  }

  /**
   * Expands tensors, each of which shares an index or a leg with an earlier one.
   *
   * @param result the leg that is the vertex's result, or {@link LorentzStructure#CLOSED}
   */
  static ExpandedNetwork expand(List<LegKind> kinds, int result, List<Tensor> tensors) {
    TensorNetwork network = new TensorNetwork(kinds, result, tensors);
    network.sum(0, Complex.ONE);
    return network.polynomials();
  }

  /** The leg, from 0, that a positive index belongs to. */
  static int legOf(int index) {
    return index % 1000 - 1;
  }

  private int[] bind(Tensor tensor) {
    TensorTable table = TensorTable.of(tensor);
    scale *= table.scale();
    int[] bound = new int[tensor.indices().size()];
    for (int i = 0; i < bound.length; i++) {
      int index = tensor.index(i);
      if (table.slots().charAt(i) == 'P') {
        bound[i] = variableCount++;
        operands.add(new BoundOperand(new LegOperand(index - 1, true), bound[i]));
        // UFO's momenta are outgoing.
        scale *= index - 1 == result ? 1 : -1;
      } else if (variableOfIndex.containsKey(index)) {
        bound[i] = variable(index);
      } else {
        bound[i] = variableCount++;
        variableOfIndex.put(index, bound[i]);
        legs |= index > 0 ? 1 << legOf(index) : 0;
        if (table.slots().charAt(i) == 'L' && (index < 0 || legOf(index) != result)) {
          contracted.add(bound[i]);
        }
      }
    }
    return bound;
  }

  private int variable(int index) {
    return variableOfIndex.getOrDefault(index, -1);
  }

  private void sum(int tensor, Complex product) {
    if (++steps > MAX_STEPS) {
      throw new ProcessException("it takes more than 20 million steps to sum its indices");
    }
    if (tensor == tensors.size()) {
      addMonomial(product);
      return;
    }
    int[] own = variables[tensor];
    int[] before = Arrays.stream(own).map(variable -> values[variable]).toArray();
    for (TensorTable.TensorEntry entry : TensorTable.of(tensors.get(tensor)).entries()) {
      boolean fits = true;
      for (int i = 0; i < own.length && fits; i++) {
        fits = values[own[i]] < 0 || values[own[i]] == entry.at()[i];
        values[own[i]] = entry.at()[i];
      }
      if (fits) {
        sum(tensor + 1, product.multiply(entry.value()));
      }
      for (int i = 0; i < own.length; i++) {
        values[own[i]] = before[i];
      }
    }
  }

  private void addMonomial(Complex product) {
    int weight = 1;
    for (int variable : contracted) {
      weight *= TensorTable.metric(values[variable]);
    }
    int halves = 0;
    int[] ofLegs = new int[kinds.size()];
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      if (kinds.get(leg) == LegKind.SPIN_TWO) {
        int mu = values[variable(1001 + leg)];
        int nu = values[variable(2001 + leg)];
        ofLegs[leg] = LegKind.symmetric(mu, nu);
        // The source is made symmetric, and twice as large so that it stays whole.
        weight *= leg == result && mu == nu ? 2 : 1;
        continue;
      }
      int index = values[variable(leg + 1)];
      if (kinds.get(leg) == LegKind.SPINOR) {
        if (LorentzStructure.isBarred(kinds, leg)) {
          weight *= TensorTable.pairing(index ^ 1, index);
          index ^= 1;
        }
        if (leg == result) {
          // The inverse of K is −K.
          weight *= -TensorTable.pairing(index ^ 1, index);
          index ^= 1;
        }
        halves |= (index / 2) << leg;
        index %= 2;
      }
      ofLegs[leg] = index;
    }
    int[] components = new int[operands.size()];
    for (int i = 0; i < components.length; i++) {
      BoundOperand bound = operands.get(i);
      components[i] =
          bound.operand().momentum() ? values[bound.variable()] : ofLegs[bound.operand().leg()];
    }
    sums.computeIfAbsent(halves, key -> new TreeMap<>())
        .merge(
            Multilinear.key(isOpen() ? ofLegs[result] : 0, components),
            product.multiply(weight),
            Complex::add);
  }

  private boolean isOpen() {
    return result != LorentzStructure.CLOSED && (legs >> result & 1) != 0;
  }

  private ExpandedNetwork polynomials() {
    LegKind kind = isOpen() ? kinds.get(result) : LegKind.SCALAR;
    double factor = kind == LegKind.SPIN_TWO ? scale / 2 : scale;
    List<LegOperand> inputs = operands.stream().map(BoundOperand::operand).toList();
    List<Integer> sizes =
        inputs.stream().map(in -> in.momentum() ? 4 : kinds.get(in.leg()).components()).toList();
    Map<Integer, ScaledInvariant> byHalves = new TreeMap<>();
    sums.forEach(
        (halves, coefficients) -> {
          coefficients.values().removeIf(c -> c.real() == 0 && c.imag() == 0);
          if (!coefficients.isEmpty()) {
            Multilinear.ScaledPolynomial scaled =
                Multilinear.normalised(kind.components(), sizes, coefficients);
            byHalves.put(
                halves,
                new ScaledInvariant(
                    scaled.factor().multiply(factor), new Invariant(scaled.polynomial(), inputs)));
          }
        });
    return new ExpandedNetwork(legs, byHalves);
  }

  /** The indices of a tensor, without the leg that a momentum names. */
  static int[] indices(Tensor tensor) {
    String slots = TensorTable.of(tensor).slots();
    return IntStream.range(0, slots.length())
        .filter(i -> slots.charAt(i) != 'P')
        .map(tensor::index)
        .toArray();
  }
}
