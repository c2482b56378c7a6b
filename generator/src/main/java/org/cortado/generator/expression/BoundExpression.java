package org.cortado.generator.expression;

import org.cortado.processes.kinematics.Momenta;

/** An expression bound to one subprocess. Immutable, so threads share it. */
public interface BoundExpression {
  /** Writes the value at each point. It may be negative or NaN: the caller knows what is valid. */
  void evaluate(Momenta points, double[] out, ExpressionWorkspace scratch);
}
