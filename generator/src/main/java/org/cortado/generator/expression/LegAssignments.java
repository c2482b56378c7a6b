package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All ways to put legs in the place of the groups that an expression names. A group stands for the
 * same member all through the expression; the arguments of one function are different particles.
 */
final class LegAssignments {
  /** The first, second or later mention of a group among the arguments of one function. */
  record Variable(ParticleSelector group, int copy) {
    static Variable at(List<ParticleSelector> arguments, int index) {
      ParticleSelector group = arguments.get(index);
      return new Variable(group, Collections.frequency(arguments.subList(0, index), group));
    }
  }

  private final FinalState state;
  private final Runnable step;
  private final List<List<Variable>> calls = new ArrayList<>();
  private final List<Variable> variables;
  private final List<Map<Variable, Integer>> found = new ArrayList<>();

  private LegAssignments(SyntaxNode node, FinalState state, Runnable step) {
    this.state = state;
    this.step = step;
    collect(node);
    variables = calls.stream().flatMap(List::stream).distinct().toList();
  }

  /**
   * The assignments that fill the most variables. A variable for which no leg is left has no entry.
   *
   * @param step is told of each unit of work, and may end the search by throwing
   */
  static List<Map<Variable, Integer>> of(SyntaxNode node, FinalState state, Runnable step) {
    LegAssignments search = new LegAssignments(node, state, step);
    search.extend(0, new HashMap<>());
    int most = search.found.stream().mapToInt(Map::size).max().orElseThrow();
    return search.found.stream().filter(legs -> legs.size() == most).toList();
  }

  private void collect(SyntaxNode node) {
    if (node instanceof SyntaxNode.OperatorCall operation) {
      operation.operands().forEach(this::collect);
    } else if (node instanceof SyntaxNode.ObservableCall observableCall) {
      collect(observableCall.particles());
    } else if (node instanceof SyntaxNode.Isolated isolated) {
      collect(List.of(isolated.photon()));
    }
  }

  private void collect(List<ParticleSelector> arguments) {
    List<Variable> call = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).rank() == ParticleSelector.EACH) {
        call.add(Variable.at(arguments, i));
      }
    }
    calls.add(call);
  }

  private void extend(int next, Map<Variable, Integer> legs) {
    step.run();
    if (next == variables.size()) {
      found.add(Map.copyOf(legs));
      return;
    }
    Variable variable = variables.get(next);
    int free = variable.group().members(state);
    for (List<Variable> call : calls) {
      for (Variable other : call.contains(variable) ? call : List.<Variable>of()) {
        Integer taken = legs.get(other);
        free &= taken == null ? -1 : ~(1 << taken);
      }
    }
    if (free == 0) {
      extend(next + 1, legs);
    }
    for (int leg : FinalState.legsOf(free)) {
      legs.put(variable, leg);
      extend(next + 1, legs);
      legs.remove(variable);
    }
  }
}
