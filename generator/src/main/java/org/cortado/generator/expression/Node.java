package org.cortado.generator.expression;

import java.util.List;
import java.util.stream.Stream;

/** Parsed text, before it meets the legs of a subprocess. */
sealed interface Node {
  default boolean isCondition() {
    return this instanceof Isolated
        || (this instanceof Operation operation && operation.operator().isCondition());
  }

  /** Every mention of a particle, from left to right. */
  Stream<Selector> selectors();

  /** The operands of a top-level "and", each of which is a cut of its own. */
  default List<Node> conjuncts() {
    return this instanceof Operation operation && operation.operator() == Operator.AND
        ? operation.operands().stream().flatMap(node -> node.conjuncts().stream()).toList()
        : List.of(this);
  }

  record Literal(double value) implements Node {
    @Override
    public Stream<Selector> selectors() {
      return Stream.empty();
    }
  }

  record Operation(Operator operator, List<Node> operands) implements Node {
    @Override
    public Stream<Selector> selectors() {
      return operands.stream().map(node -> node.selectors().toList()).flatMap(List::stream);
    }
  }

  record Measure(Observable observable, List<Selector> particles) implements Node {
    @Override
    public Stream<Selector> selectors() {
      return particles.stream();
    }
  }

  /** The sum, least or greatest value of the body over all members of the groups in it. */
  record Over(Operator operator, Node body) implements Node {
    @Override
    public Stream<Selector> selectors() {
      return body.selectors();
    }
  }

  /** A property of all members of the groups together; no groups means all outgoing particles. */
  record Total(Kind kind, List<Selector> groups, double radius) implements Node {
    enum Kind {
      HT,
      COUNT,
      MASS,
      KT
    }

    @Override
    public Stream<Selector> selectors() {
      return groups.stream();
    }
  }

  record Isolated(Selector photon, List<Selector> hadrons, Cone cone) implements Node {
    @Override
    public Stream<Selector> selectors() {
      return Stream.concat(Stream.of(photon), hadrons.stream());
    }
  }
}
