package org.cortado.generator.expression;

import java.util.function.IntUnaryOperator;
import org.cortado.processes.kinematics.Momenta;

/**
 * A cut or scale in Java. Nothing can be proved of it, so it counts as telling the beams apart, and
 * all particles that it is shown as different.
 *
 * @param text what stands for it in a card
 * @param shownAs the PDG number that the code sees, for each true one
 */
public record UserCode(String text, IntUnaryOperator shownAs, UserFunction body) {
  /** The code. A cut holds where it is not 0. */
  public interface UserFunction {
    double value(FinalState state, Momenta points, int point);
  }
}
