package org.cortado.processes.ufo.python;

import java.util.List;
import java.util.function.Consumer;

/**
 * A parsed expression. Sums and products are flat, so a long one is not deep.
 *
 * @param text a name, a string, an attribute's or keyword's name, or a comparison's sign
 */
public record PythonNode(
    PythonNodeKind kind, String text, double number, List<PythonNode> children) {

  /** What a node is. */
  public enum PythonNodeKind {
    NUMBER,
    IMAGINARY,
    STRING,
    NAME,
    ATTRIBUTE,
    /** The function, and then its arguments. */
    CALL,
    KEYWORD,
    SUBSCRIPT,
    SUM,
    NEGATION,
    PRODUCT,
    /** A factor that divides. */
    DIVISOR,
    POWER,
    COMPARISON,
    AND,
    OR,
    NOT,
    /** The condition, the value if it holds, and the value if not. */
    CONDITIONAL,
    SEQUENCE,
    /** Keys and values in turn. */
    DICTIONARY
  }

  public static PythonNode of(double number) {
    return new PythonNode(PythonNodeKind.NUMBER, "", number, List.of());
  }

  /** Parses a formula that a model holds in a string. */
  public static PythonNode parse(String formula) {
    return PythonParser.parse(new PythonLexer(formula.replace('\n', ' ')).next());
  }

  /** Whether a comparison with this sign holds. */
  public static boolean holds(double left, String sign, double right) {
    return switch (sign) {
      case "==" -> left == right;
      case "<" -> left < right;
      case ">" -> left > right;
      case "<=" -> left <= right;
      case ">=" -> left >= right;
      default -> left != right;
    };
  }

  public PythonNode child(int position) {
    return children.get(position);
  }

  /** Visits every name, those of functions included. */
  public void forEachName(Consumer<String> visitor) {
    if (kind == PythonNodeKind.NAME) {
      visitor.accept(text);
    }
    for (PythonNode child : children) {
      child.forEachName(visitor);
    }
  }
}
