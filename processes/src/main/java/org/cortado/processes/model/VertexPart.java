package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.lorentz.BuiltInCouplings;
import org.cortado.processes.ufo.UfoRefusal;

/**
 * The terms of a UFO model's vertex that have one wiring and one order.
 *
 * @param wiring absent, as the structure's terms are, if the part is refused
 */
record VertexPart(
    VertexStructure structure, Optional<Wiring> wiring, int order, Optional<UfoRefusal> refusal) {

  /**
   * The chain of fusions that takes these inputs in turn, if the part has them. The model has
   * already summed over the orders of identical legs, so each input takes the first that is free.
   */
  Optional<List<Fusion>> fusing(List<Field> inputs) {
    List<Field> legs = structure.legs();
    List<Integer> free = new ArrayList<>(IntStream.range(0, legs.size()).boxed().toList());
    int[] places = new int[legs.size()];
    for (int i = 0; i < inputs.size(); i++) {
      Field input = inputs.get(i);
      Optional<Integer> leg = free.stream().filter(l -> legs.get(l).id() == input.id()).findFirst();
      if (leg.isEmpty() || !legs.get(leg.get()).equals(input)) {
        return Optional.empty();
      }
      places[i] = leg.get();
      free.remove(leg.get());
    }
    places[inputs.size()] = free.get(0);
    List<Fusion> chain = new ArrayList<>();
    int joined = 1 << places[0];
    for (int i = 1; i < inputs.size(); i++) {
      boolean last = i == inputs.size() - 1;
      Optional<VertexJoint> joint =
          refusal.isPresent()
              ? Optional.empty()
              : Optional.of(new VertexJoint(structure, joined, 1 << places[i]));
      Optional<BuiltInCouplings> builtIn =
          legs.size() == 3 && refusal.isEmpty()
              ? structure.builtIn(places[0], places[1])
              : Optional.empty();
      chain.add(
          new Fusion(
              i == 1 ? inputs.get(0) : Field.PARTIAL,
              inputs.get(i),
              last ? legs.get(free.get(0)).anti() : Field.PARTIAL,
              builtIn.map(BuiltInCouplings::left).orElse(Complex.ONE),
              builtIn.map(BuiltInCouplings::right).orElse(Complex.ONE),
              last ? order : 0,
              builtIn.isPresent() ? Optional.empty() : joint,
              last ? wiring.map(own -> own.reordered(places)) : Optional.empty(),
              refusal));
      joined |= 1 << places[i];
    }
    return Optional.of(List.copyOf(chain));
  }
}
