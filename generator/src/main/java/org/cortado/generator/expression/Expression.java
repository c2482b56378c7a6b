package org.cortado.generator.expression;

import java.util.List;
import java.util.OptionalDouble;
import org.cortado.generator.BadInputException;
import org.jspecify.annotations.Nullable;

/** A number computed from an event, such as a scale or a bias. Immutable. */
public final class Expression {
  private final String text;
  private final SyntaxNode node;
  private final @Nullable UserCode code;
  private final OptionalDouble clusteringFactor;
  private final List<ParticleSelector> selectors;

  private Expression(
      String text, SyntaxNode node, @Nullable UserCode code, OptionalDouble clusteringFactor) {
    this.code = code;
    this.clusteringFactor = clusteringFactor;
    this.text = text;
    this.node = node;
    selectors = node.selectors().distinct().toList();
  }

  /** Reads the text; a mistake in it is a {@link BadInputException}. */
  public static Expression parse(String text, Vocabulary vocabulary) {
    return new Expression(
        text.strip(),
        ExpressionParser.parse(text.strip(), vocabulary, false),
        null,
        OptionalDouble.empty());
  }

  public static Expression of(UserCode code) {
    return new Expression(
        code.text(), new SyntaxNode.Literal(Double.NaN), code, OptionalDouble.empty());
  }

  /**
   * Makes a multiple of the clustering scale, which follows from diagrams and not from a formula.
   */
  public static Expression clustering(String text, double factor) {
    return new Expression(
        text, new SyntaxNode.Literal(Double.NaN), null, OptionalDouble.of(factor));
  }

  /** The factor, if this is a multiple of the clustering scale. */
  public OptionalDouble clusteringFactor() {
    return clusteringFactor;
  }

  public boolean isUserCode() {
    return code != null;
  }

  public String text() {
    return text;
  }

  /** The value, if it depends on no event. */
  public OptionalDouble constant() {
    return code == null && clusteringFactor.isEmpty() && node instanceof SyntaxNode.Literal literal
        ? OptionalDouble.of(literal.value())
        : OptionalDouble.empty();
  }

  /**
   * Whether the value is provably unchanged when the beams are swapped by a rotation by pi about
   * the x axis.
   */
  public boolean mirrorSymmetric() {
    return code == null && MirrorSymmetry.isEven(node);
  }

  /**
   * A key that is equal for two kinds of particle if and only if the expression cannot tell them
   * apart.
   */
  public Object classOf(int pdg) {
    if (code != null) {
      return code.shownAs().applyAsInt(pdg);
    }
    return selectors.stream().map(selector -> selector.ids().contains(pdg)).toList();
  }

  /**
   * Applies the expression to the legs of one subprocess. Throws {@link BadInputException} unless
   * it has exactly one value there.
   */
  public BoundExpression bind(FinalState state) {
    if (clusteringFactor.isPresent()) {
      throw new BadInputException(
          "scale: clustering needs a collision; for a matrix element give alpha_s, or a formula");
    }
    if (code != null) {
      UserCode.UserFunction body = code.body();
      return (points, out, scratch) -> {
        for (int i = 0; i < points.size(); i++) {
          out[i] = body.value(state, points, i);
        }
      };
    }
    if (state.undecayed().isPresent()) {
      UndecayedState production = state.undecayed().get();
      BoundExpression formula = bind(production.state());
      return (points, out, scratch) ->
          formula.evaluate(production.momenta(points, scratch), out, scratch);
    }
    Binder binder = new Binder(text, state, true);
    List<BoundTerm> terms = binder.each(node, 0);
    String problem;
    if (terms.isEmpty()) {
      problem =
          "has no value in %s, which has too few particles for '%s'; give it a floor, as in"
                  .formatted(state.name(), binder.lacking())
              + " max(%s, 20), or use a sum such as ht(j), which is 0 for no particles"
                  .formatted(text);
    } else if (terms.get(0) instanceof BoundTerm.IfDistinct) {
      problem = "may name one particle twice in " + state.name() + "; use groups that share none";
    } else if (terms.size() > 1) {
      problem =
          "has several values in %s; pick a particle by rank, as in j1, or use sum, min or max"
              .formatted(state.name());
    } else {
      BoundTerm term = terms.get(0);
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
