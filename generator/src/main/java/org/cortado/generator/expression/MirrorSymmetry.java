package org.cortado.generator.expression;

import java.util.List;
import org.cortado.generator.expression.SyntaxNode.Literal;
import org.cortado.generator.expression.SyntaxNode.OperatorCall;

/**
 * Proves that an expression is unchanged by a rotation by pi about the x axis, which swaps the
 * beams.
 */
final class MirrorSymmetry {
  private static final int EVEN = 1;
  private static final int ODD = -1;
  private static final int UNKNOWN = 0;

  private MirrorSymmetry() {}

  static boolean isEven(SyntaxNode node) {
    return parity(node) == EVEN;
  }

  /** Whether conditions are symmetric together, as -2 < eta(j) and eta(j) < 2 are. */
  static boolean areEven(List<SyntaxNode> conditions) {
    return conditions.stream().allMatch(node -> isEven(node) || hasImage(node, conditions));
  }

  private static boolean hasImage(SyntaxNode node, List<SyntaxNode> siblings) {
    if (!(node instanceof OperatorCall comparison) || !comparison.operator().isComparison()) {
      return false;
    }
    SyntaxNode low = comparison.operands().get(0);
    SyntaxNode high = comparison.operands().get(1);
    List<SyntaxNode> image;
    if (low instanceof Literal limit && parity(high) == ODD) {
      image = List.of(high, new Literal(0.0 - limit.value()));
    } else if (high instanceof Literal limit && parity(low) == ODD) {
      image = List.of(new Literal(0.0 - limit.value()), low);
    } else {
      return false;
    }
    return siblings.contains(new OperatorCall(comparison.operator(), image));
  }

  private static int parity(SyntaxNode node) {
    if (node instanceof SyntaxNode.ObservableCall observableCall) {
      return observableCall.observable().isSigned() ? ODD : EVEN;
    }
    if (node instanceof SyntaxNode.Over over) {
      int body = parity(over.body());
      return over.operator() == Operator.ADD || body == EVEN ? body : UNKNOWN;
    }
    if (!(node instanceof OperatorCall operation)) {
      return EVEN;
    }
    List<SyntaxNode> operands = operation.operands();
    if (operation.operator() == Operator.AND || operation.operator() == Operator.OR) {
      return areEven(operands) ? EVEN : UNKNOWN;
    }
    List<Integer> parities = operands.stream().map(MirrorSymmetry::parity).toList();
    int first = parities.get(0);
    int last = parities.get(parities.size() - 1);
    return switch (operation.operator()) {
      case NEGATE -> first;
      case ABS -> first * first;
      case ADD, SUBTRACT -> first == last ? first : UNKNOWN;
      case MULTIPLY, DIVIDE -> first * last;
      default -> {
        boolean evenPower =
            operation.operator() == Operator.POWER
                && first == ODD
                && operands.get(1) instanceof Literal power
                && power.value() % 2 == 0;
        yield evenPower || parities.stream().allMatch(parity -> parity == EVEN) ? EVEN : UNKNOWN;
      }
    };
  }
}
