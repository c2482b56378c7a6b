package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.VertexStructure.LorentzTerm;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoRefusal;
import org.cortado.processes.ufo.UfoTerm;
import org.cortado.processes.ufo.UfoVertex;
import org.cortado.processes.ufo.tensor.TensorExpression;

/** Splits a vertex of a UFO model into its {@linkplain VertexPart parts}. */
final class VertexSplitting {
  /** Couplings that cancel to less than this share of their sizes cancel exactly. */
  private static final double ROUNDING = 1e-14;

  /** The named orders of a term, and its power of g_s. */
  record TermOrders(Map<String, Integer> named, int strongPower) {}

  /** A term at one power of g_s, with its coupling over i. */
  private record StrongMonomial(UfoTerm term, Complex coupling) {}

  private record PartKey(Wiring wiring, int traces) {}

  /** The sum of the couplings of one Lorentz structure, and of their sizes. */
  private record CouplingSum(TensorExpression lorentz, Complex sum, double size) {
    CouplingSum plus(CouplingSum other) {
      return new CouplingSum(lorentz, sum.add(other.sum), size + other.size);
    }
  }

  private final UfoModel model;
  private final UfoVertex vertex;
  private final List<Field> legs;
  private final Map<TensorExpression, List<WeightedWiring>> wirings = new HashMap<>();

  VertexSplitting(UfoModel model, UfoVertex vertex, List<Field> legs) {
    this.model = model;
    this.vertex = vertex;
    this.legs = legs;
  }

  /**
   * The parts within the limits of an order code.
   *
   * @param taken is offered the parts of each order, and says whether they are dealt with elsewhere
   */
  List<VertexPart> parts(OrderCode code, BiPredicate<TermOrders, List<VertexPart>> taken) {
    List<VertexPart> parts = new ArrayList<>();
    Map<TermOrders, List<StrongMonomial>> byOrders = new LinkedHashMap<>();
    for (UfoTerm term : vertex.terms()) {
      Map<String, Integer> named = term.coupling().orders();
      OptionalInt order = code.of(named, term.coupling().strongPower().orElse(0), legs.size());
      Optional<UfoRefusal> refusal = order.isPresent() ? refusal(term) : Optional.empty();
      if (refusal.isPresent()) {
        VertexStructure empty = new VertexStructure(vertex.name(), legs, List.of());
        parts.add(new VertexPart(empty, Optional.empty(), order.getAsInt(), refusal));
      } else if (order.isPresent()) {
        term.coupling()
            .strongMonomials()
            .orElseThrow()
            .forEach(
                (power, value) ->
                    byOrders
                        .computeIfAbsent(new TermOrders(named, power), key -> new ArrayList<>())
                        .add(new StrongMonomial(term, value.multiplyImaginary(-1))));
      }
    }
    Map<Integer, List<StrongMonomial>> byCode = new LinkedHashMap<>();
    byOrders.forEach(
        (orders, terms) -> {
          OptionalInt order = code.of(orders.named(), orders.strongPower(), legs.size());
          if (order.isPresent()
              && !(FourGluonVertex.hasLegs(legs) && taken.test(orders, summed(terms, 0)))) {
            byCode.computeIfAbsent(order.getAsInt(), key -> new ArrayList<>()).addAll(terms);
          }
        });
    byCode.forEach((order, terms) -> parts.addAll(summed(terms, order)));
    return parts;
  }

  private Optional<UfoRefusal> refusal(UfoTerm term) {
    return term.refusal()
        .or(() -> term.coupling().refusal())
        .or(
            () ->
                vertex.pdgs().stream()
                    .flatMap(id -> model.particle(id).orElseThrow().refusal().stream())
                    .findFirst())
        .or(() -> fault(term).map(this::refusalOfVertex));
  }

  private UfoRefusal refusalOfVertex(String cause) {
    return new UfoRefusal(
        model.name() + "/vertices.py",
        0,
        "the vertex %s cannot be used, since %s".formatted(vertex.name(), cause));
  }

  private Optional<String> fault(UfoTerm term) {
    if (term.coupling().strongMonomials().isEmpty()) {
      return Optional.of("its coupling " + term.coupling().name() + " is no polynomial in g_s");
    }
    try {
      wirings(term);
      return Optional.empty();
    } catch (ProcessException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    }
  }

  private List<WeightedWiring> wirings(UfoTerm term) {
    return wirings.computeIfAbsent(
        term.colour(),
        colour -> WeightedWiring.expand(colour, legs.stream().map(Field::colour).toList()));
  }

  private List<VertexPart> summed(List<StrongMonomial> terms, int order) {
    Map<PartKey, Map<String, CouplingSum>> sums = new LinkedHashMap<>();
    for (StrongMonomial monomial : terms) {
      UfoTerm term = monomial.term();
      for (WeightedWiring wiring : wirings(term)) {
        Complex coupling = monomial.coupling().multiply(wiring.factor());
        sums.computeIfAbsent(
                new PartKey(wiring.wiring(), wiring.traces()), key -> new LinkedHashMap<>())
            .merge(
                term.lorentzName(),
                new CouplingSum(term.lorentz(), coupling, coupling.abs()),
                CouplingSum::plus);
      }
    }
    return sums.entrySet().stream()
        .flatMap(sum -> part(sum.getKey(), sum.getValue().values(), order).stream())
        .toList();
  }

  private Optional<VertexPart> part(PartKey key, Collection<CouplingSum> sums, int order) {
    List<LorentzTerm> terms =
        sums.stream()
            .filter(sum -> sum.sum().abs() > ROUNDING * sum.size())
            .map(sum -> new LorentzTerm(sum.sum(), sum.lorentz()))
            .toList();
    List<Field> fields =
        IntStream.range(0, legs.size())
            .mapToObj(leg -> (key.traces() >> leg & 1) != 0 ? legs.get(leg).trace() : legs.get(leg))
            .toList();
    VertexStructure structure = new VertexStructure(vertex.name(), fields, terms);
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new VertexPart(structure, Optional.of(key.wiring()), order, Optional.empty()));
  }
}
