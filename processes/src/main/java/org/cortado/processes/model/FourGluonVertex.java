package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.VertexSplitting.TermOrders;
import org.cortado.processes.model.VertexStructure.LorentzTerm;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorProduct;

/**
 * Recognises the four-gluon vertex of QCD in a UFO model, and writes it as the square of a vertex
 * with a tensor, as the built-in model has it. That takes far fewer operations.
 */
final class FourGluonVertex {
  /** It has the id 0, since a UFO model may give any other to a particle. */
  static final Field TENSOR = new Field(0, Field.Spin.TENSOR, 8, true, Field.FieldRole.AUXILIARY);

  private static final Field GLUON = new Field(Pdg.GLUON);
  private static final int CYCLES = 6;
  private static final double ROUNDING = 1e-13;

  /** The wiring in which the first input's anticolour is the second's colour, and its mirror. */
  private static final Wiring IN_ORDER =
      new Wiring(List.of(5, 2, 1, 4, 3, 0), List.of(), false, Wiring.ColourTraits.COMMUTATORS);

  private static final Wiring REVERSED = IN_ORDER.reordered(new int[] {1, 0, 2});

  private FourGluonVertex() {}

  static boolean hasLegs(List<Field> legs) {
    return legs.size() == 4 && legs.stream().allMatch(GLUON::equals);
  }

  /** The fusions that stand for these parts; none unless they are a multiple of QCD's vertex. */
  static List<Fusion> fusions(TermOrders orders, List<VertexPart> parts, OrderCode code) {
    Map<String, Integer> halves = new HashMap<>(orders.named());
    halves.replaceAll((name, power) -> power / 2);
    OptionalInt half = code.of(halves, orders.strongPower() / 2, 3);
    List<Complex> ratios = parts.stream().flatMap(part -> ratio(part).stream()).toList();
    if (half.isEmpty()
        || orders.strongPower() % 2 != 0
        || orders.named().values().stream().anyMatch(power -> power % 2 != 0)
        || parts.size() != CYCLES
        || ratios.size() != CYCLES
        || ratios.stream().anyMatch(r -> r.subtract(ratios.get(0)).abs() > ROUNDING * r.abs())) {
      return List.of();
    }
    Complex coupling = ratios.get(0).sqrt().negate();
    List<Fusion> fusions = new ArrayList<>();
    for (Wiring wiring : List.of(IN_ORDER, REVERSED)) {
      Complex signed = wiring.equals(IN_ORDER) ? coupling : coupling.negate();
      fusions.add(fusion(GLUON, GLUON, TENSOR, signed, half.getAsInt(), wiring));
      fusions.add(fusion(TENSOR, GLUON, GLUON, signed, half.getAsInt(), wiring));
      // The kernel takes the tensor first, so the other order costs a sign.
      fusions.add(fusion(GLUON, TENSOR, GLUON, signed.negate(), half.getAsInt(), wiring));
    }
    return fusions;
  }

  /** A part over 2 g_ac g_bd - g_ab g_cd - g_ad g_bc, if its lines form the ring a b c d. */
  private static Optional<Complex> ratio(VertexPart part) {
    Wiring wiring = part.wiring().orElseThrow();
    if (wiring.traits() != Wiring.ColourTraits.COMMUTATORS) {
      return Optional.empty();
    }
    int b = wiring.partners().get(0) / 2;
    int c = wiring.partners().get(2 * b) / 2;
    int d = wiring.partners().get(2 * c) / 2;
    List<LorentzTerm> terms =
        List.of(metrics(2, c, b, d), metrics(-1, b, c, d), metrics(-1, d, b, c));
    return part.structure().ratioTo(new VertexStructure("QCD", part.structure().legs(), terms));
  }

  /** The product g_0a g_bc, for legs that count from 0. */
  private static LorentzTerm metrics(double factor, int a, int b, int c) {
    return new LorentzTerm(
        Complex.ofCartesian(factor, 0),
        new TensorProduct(
            List.of(new Tensor("Metric", 1, a + 1), new Tensor("Metric", b + 1, c + 1))));
  }

  private static Fusion fusion(
      Field first, Field second, Field result, Complex coupling, int order, Wiring wiring) {
    return new Fusion(
        first,
        second,
        result,
        coupling,
        coupling,
        order,
        Optional.empty(),
        Optional.of(wiring),
        Optional.empty());
  }
}
