package org.cortado.processes.ufo.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cortado.processes.ufo.python.PythonNode.PythonNodeKind;
import org.cortado.processes.ufo.python.PythonToken.PythonTokenKind;

/** Parses one expression by recursive descent, with Python's precedences. */
final class PythonParser {
  private static final int MAX_DEPTH = 100;
  private static final PythonToken END = new PythonToken(PythonTokenKind.SIGN, "");
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<>", "<", ">", "<=", ">=");

  private final List<PythonToken> tokens;
  private int position;
  private int depth;

  private PythonParser(List<PythonToken> tokens) {
    this.tokens = tokens;
  }

  static PythonNode parse(List<PythonToken> tokens) {
    PythonParser parser = new PythonParser(tokens);
    PythonNode node = parser.tuple("");
    if (parser.position < tokens.size()) {
      throw parser.unexpected();
    }
    return node;
  }

  private PythonNode tuple(String closing) {
    PythonNode first = expression();
    if (!peek(0).is(",")) {
      return first;
    }
    List<PythonNode> items = new ArrayList<>(List.of(first));
    while (accept(",") && !peek(0).is(closing)) {
      items.add(expression());
    }
    return node(PythonNodeKind.SEQUENCE, items);
  }

  private PythonNode expression() {
    descend();
    PythonNode node = logic(PythonNodeKind.OR);
    if (accept("if")) {
      PythonNode condition = logic(PythonNodeKind.OR);
      expect("else");
      node = node(PythonNodeKind.CONDITIONAL, List.of(condition, node, expression()));
    }
    depth--;
    return node;
  }

  private PythonNode logic(PythonNodeKind kind) {
    boolean or = kind == PythonNodeKind.OR;
    PythonNode first = or ? logic(PythonNodeKind.AND) : comparison();
    if (!peek(0).is(or ? "or" : "and")) {
      return first;
    }
    List<PythonNode> operands = new ArrayList<>(List.of(first));
    while (accept(or ? "or" : "and")) {
      operands.add(or ? logic(PythonNodeKind.AND) : comparison());
    }
    return node(kind, operands);
  }

  private PythonNode comparison() {
    if (accept("not")) {
      descend();
      PythonNode operand = comparison();
      depth--;
      return node(PythonNodeKind.NOT, List.of(operand));
    }
    PythonNode left = sum();
    if (!comparisonFollows()) {
      return left;
    }
    List<PythonNode> links = new ArrayList<>();
    while (comparisonFollows()) {
      String sign = tokens.get(position++).text();
      PythonNode right = sum();
      links.add(new PythonNode(PythonNodeKind.COMPARISON, sign, 0, List.of(left, right)));
      left = right;
      // The middle of a chain is in the tree twice, so nested chains would double at each level.
      if (comparisonFollows() && !right.children().stream().allMatch(c -> c.children().isEmpty())) {
        throw new PythonFault("a chain of comparisons has too long a middle");
      }
    }
    return node(PythonNodeKind.AND, links);
  }

  private boolean comparisonFollows() {
    return peek(0).kind() == PythonTokenKind.SIGN && COMPARISONS.contains(peek(0).text());
  }

  private PythonNode sum() {
    PythonNode first = product();
    if (!peek(0).is("+") && !peek(0).is("-")) {
      return first;
    }
    List<PythonNode> terms = new ArrayList<>(List.of(first));
    while (peek(0).is("+") || peek(0).is("-")) {
      boolean minus = tokens.get(position++).is("-");
      terms.add(minus ? node(PythonNodeKind.NEGATION, List.of(product())) : product());
    }
    return node(PythonNodeKind.SUM, terms);
  }

  private PythonNode product() {
    PythonNode first = factor();
    if (!peek(0).is("*") && !peek(0).is("/")) {
      return first;
    }
    List<PythonNode> factors = new ArrayList<>(List.of(first));
    while (peek(0).is("*") || peek(0).is("/")) {
      boolean divides = tokens.get(position++).is("/");
      factors.add(divides ? node(PythonNodeKind.DIVISOR, List.of(factor())) : factor());
    }
    return node(PythonNodeKind.PRODUCT, factors);
  }

