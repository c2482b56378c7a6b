package org.cortado.generator.expression;

import java.util.List;
import java.util.OptionalDouble;
import org.cortado.generator.BadInputException;
import org.jspecify.annotations.Nullable;

/** A number computed from an event, such as a scale or a bias. Immutable. */
public final class Expression {
  private final String text;
  private final Node node;
  private final @Nullable UserCode code;
  private final List<Selector> selectors;

  private Expression(String text, Node node, @Nullable UserCode code) {
    this.code = code;
    this.text = text;
    this.node = node;
    selectors = node.selectors().distinct().toList();
  }

  /** Reads the text; a mistake in it is a {@link BadInputException}. */
  public static Expression parse(String text, Vocabulary vocabulary) {
    return new Expression(text.strip(), Parser.parse(text.strip(), vocabulary, false), null);
  }

  public static Expression of(UserCode code) {
    return new Expression(code.text(), new Node.Literal(Double.NaN), code);
  }

  public boolean isUserCode() {
    return code != null;
  }

  public String text() {
    return text;
  }

  /** The value, if it depends on no event. */
  public OptionalDouble constant() {
    return code == null && node instanceof Node.Literal literal
        ? OptionalDouble.of(literal.value())
        : OptionalDouble.empty();
  }

  /** Whether it is provably unchanged by a rotation by pi about the x axis. */
  public boolean mirrorSymmetric() {
    return code == null && Mirror.isEven(node);
  }

  /** Equal for two particles if and only if the text cannot tell them apart. */
  public Object classOf(int pdg) {
    if (code != null) {
      return code.shownAs().applyAsInt(pdg);
    }
    return selectors.stream().map(selector -> selector.ids().contains(pdg)).toList();
  }

  /** Throws {@link BadInputException} unless the text has exactly one value in this subprocess. */
  public Formula bind(FinalState state) {
    if (code != null) {
      UserCode.Body body = code.body();
      return (points, out, scratch) -> {
        for (int i = 0; i < points.size(); i++) {
          out[i] = body.value(state, points, i);
        }
      };
    }
    Binder binder = new Binder(text, state, true);
    List<Term> terms = binder.each(node, 0);
    String problem;
    if (terms.isEmpty()) {
      problem =
          "has no value in %s, which has too few particles for '%s'; give it a floor, as in"
                  .formatted(state.name(), binder.lacking())
              + " max(%s, 20), or use a sum such as ht(j), which is 0 for no particles"
                  .formatted(text);
    } else if (terms.get(0) instanceof Term.IfDistinct) {
      problem = "may name one particle twice in " + state.name() + "; use groups that share none";
    } else if (terms.size() > 1) {
      problem =
          "has several values in %s; pick a particle by rank, as in j1, or use sum, min or max"
              .formatted(state.name());
    } else {
      Term term = terms.get(0);
      double[] masses = state.massArray();
      return (points, out, scratch) -> {
        scratch.begin(points, masses);
        term.evaluate(scratch, out);
      };
    }
    throw new BadInputException("the expression '" + text + "' " + problem);
  }

  @Override
  public String toString() {
    return text;
  }
}
