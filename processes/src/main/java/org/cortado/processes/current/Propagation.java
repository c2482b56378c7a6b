package org.cortado.processes.current;

import org.cortado.processes.model.Polarisation;

/**
 * What a current's propagator depends on besides its field.
 *
 * @param veto the distance from the mass, in GeV, within which the propagator is 0
 * @param polarisation the states that its numerator sums
 */
public record Propagation(double width, double veto, Polarisation polarisation) {
  /** This is for a current that has no propagator. */
  static final Propagation NONE = new Propagation(0, 0, Polarisation.ANY);
}
