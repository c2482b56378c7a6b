package org.cortado.generator.expression;

import java.util.List;
import java.util.stream.Stream;

/** A node of a parsed cut or expression, before it is bound to the legs of a subprocess. */
sealed interface SyntaxNode {
  default boolean isCondition() {
    return this instanceof Isolated
        || (this instanceof OperatorCall operation && operation.operator().isCondition());
  }

  /** Every mention of a particle, from left to right. */
  Stream<ParticleSelector> selectors();

  /** The operands of a top-level "and", each of which is a cut of its own. */
  default List<SyntaxNode> conjuncts() {
    return this instanceof OperatorCall operation && operation.operator() == Operator.AND
        ? operation.operands().stream().flatMap(node -> node.conjuncts().stream()).toList()
        : List.of(this);
  }

  record Literal(double value) implements SyntaxNode {
    @Override
    public Stream<ParticleSelector> selectors() {
      return Stream.empty();
    }
  }

  record OperatorCall(Operator operator, List<SyntaxNode> operands) implements SyntaxNode {
    @Override
    public Stream<ParticleSelector> selectors() {
      return operands.stream().map(node -> node.selectors().toList()).flatMap(List::stream);
    }
  }

  record ObservableCall(Observable observable, List<ParticleSelector> particles)
      implements SyntaxNode {
    @Override
    public Stream<ParticleSelector> selectors() {
      return particles.stream();
    }
  }

  /** The sum, least or greatest value of the body over all members of the groups in it. */
  record Over(Operator operator, SyntaxNode body) implements SyntaxNode {
    @Override
    public Stream<ParticleSelector> selectors() {
      return body.selectors();
    }
  }

  /** A property of all members of the groups together; no groups means all outgoing particles. */
  record SumOverGroup(Kind kind, List<ParticleSelector> groups, double radius)
      implements SyntaxNode {
    enum Kind {
      HT,
      ET,
      COUNT,
      MASS,
      KT
    }

    @Override
    public Stream<ParticleSelector> selectors() {
      return groups.stream();
    }
  }

  record Isolated(ParticleSelector photon, List<ParticleSelector> hadrons, FrixioneCone cone)
      implements SyntaxNode {
    @Override
    public Stream<ParticleSelector> selectors() {
      return Stream.concat(Stream.of(photon), hadrons.stream());
    }
  }
}
