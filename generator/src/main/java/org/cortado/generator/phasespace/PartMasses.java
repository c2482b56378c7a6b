package org.cortado.generator.phasespace;

/**
 * The order and the limits in which a vertex draws the masses of its two parts. The early part must
 * leave room for the least mass of the late one, and the late part has what is then left.
 */
public final class PartMasses {
  private PartMasses() {}

  /** Whether the second part is the early one: a resonance must not find its peak out of reach. */
  public static boolean secondIsEarly(boolean firstResonates, boolean secondResonates) {
    return secondResonates && !firstResonates;
  }

  /** The highest squared mass of one part, (sqrt(s) - taken)^2, if the other has the mass taken. */
  public static double room(double s, double taken) {
    double left = Math.max(0, Math.sqrt(s) - taken);
    return left * left;
  }
}
