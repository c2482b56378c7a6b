package org.cortado.generator.expression;

import java.util.function.IntUnaryOperator;
import org.cortado.processes.kinematics.Momenta;

/**
 * A cut or scale written in Java. Nothing can be proved about such code, so it is assumed to tell
 * the beams apart, and any two particles for which it sees different PDG numbers.
 *
 * @param text what stands for it in a card
 * @param shownAs the PDG number that the code sees, for each true one
 */
public record UserCode(String text, IntUnaryOperator shownAs, UserFunction body) {
  /** The user's function of one point. As a cut, it passes the point unless it returns 0. */
  public interface UserFunction {
    double value(FinalState state, Momenta points, int point);
  }
}
