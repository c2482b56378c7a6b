package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/**
 * A monomial of a structure, as a product of networks that share no index and no leg.
 *
 * @param coefficient with the sign that takes the fermions from the order of their chains, each
 *     with its barred end first, to the order of the legs
 * @param denominators scalars of the momenta, each a sum of such products
 */
record NetworkProduct(
    Complex coefficient, List<List<Tensor>> networks, List<List<NetworkProduct>> denominators) {

  /** The monomials of an expression that has each index of these legs once. */
  static List<NetworkProduct> of(List<LegKind> kinds, TensorExpression expression) {
    List<NetworkProduct> products = new ArrayList<>();
    for (TensorMonomial monomial : expression.expand()) {
      requireIndices(kinds, monomial.tensors());
      List<LegKind> scalars = kinds.stream().map(kind -> LegKind.SCALAR).toList();
      products.add(
          new NetworkProduct(
              monomial.coefficient().multiply(sign(kinds, monomial.tensors())),
              connected(monomial.tensors()),
              monomial.denominators().stream()
                  .flatMap(denominator -> factors(denominator).stream())
                  .map(denominator -> of(scalars, denominator))
                  .toList()));
    }
    return products;
  }

  /** A power of a scalar is not multiplied out, since that would lose the digits of a pole. */
  private static List<TensorExpression> factors(TensorExpression denominator) {
    List<TensorExpression> factors = new ArrayList<>();
    if (denominator instanceof TensorExpression.TensorPower power && power.exponent() > 0) {
      for (int i = 0; i < power.exponent(); i++) {
        factors.add(power.base());
      }
    } else if (denominator instanceof TensorExpression.TensorProduct product) {
      factors.addAll(product.factors());
    }
    return factors.isEmpty() || !factors.stream().allMatch(NetworkProduct::isScalar)
        ? List.of(denominator)
        : factors.stream().flatMap(factor -> factors(factor).stream()).toList();
  }

  private static boolean isScalar(TensorExpression expression) {
    try {
      return !expression.expand().isEmpty();
    } catch (ProcessException unpairedIndex) {
      return false;
    }
  }

  private static void requireIndices(List<LegKind> kinds, List<Tensor> tensors) {
    Map<Integer, String> wanted = new TreeMap<>();
    for (int leg = 1; leg <= kinds.size(); leg++) {
      switch (kinds.get(leg - 1)) {
        case SPINOR -> wanted.put(leg, "S");
        case VECTOR -> wanted.put(leg, "L");
        case SPIN_TWO -> wanted.putAll(Map.of(1000 + leg, "L", 2000 + leg, "L"));
        case SCALAR -> {}
      }
    }
    for (Tensor tensor : tensors) {
      String slots = TensorTable.of(tensor).slots();
      for (int i = 0; i < slots.length(); i++) {
        int index = tensor.index(i);
        String slot = slots.substring(i, i + 1);
        if (index < 0 && !slot.equals("P") && !wanted.containsKey(index)) {
          wanted.put(index, slot);
        } else if (slot.equals("P")
            ? index < 1 || index > kinds.size()
            : !slot.equals(wanted.remove(index))) {
          throw new ProcessException(
              "the index " + index + " of " + tensor + " does not fit the spins of its legs");
        }
      }
    }
    if (!wanted.isEmpty()) {
      throw new ProcessException("a term lacks the index " + wanted.keySet().iterator().next());
    }
  }

  private static int sign(List<LegKind> kinds, List<Tensor> tensors) {
    IntStream.Builder order = IntStream.builder();
    for (int leg = 0; leg < kinds.size(); leg++) {
      if (kinds.get(leg) == LegKind.SPINOR && LorentzStructure.isBarred(kinds, leg)) {
        int partner = otherEnd(leg + 1, tensors) - 1;
        if (LorentzStructure.isBarred(kinds, partner)) {
          throw new ProcessException("a fermion chain joins two barred spinors");
        }
        order.add(leg).add(partner);
      }
    }
    return TensorTable.permutationSign(order.build().toArray());
  }

  /** Follows a fermion chain. Each of its tensors has two spinor indices, side by side. */
  private static int otherEnd(int start, List<Tensor> tensors) {
    List<Tensor> rest = new ArrayList<>(tensors);
    int index = start;
    for (int i = 0; index == start || index < 0; i = (i + 1) % Math.max(1, rest.size())) {
      Tensor tensor = rest.get(i);
      int row = TensorTable.of(tensor).slots().indexOf('S');
      if (row >= 0 && (tensor.index(row) == index || tensor.index(row + 1) == index)) {
        index = tensor.index(row) + tensor.index(row + 1) - index;
        rest.remove(i);
      }
    }
    return index;
  }

  private static List<List<Tensor>> connected(List<Tensor> tensors) {
    List<List<Tensor>> networks = new ArrayList<>();
    List<Tensor> rest = new ArrayList<>(tensors);
    while (!rest.isEmpty()) {
      List<Tensor> network = new ArrayList<>();
      Set<Integer> reached = new HashSet<>();
      for (int i = 0; i < rest.size(); i++) {
        List<Integer> links = links(rest.get(i));
        if (network.isEmpty() || links.stream().anyMatch(reached::contains)) {
          reached.addAll(links);
          network.add(rest.remove(i));
          i = -1;
        }
      }
      networks.add(renumbered(network));
    }
    return networks;
  }

  /** The summed indices of a tensor, and its legs. */
  private static List<Integer> links(Tensor tensor) {
    return Arrays.stream(TensorNetwork.indices(tensor))
        .mapToObj(index -> index < 0 ? index : TensorNetwork.legOf(index))
        .toList();
  }

  /** Numbers the summed indices from −1, so that a network that recurs is expanded once. */
  private static List<Tensor> renumbered(List<Tensor> network) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return network.stream()
        .map(
            tensor ->
                new Tensor(
                    tensor.name(),
                    tensor.indices().stream()
                        .map(i -> i > 0 ? i : numbers.computeIfAbsent(i, k -> -1 - numbers.size()))
                        .toList()))
        .toList();
  }
}
