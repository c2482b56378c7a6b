package org.cortado.processes.ufo;

import java.util.Optional;

/**
 * A particle or an antiparticle at one parameter point.
 *
 * @param name as MadGraph has it: its own for the codes that it knows, else the model's
 * @param spin 2s + 1
 * @param colour 1, ±3, ±6 or 8
 * @param signedMass in GeV; it can be negative, and spinors and numerators keep the sign
 * @param width in GeV, never negative; 0 while it is {@code Auto}
 * @param massName the mass's parameter, or ZERO if the model or its restriction makes it vanish
 * @param widthName the width's parameter, or ZERO in the same way
 * @param autoWidth whether a card asks for the width to be computed
 * @param charge in units of the positron's
 * @param propagating false for a field that may only be external
 * @param propagator present if the model gives the particle one of its own
 */
public record UfoParticle(
    int pdg,
    String name,
    String antiname,
    int spin,
    int colour,
    double signedMass,
    double width,
    String massName,
    String widthName,
    boolean autoWidth,
    double charge,
    boolean selfConjugate,
    boolean propagating,
    Optional<UfoPropagator> propagator,
    Optional<UfoRefusal> refusal) {

  /** The physical mass. */
  public double mass() {
    return Math.abs(signedMass);
  }

  /** The antiparticle's code. */
  public int antiPdg() {
    return selfConjugate ? pdg : -pdg;
  }
}
