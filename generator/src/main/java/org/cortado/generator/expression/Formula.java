package org.cortado.generator.expression;

import org.cortado.processes.kinematics.Momenta;

/** An expression bound to one subprocess. Immutable, so threads share it. */
public final class Formula {
  private final Term term;
  private final double[] masses;

  Formula(Term term, FinalState state) {
    this.term = term;
    masses = state.massArray();
  }

  /** Writes the value at each point. It may be negative or NaN: the caller knows what is valid. */
  public void evaluate(Momenta points, double[] out, Scratch scratch) {
    scratch.begin(points, masses);
    term.evaluate(scratch, out);
  }
}
