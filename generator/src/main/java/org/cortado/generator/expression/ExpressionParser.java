package org.cortado.generator.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cortado.generator.expression.SyntaxNode.Literal;

/**
 * A recursive-descent parser for cuts and expressions. Its methods follow the operators from the
 * loosest to the tightest.
 */
final class ExpressionParser {

  /** Limits nesting, so that no text can overflow the stack. */
  static final int MAX_DEPTH = 32;

  static final Map<String, Double> UNITS = Map.of("mev", 1e-3, "gev", 1.0, "tev", 1e3);

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([ed][+-]?\\d+)?");
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?|[\u2264\u2265]");

  private final Cursor cursor;
  private final Names names;
  private int depth;

  private ExpressionParser(Cursor cursor, Vocabulary vocabulary) {
    this.cursor = cursor;
    names = new Names(cursor, vocabulary);
  }

  static SyntaxNode parse(String text, Vocabulary vocabulary, boolean condition) {
    Cursor cursor = new Cursor(condition ? "cut" : "expression", text);
    ExpressionParser parser = new ExpressionParser(cursor, vocabulary);
    SyntaxNode node = parser.either();
    if (cursor.sees("=") || cursor.sees("!=")) {
      throw cursor.error(cursor.place(), "compare with <, <=, > or >=");
    }
    if (!cursor.atEnd()) {
      throw cursor.error(
          cursor.place(),
          cursor.sees(")")
              ? "this ')' closes nothing"
              : cursor.sees(",")
                  ? "unexpected ','; decimals take a point, and cuts are joined by 'and'"
                  : "expected an operator such as * or >, or a unit (GeV, TeV)");
    }
    return parser.typed(node, condition, 0);
  }

  /** Reads a subexpression whose value must be a number, not a condition. */
  SyntaxNode number() {
    int place = cursor.place();
    return typed(sum(), false, place);
  }

  private SyntaxNode either() {
    return joined(Operator.OR, "or", "||", () -> joined(Operator.AND, "and", "&&", this::chain));
  }

  private SyntaxNode joined(
      Operator operator, String word, String symbol, Supplier<SyntaxNode> operand) {
    int place = cursor.place();
    List<SyntaxNode> operands = new ArrayList<>(List.of(operand.get()));
    while (cursor.skipWord(word) || cursor.skip(symbol)) {
      typed(operands.get(0), true, place);
      int next = cursor.place();
      operands.add(typed(operand.get(), true, next));
    }
    return operands.size() == 1 ? operands.get(0) : new SyntaxNode.OperatorCall(operator, operands);
  }

  private SyntaxNode chain() {
    int place = cursor.place();
    SyntaxNode left = sum();
    List<SyntaxNode> links = new ArrayList<>();
    for (String sign = cursor.take(COMPARISON); !sign.isEmpty(); sign = cursor.take(COMPARISON)) {
      SyntaxNode right = sum();
      Operator operator = sign.equals("<") || sign.equals(">") ? Operator.LESS : Operator.AT_MOST;
      boolean rising = sign.startsWith("<") || sign.equals("\u2264");
      links.add(operation(operator, place, rising ? List.of(left, right) : List.of(right, left)));
      left = right;
    }
    if (links.isEmpty()) {
      return left;
    }
    return links.size() == 1 ? links.get(0) : new SyntaxNode.OperatorCall(Operator.AND, links);
  }

  private SyntaxNode sum() {
    int place = cursor.place();
    SyntaxNode left = product();
    while (cursor.sees("+") || cursor.sees("-")) {
      Operator operator = cursor.sees("+") ? Operator.ADD : Operator.SUBTRACT;
      cursor.expect(operator == Operator.ADD ? "+" : "-");
      left = operation(operator, place, List.of(left, product()));
    }
    return left;
  }

  private SyntaxNode product() {
    int place = cursor.place();
    SyntaxNode left = signed();
    while (cursor.sees("*") || cursor.sees("/")) {
      Operator operator = cursor.sees("*") ? Operator.MULTIPLY : Operator.DIVIDE;
      cursor.expect(operator == Operator.MULTIPLY ? "*" : "/");
      left = operation(operator, place, List.of(left, signed()));
    }
    return left;
  }

  /**
   * Reads a power with optional signs. All nesting passes through here, so the depth is checked
   * here.
   */
  private SyntaxNode signed() {
    int place = cursor.place();
    if (depth++ > MAX_DEPTH) {
      throw cursor.error(place, "nested more than " + MAX_DEPTH + " deep; simplify it");
    }
    SyntaxNode node;
    if (cursor.skip("-")) {
      node = operation(Operator.NEGATE, place, List.of(signed()));
    } else {
      node = cursor.skip("+") ? signed() : raised(primary(), place);
    }
    depth--;
    return node;
  }

  private SyntaxNode raised(SyntaxNode base, int place) {
    return cursor.skip("^") || cursor.skip("**")
        ? operation(Operator.POWER, place, List.of(base, signed()))
        : base;
  }

  private SyntaxNode primary() {
    int place = cursor.place();
    if (cursor.skip("(")) {
      SyntaxNode inner = either();
      cursor.expect(")");
      return inner;
    }
    if (cursor.skip("|")) {
      SyntaxNode inner = sum();
      cursor.expect("|");
      return operation(Operator.ABS, place, List.of(inner));
    }
    String digits = cursor.take(NUMBER);
    if (digits.isEmpty()) {
      return names.read(this);
    }
    SyntaxNode value = finite(Double.parseDouble(digits.replace('d', 'e')), place);
    int end = cursor.place();
    Double unit = UNITS.get(cursor.word());
    if (unit == null) {
      cursor.backTo(end);
      return value;
    }
    // In 400 GeV^2 the power belongs to the unit alone.
    return operation(Operator.MULTIPLY, place, List.of(value, raised(new Literal(unit), end)));
  }

  /**
   * Applies an operator to numeric operands, and computes the result at once if all are literals.
   */
  SyntaxNode operation(Operator operator, int place, List<SyntaxNode> operands) {
    operands.forEach(operand -> typed(operand, false, place));
    if (operator == Operator.DIVIDE
        && operands.get(1) instanceof Literal divisor
        && divisor.value() == 0) {
      throw cursor.error(place, "this divides by zero");
    }
    if (!operands.stream().allMatch(Literal.class::isInstance)) {
      return new SyntaxNode.OperatorCall(operator, List.copyOf(operands));
    }
    if (operator.isComparison()) {
      throw cursor.error(place, "this compares two fixed numbers; name a particle, as in mt(l)");
    }
    double[] values = operands.stream().mapToDouble(node -> ((Literal) node).value()).toArray();
    return finite(Algebra.fold(operator, values), place);
  }

  private SyntaxNode finite(double value, int place) {
    if (!Double.isFinite(value)) {
      throw cursor.error(place, "this is not a finite number");
    }
    return new Literal(value);
  }

  private SyntaxNode typed(SyntaxNode node, boolean condition, int place) {
    if (node.isCondition() != condition) {
      throw cursor.error(
          place,
          condition
              ? "expected a comparison, such as pt(j) > 20"
              : "expected a number, such as ht / 2, but this is a condition");
    }
    return node;
  }
}
