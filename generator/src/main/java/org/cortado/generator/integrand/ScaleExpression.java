package org.cortado.generator.integrand;

import org.cortado.generator.BadInputException;
import org.cortado.generator.expression.BoundExpression;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.kinematics.Momenta;

/** A scale or a bias: an expression of the card that must be positive at every point. */
public final class ScaleExpression {
  private final String key;
  private final Expression expression;
  private final BoundExpression formula;
  private final String subprocess;

  public ScaleExpression(String key, Expression expression, FinalState state) {
    this.key = key;
    this.expression = expression;
    formula = expression.bind(state);
    subprocess = state.name();
  }

  public void evaluate(Momenta momenta, double[] out, ExpressionWorkspace scratch) {
    formula.evaluate(momenta, out, scratch);
    for (int i = 0; i < momenta.size(); i++) {
      if (!(out[i] > 0 && out[i] < Double.POSITIVE_INFINITY)) {
        throw new BadInputException(
            "%s: '%s' is %s for an event of %s. It must be above 0 for all that pass the cuts; try max(%s, 1)."
                .formatted(key, expression.text(), out[i], subprocess, expression.text()));
      }
    }
  }
}
