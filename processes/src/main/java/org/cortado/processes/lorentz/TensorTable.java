package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * The entries of one of UFO's tensors that are not 0, with upper Lorentz indices, in the Weyl basis
 * whose first half is left-handed. As in MadGraph, ε^0123 is −1 and Sigma is i [γ^μ, γ^ν] / 4.
 *
 * @param slots a letter for each argument: L is a Lorentz index, S a spinor index, and P a leg
 *     whose momentum enters, for which an entry holds the momentum's component
 * @param scale multiplies the entries, which are Gaussian integers
 */
record TensorTable(String slots, double scale, List<TensorEntry> entries) {
  /** The value for these arguments. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record TensorEntry(int[] at, Complex value) {}

  private static final Map<String, TensorTable> KNOWN =
      Map.ofEntries(
          Map.entry("Metric", table("LL", 1, i -> delta(i, metric(i[0])))),
          Map.entry("P", table("LP", 1, i -> delta(i, 1))),
          Map.entry("Epsilon", table("LLLL", 1, i -> real(-permutationSign(i)))),
          Map.entry("Identity", table("SS", 1, i -> delta(i, 1))),
          Map.entry("Gamma5", table("SS", 1, i -> delta(i, i[0] < 2 ? -1 : 1))),
          Map.entry("ProjM", table("SS", 1, i -> delta(i, i[0] < 2 ? 1 : 0))),
          Map.entry("ProjP", table("SS", 1, i -> delta(i, i[0] < 2 ? 0 : 1))),
          Map.entry("C", table("SS", 1, i -> real(-pairing(i[0], i[1])))),
          Map.entry("Gamma", table("LSS", 1, i -> gamma(i[0], i[1], i[2]))),
          Map.entry("PSlash", table("SSP", 1, i -> gamma(i[2], i[0], i[1]).multiply(metric(i[2])))),
          Map.entry("Sigma", table("LLSS", 0.5, TensorTable::sigma)));

  static TensorTable of(Tensor tensor) {
    TensorTable table = KNOWN.get(tensor.name());
    if (table == null || table.slots.length() != tensor.indices().size()) {
      throw new ProcessException("it has " + tensor + ", which Cortado cannot evaluate there");
    }
    return table;
  }

  static int metric(int mu) {
    return mu == 0 ? 1 : -1;
  }

  /** The matrix K that pairs two spinors to a scalar, χᵀ K ψ. It is minus UFO's C. */
  static int pairing(int row, int column) {
    return (row ^ column) != 1 ? 0 : (row < column) == (row < 2) ? 1 : -1;
  }

  /** The sign of the permutation that sorts some numbers, or 0 if two are equal. */
  static int permutationSign(int... numbers) {
    int sign = 1;
    for (int i = 0; i < numbers.length; i++) {
      for (int j = 0; j < i; j++) {
        sign *= Integer.signum(numbers[i] - numbers[j]);
      }
    }
    return sign;
  }

  private static TensorTable table(String slots, double scale, Function<int[], Complex> value) {
    List<TensorEntry> entries = new ArrayList<>();
    for (int digits = 0; digits < 1 << (2 * slots.length()); digits++) {
      int[] at = new int[slots.length()];
      for (int i = 0; i < at.length; i++) {
        at[i] = digits >> (2 * i) & 3;
      }
      Complex entry = value.apply(at);
      if (entry.real() != 0 || entry.imag() != 0) {
        entries.add(new TensorEntry(at, entry));
      }
    }
    return new TensorTable(slots, scale, List.copyOf(entries));
  }

  private static Complex gamma(int mu, int row, int column) {
    if (row / 2 == column / 2) {
      return Complex.ZERO;
    }
    boolean diagonal = row % 2 == column % 2;
    int upper = row % 2 == 0 ? 1 : -1;
    Complex pauli =
        switch (mu) {
          case 0 -> real(diagonal ? 1 : 0);
          case 1 -> real(diagonal ? 0 : 1);
          case 2 -> Complex.ofCartesian(0, diagonal ? 0 : -upper);
          default -> real(diagonal ? upper : 0);
        };
    return row < 2 ? pauli : pauli.multiply(metric(mu));
  }

  private static Complex sigma(int[] i) {
    Complex product = Complex.ZERO;
    for (int k = 0; k < 4 && i[0] != i[1]; k++) {
      product = product.add(gamma(i[0], i[2], k).multiply(gamma(i[1], k, i[3])));
    }
    return product.multiply(Complex.I);
  }

  private static Complex delta(int[] indices, int value) {
    return real(indices[0] == indices[1] ? value : 0);
  }

  private static Complex real(int value) {
    return Complex.ofCartesian(value, 0);
  }
}
