package org.cortado.processes.lorentz;

import static org.cortado.processes.lorentz.LegKind.SCALAR;
import static org.cortado.processes.lorentz.LegKind.SPINOR;
import static org.cortado.processes.lorentz.LegKind.VECTOR;
import static org.cortado.processes.lorentz.Tensors.difference;
import static org.cortado.processes.lorentz.Tensors.metric;
import static org.cortado.processes.lorentz.Tensors.momentum;
import static org.cortado.processes.lorentz.Tensors.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * The couplings with which a three-leg structure is the one that the spins of a fusion imply, so
 * that it can use the built-in model's kernels.
 *
 * @param left the coupling; with spinors, that to the left-handed half of the last incoming one
 * @param right that to the right-handed half; without spinors, equal to {@code left}
 */
public record BuiltInCouplings(Complex left, Complex right) {
  /**
   * A built-in structure with the coupling 1.
   *
   * @param order its legs in the order of {@link #FORMS}
   * @param components those of the legs, in that order, at which it alone is not 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record BuiltInForm(LorentzStructure structure, int[] order, int[] components) {}

  /** By the kinds of the legs: the barred fermion, the other one, vectors, and then scalars. */
  private static final Map<List<LegKind>, List<BuiltInForm>> FORMS =
      Map.of(
          List.of(SPINOR, SPINOR, SCALAR),
          List.of(
              fermions(SCALAR, new Tensor("ProjM", 2, 1), 0, 1),
              fermions(SCALAR, new Tensor("ProjP", 2, 1), 2, 3)),
          List.of(SPINOR, SPINOR, VECTOR),
          List.of(
              fermions(VECTOR, vectorCurrent("ProjM"), 2, 1),
              fermions(VECTOR, vectorCurrent("ProjP"), 0, 3)),
          List.of(VECTOR, VECTOR, VECTOR),
          bosons(
              Tensors.sum(cyclicTerm(1, 2, 3), cyclicTerm(2, 3, 1), cyclicTerm(3, 1, 2)),
              VECTOR,
              VECTOR,
              VECTOR),
          List.of(VECTOR, VECTOR, SCALAR),
          bosons(metric(1, 2), VECTOR, VECTOR, SCALAR),
          List.of(SCALAR, SCALAR, SCALAR),
          bosons(Tensors.number(1), SCALAR, SCALAR, SCALAR));

  private static BuiltInForm fermions(LegKind boson, TensorExpression form, int barred, int other) {
    return new BuiltInForm(
        new LorentzStructure("a built-in vertex", List.of(SPINOR, SPINOR, boson), form),
        new int[] {1, 0, 2},
        new int[] {barred, other, 0});
  }

  private static List<BuiltInForm> bosons(TensorExpression form, LegKind... kinds) {
    return List.of(
        new BuiltInForm(
            new LorentzStructure("a built-in vertex", List.of(kinds), form),
            new int[] {0, 1, 2},
            new int[] {1, 1, 3}));
  }

  private static TensorExpression vectorCurrent(String projector) {
    return product(new Tensor("Gamma", 3, 2, -1), new Tensor(projector, -1, 1));
  }

  private static TensorExpression cyclicTerm(int a, int b, int c) {
    return product(metric(a, b), difference(momentum(c, b), momentum(c, a)));
  }

  /** The couplings for the fusion of two legs, from 0, if the structure is a built-in one. */
  public static Optional<BuiltInCouplings> of(LorentzStructure structure, int first, int second) {
    List<LegKind> kinds = structure.kinds();
    if (kinds.size() != 3) {
      return Optional.empty();
    }
    // A fermion that is the result stands first. Three vectors keep their cyclic order.
    int[] order =
        Stream.of(3 - first - second, first, second)
            .sorted(Comparator.comparingInt(leg -> rank(kinds.get(leg))))
            .mapToInt(leg -> leg)
            .toArray();
    List<BuiltInForm> forms = FORMS.get(Arrays.stream(order).mapToObj(kinds::get).toList());
    if (forms == null) {
      return Optional.empty();
    }
    StructureSample rest = StructureSample.of(structure, order);
    List<Complex> couplings = new ArrayList<>();
    for (BuiltInForm form : forms) {
      // The form is ±1 or ±2 at this point, so the coupling keeps all its digits.
      double unit = exactValue(form.structure(), form.order(), form.components()).real();
      Complex coupling = exactValue(structure, order, form.components()).divide(unit);
      couplings.add(Complex.ofCartesian(coupling.real() + 0.0, coupling.imag() + 0.0));
      rest = rest.minus(coupling, StructureSample.of(form.structure(), form.order()));
    }
    return rest.vanishes()
        ? Optional.of(new BuiltInCouplings(couplings.get(0), couplings.get(forms.size() - 1)))
        : Optional.empty();
  }

  private static int rank(LegKind kind) {
    return kind == SPINOR ? 0 : kind == VECTOR ? 1 : 2;
  }

  private static Complex exactValue(LorentzStructure structure, int[] order, int[] components) {
    return structure.monomialsAt(StructurePoint.unit(structure.kinds(), order, components)).stream()
        .map(StructurePoint.MonomialValue::value)
        .reduce(Complex.ZERO, Complex::add)
        .multiply(structure.sign(order));
  }
}
