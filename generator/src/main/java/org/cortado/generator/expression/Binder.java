package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.generator.BadInputException;
import org.cortado.generator.expression.BoundTerm.Constant;
import org.cortado.generator.expression.BoundTerm.Quantity;
import org.cortado.generator.expression.LegAssignments.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Turns a syntax tree into terms on the legs of one subprocess. A null term means that the
 * subprocess lacks the particles that the text names.
 */
final class Binder {

  /**
   * Limits the work of binding one text, which grows exponentially with the number of groups in it.
   */
  private static final int MAX_STEPS = 200_000;

  private final String text;
  private final FinalState state;
  private final boolean emptySumIsZero;
  private int steps;
  private String lacking = "";

  /**
   * One assignment of legs to groups, and the pairs of its arguments that may be the same particle
   * at some points.
   */
  private record Scope(Map<Variable, Integer> legs, Set<List<LegSet>> overlaps) {}

  Binder(String text, FinalState state, boolean emptySumIsZero) {
    this.text = text;
    this.state = state;
    this.emptySumIsZero = emptySumIsZero;
  }

  /** The name of the last particle that was not found. */
  String lacking() {
    return lacking;
  }

  /**
   * The distinct terms that the node stands for, over all assignments of legs to its groups.
   *
   * @param neutral the value of a term at points where two arguments of a function are the same
   *     particle
   */
  List<BoundTerm> each(SyntaxNode node, double neutral) {
    Set<BoundTerm> terms = new LinkedHashSet<>();
    for (Map<Variable, Integer> legs : LegAssignments.of(node, state, this::step)) {
      Scope scope = new Scope(legs, new LinkedHashSet<>());
      BoundTerm term = bind(node, scope);
      if (term != null) {
        for (List<LegSet> pair : scope.overlaps()) {
          term = new BoundTerm.IfDistinct(pair.get(0), pair.get(1), term, neutral);
        }
        terms.add(term);
      }
    }
    return List.copyOf(terms);
  }

  private void step() {
    if (++steps > MAX_STEPS) {
      throw new BadInputException(
          "'%s' stands for too many combinations of particles in %s; name fewer groups in it"
              .formatted(text, state.name()));
    }
  }

  private @Nullable BoundTerm bind(SyntaxNode node, Scope scope) {
    step();
    if (node instanceof SyntaxNode.Literal literal) {
      return new Constant(literal.value());
    } else if (node instanceof SyntaxNode.OperatorCall operation) {
      return operation(operation, scope);
    } else if (node instanceof SyntaxNode.ObservableCall observableCall) {
      return observableCall(observableCall, scope);
    } else if (node instanceof SyntaxNode.Over over) {
      return over(over);
    } else if (node instanceof SyntaxNode.Isolated isolated) {
      LegSet photon = legSet(List.of(isolated.photon()), 0, scope);
      int hadrons = members(isolated.hadrons());
      return photon == null || hadrons == 0
          ? null
          : new BoundTerm.Isolation(photon, hadrons, isolated.cone());
    }
    return sumOverGroup((SyntaxNode.SumOverGroup) node);
  }

  private @Nullable BoundTerm operation(SyntaxNode.OperatorCall node, Scope scope) {
    boolean skipsLacking =
        switch (node.operator()) {
          case MIN, MAX, AND, OR -> true;
          default -> false;
        };
    List<BoundTerm> operands = new ArrayList<>();
    for (SyntaxNode operand : node.operands()) {
      BoundTerm term = bind(operand, scope);
      if (term != null) {
        operands.add(term);
      } else if (!skipsLacking) {
        return null;
      }
    }
    return operands.isEmpty() ? null : Algebra.apply(node.operator(), operands);
  }

  private @Nullable BoundTerm over(SyntaxNode.Over node) {
    boolean sum = node.operator() == Operator.ADD;
    double infinity =
        node.operator() == Operator.MIN ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    List<BoundTerm> terms = each(node.body(), sum ? 0 : infinity);
    if (terms.isEmpty()) {
      return sum ? emptySum() : null;
    }
    return Algebra.apply(node.operator(), terms);
  }

  private @Nullable BoundTerm emptySum() {
    return emptySumIsZero ? new Constant(0) : null;
  }

  private @Nullable BoundTerm observableCall(SyntaxNode.ObservableCall node, Scope scope) {
    List<LegSet> legSets = new ArrayList<>();
    for (int i = 0; i < node.particles().size(); i++) {
      LegSet legSet = legSet(node.particles(), i, scope);
      if (legSet == null || legSets.contains(legSet)) {
        lacking = node.particles().get(i).name();
        boolean met =
            node.observable() == Observable.PT
                && node.particles().size() == 1
                && node.particles().get(0).rank() == ParticleSelector.SUMMED;
        return met ? emptySum() : null;
      }
      legSets.add(legSet);
    }
    for (int i = 0; i < legSets.size(); i++) {
      LegSet a = legSets.get(i);
      for (LegSet b : legSets.subList(0, i)) {
        if (a.legs() != b.legs() && (a.legs() & b.legs()) != 0 && !a.isSum() && !b.isSum()) {
          scope.overlaps().add(List.of(a, b));
        }
      }
    }
    Quantity quantity = Quantity.of(node.observable(), legSets);
    boolean balanced =
        quantity.equals(new Quantity(Observable.PT, List.of(new LegSet(state.outgoing(), 0))));
    return balanced ? new Constant(0) : quantity;
  }

  private @Nullable LegSet legSet(List<ParticleSelector> arguments, int index, Scope scope) {
    ParticleSelector selector = arguments.get(index);
    if (selector.rank() == ParticleSelector.EACH) {
      Integer leg = scope.legs().get(Variable.at(arguments, index));
      return leg == null ? null : LegSet.leg(leg);
    }
    int members = selector.members(state);
    boolean enough = Integer.bitCount(members) >= Math.max(1, selector.rank());
    return enough ? new LegSet(members, Math.max(0, selector.rank())) : null;
  }

  private int members(List<ParticleSelector> groups) {
    return groups.stream().mapToInt(group -> group.members(state)).reduce(0, (a, b) -> a | b);
  }

  private @Nullable BoundTerm sumOverGroup(SyntaxNode.SumOverGroup node) {
    int legs = node.groups().isEmpty() ? state.outgoing() : members(node.groups());
    if (legs == 0) {
      lacking = node.groups().get(0).name();
    }
    return switch (node.kind()) {
      case COUNT -> new Constant(Integer.bitCount(legs));
      case HT -> legs == 0 ? emptySum() : new BoundTerm.Ht(legs);
      case ET -> new BoundTerm.TransverseEnergy(legs);
      case MASS -> Quantity.of(Observable.MASS, List.of(new LegSet(legs, 0)));
      case KT -> legs == 0 ? null : kt(legs, node.radius());
    };
  }

  /**
   * The kT measure of these legs: the minimum of every pT and of every pair's kT divided by the
   * radius.
   */
  private static BoundTerm kt(int legs, double radius) {
    List<BoundTerm> distances = new ArrayList<>();
    for (int a : FinalState.legsOf(legs)) {
      distances.add(Quantity.of(Observable.PT, List.of(LegSet.leg(a))));
      for (int b : FinalState.legsOf(legs & ((1 << a) - 1))) {
        BoundTerm pair = Quantity.of(Observable.KT, List.of(LegSet.leg(a), LegSet.leg(b)));
        distances.add(Algebra.apply(Operator.DIVIDE, List.of(pair, new Constant(radius))));
      }
    }
    return Algebra.apply(Operator.MIN, distances);
  }
}