  private PythonNode factor() {
    boolean minus = false;
    while (peek(0).is("+") || peek(0).is("-")) {
      minus ^= tokens.get(position++).is("-");
    }
    PythonNode node = primary();
    if (accept("**")) {
      descend();
      node = node(PythonNodeKind.POWER, List.of(node, factor()));
      depth--;
    }
    if (minus && node.kind() == PythonNodeKind.NUMBER) {
      return PythonNode.of(-node.number());
    }
    return minus ? node(PythonNodeKind.NEGATION, List.of(node)) : node;
  }

  private PythonNode primary() {
    PythonNode node = atom();
    for (int trailers = 0; trailers < 8; trailers++) {
      if (accept(".")) {
        if (peek(0).kind() != PythonTokenKind.WORD) {
          throw unexpected();
        }
        String name = tokens.get(position++).text();
        node = new PythonNode(PythonNodeKind.ATTRIBUTE, name, 0, List.of(node));
      } else if (accept("(")) {
        node = node(PythonNodeKind.CALL, items(new ArrayList<>(List.of(node)), ")"));
      } else if (accept("[")) {
        node = node(PythonNodeKind.SUBSCRIPT, List.of(node, tuple("]")));
        expect("]");
      } else {
        break;
      }
    }
    return node;
  }

  private PythonNode atom() {
    PythonToken token = peek(0);
    if (token.kind() == PythonTokenKind.WORD) {
      position++;
      return new PythonNode(PythonNodeKind.NAME, token.text(), 0, List.of());
    } else if (token.kind() == PythonTokenKind.NUMBER) {
      position++;
      return number(token.text());
    } else if (token.kind() == PythonTokenKind.STRING) {
      List<String> parts = new ArrayList<>();
      while (peek(0).kind() == PythonTokenKind.STRING) {
        parts.add(tokens.get(position++).text());
      }
      String text = parts.size() == 1 ? token.text() : String.join("", parts);
      return new PythonNode(PythonNodeKind.STRING, text, 0, List.of());
    } else if (accept("(")) {
      PythonNode inner = peek(0).is(")") ? node(PythonNodeKind.SEQUENCE, List.of()) : tuple(")");
      expect(")");
      return inner;
    } else if (accept("[")) {
      return node(PythonNodeKind.SEQUENCE, items(new ArrayList<>(), "]"));
    }
    expect("{");
    return node(PythonNodeKind.DICTIONARY, items(new ArrayList<>(), "}"));
  }

  private List<PythonNode> items(List<PythonNode> items, String closing) {
    while (!peek(0).is(closing)) {
      if (closing.equals(")") && peek(0).kind() == PythonTokenKind.WORD && peek(1).is("=")) {
        String name = peek(0).text();
        position += 2;
        items.add(new PythonNode(PythonNodeKind.KEYWORD, name, 0, List.of(expression())));
      } else {
        items.add(expression());
      }
      if (closing.equals("}")) {
        expect(":");
        items.add(expression());
      }
      if (!accept(",")) {
        break;
      }
    }
    expect(closing);
    return items;
  }

  private static PythonNode number(String text) {
    char last = Character.toLowerCase(text.charAt(text.length() - 1));
    if (text.length() == 1) {
      return PythonNode.of(last - '0');
    }
    // Python 2 ends a long integer with L.
    String digits = last == 'j' || last == 'l' ? text.substring(0, text.length() - 1) : text;
    try {
      if (last == 'd' || last == 'f') {
        throw new NumberFormatException();
      }
      double value = Double.parseDouble(digits.replace("_", ""));
      return new PythonNode(
          last == 'j' ? PythonNodeKind.IMAGINARY : PythonNodeKind.NUMBER, "", value, List.of());
    } catch (NumberFormatException e) {
      throw new PythonFault(PythonFault.quoted(text) + " is not a decimal number");
    }
  }

  private static PythonNode node(PythonNodeKind kind, List<PythonNode> children) {
    return new PythonNode(kind, "", 0, List.copyOf(children));
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw new PythonFault("an expression is beyond the limit of 100 levels of nesting");
    }
  }

  private PythonToken peek(int offset) {
    return position + offset < tokens.size() ? tokens.get(position + offset) : END;
  }

  private boolean accept(String spelling) {
    boolean found = peek(0).is(spelling);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String spelling) {
    if (!accept(spelling)) {
      throw unexpected();
    }
  }

  private PythonFault unexpected() {
    return new PythonFault(
        position >= tokens.size()
            ? "an expression ends too soon"
            : PythonFault.quoted(peek(0).text()) + " is not understood here");
  }
}
