package org.cortado.processes.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.lorentz.Invariant;
import org.cortado.processes.lorentz.LegKind;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.lorentz.VertexRecipe;
import org.cortado.processes.lorentz.VertexRecipe.RecipeTerm;
import org.cortado.processes.plan.Contraction.VertexInput;
import org.cortado.processes.plan.SpinStates.CurrentPart;

/**
 * Applies a structure of a UFO model to some currents, for every combination of their helicity
 * configurations. A node of its recipe is planned once for each configuration of the inputs that it
 * depends on.
 */
final class StructureContraction {
  /** A recipe, with the values of its nodes by the configurations of their inputs. */
  private record RecipeValues(VertexRecipe recipe, Map<Long, Value> known) {}

  private final InvariantValues invariants;
  private final LorentzStructure structure;
  private final int result;
  private final List<VertexInput> legs;
  private final List<List<CurrentPart>> parts = new ArrayList<>();
  private final int[] chosen;
  private final Map<Integer, RecipeValues> byHalves = new HashMap<>();

  /**
   * Prepares a contraction.
   *
   * @param result a leg, or {@link LorentzStructure#CLOSED}
   * @param legs the inputs; of the result only the momentum counts, which is the sum of theirs
   */
  StructureContraction(
      InvariantValues invariants, LorentzStructure structure, int result, List<VertexInput> legs) {
    this.invariants = invariants;
    this.structure = structure;
    this.result = result;
    this.legs = legs;
    chosen = new int[legs.size()];
    for (int leg = 0; leg < legs.size(); leg++) {
      parts.add(leg == result ? resultHalves() : List.copyOf(legs.get(leg).states().parts()));
    }
  }

  private List<CurrentPart> resultHalves() {
    CurrentPart left = new CurrentPart(0, SpinStates.LEFT, Value.ZERO);
    return structure.kinds().get(result) == LegKind.SPINOR
        ? List.of(left, new CurrentPart(0, SpinStates.RIGHT, Value.ZERO))
        : List.of(left);
  }

  /** Adds the structure times a coupling, which holds for fermions in the order of the legs. */
  void addTo(SpinStates target, Complex coupling) {
    choose(0, 0, 0, target, coupling);
  }

  private void choose(int leg, int helicities, int halves, SpinStates target, Complex coupling) {
    if (leg == chosen.length) {
      addChosen(helicities, halves, target, coupling);
      return;
    }
    for (chosen[leg] = 0; chosen[leg] < parts.get(leg).size(); chosen[leg]++) {
      CurrentPart part = parts.get(leg).get(chosen[leg]);
      choose(
          leg + 1, helicities | part.helicities(), halves | part.half() << leg, target, coupling);
    }
  }

  private void addChosen(int helicities, int halves, SpinStates target, Complex coupling) {
    RecipeValues values =
        byHalves.computeIfAbsent(
            halves, key -> new RecipeValues(structure.recipe(result, halves), new HashMap<>()));
    int half = result == LorentzStructure.CLOSED ? 0 : halves >> result & 1;
    for (RecipeTerm term : values.recipe().result()) {
      Complex constant = term.coefficient().multiply(coupling);
      if (constant.real() != 0 || constant.imag() != 0) {
        add(target.sum(helicities, half), constant, term, values);
      }
    }
  }

  private void add(Value sum, Complex constant, RecipeTerm term, RecipeValues values) {
    Value second = value(term.second(), values);
    int components = 1;
    if (term.first() != VertexRecipe.ONE
        && values.recipe().nodes().get(term.first()) instanceof Invariant invariant) {
      components = invariant.polynomial().results();
      if (second.isOne() && components > 1 && !invariant.polynomial().isCopy()) {
        invariants.addTo(sum, constant, invariant.polynomial(), operands(invariant));
        return;
      }
    }
    invariants.addScaled(sum, constant, components, value(term.first(), values), second);
  }

  private Value value(int node, RecipeValues values) {
    if (node == VertexRecipe.ONE) {
      return Value.ONE;
    }
    long key = 0;
    for (int rest = values.recipe().dependencies().get(node); rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      key = key * parts.get(leg).size() + chosen[leg];
    }
    key = key * values.recipe().nodes().size() + node;
    Value value = values.known().get(key);
    if (value == null) {
      value = plan(values.recipe().nodes().get(node), values);
      values.known().put(key, value);
    }
    return value;
  }

  private Value plan(VertexRecipe.RecipeNode node, RecipeValues values) {
    if (node instanceof Invariant invariant) {
      return invariants.of(invariant.polynomial(), operands(invariant));
    }
    if (node instanceof VertexRecipe.NodeReciprocal reciprocal) {
      return Value.of(Operation.RECIPROCAL, Complex.ZERO, value(reciprocal.node(), values));
    }
    List<RecipeTerm> terms = ((VertexRecipe.NodeSum) node).terms();
    if (terms.size() == 1) {
      // A lone term has the coefficient 1, and an external scalar is 1 too.
      Value first = value(terms.get(0).first(), values);
      Value second = value(terms.get(0).second(), values);
      if (first.isOne() || second.isOne()) {
        return first.isOne() ? second : first;
      }
    }
    Value sum = new Value();
    terms.forEach(term -> add(sum, term.coefficient(), term, values));
    return sum;
  }

  private List<Value> operands(Invariant invariant) {
    List<Value> operands = new ArrayList<>(invariant.operands().size());
    for (Invariant.LegOperand operand : invariant.operands()) {
      int leg = operand.leg();
      operands.add(
          operand.momentum() ? legs.get(leg).momentum() : parts.get(leg).get(chosen[leg]).value());
    }
    return operands;
  }
}
