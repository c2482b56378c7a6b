package org.cortado.generator.singularity;

/** A place in phase space at which a propagator has its pole. Masks have a bit for each leg. */
sealed interface SingularLimit {
  /**
   * Whether a particle counts as able to decay, which all but the electron do. A model that gives
   * the electron a mass and neglects the masses of muons or quarks lets it decay, but with a width
   * of 1e-30 GeV, whose pole is too narrow for doubles to resolve.
   */
  static boolean canDecay(int id) {
    return Math.abs(id) != 11;
  }

  /** The momenta of these massless legs go to 0 together, in fixed directions. */
  record Soft(int legs) implements SingularLimit {}

  /** The pT of these legs goes to 0, while they keep their momenta along a beam. */
  record AlongBeam(int beam, int legs) implements SingularLimit {}

  /** Two massless legs become parallel, and keep their shares of the momentum. */
  record Collinear(int legs) implements SingularLimit {}

  /** The invariant mass of these legs goes to the mass of a particle. */
  record OnShell(int legs, double mass) implements SingularLimit {}

  /** A beam decays to these legs and to a t-channel particle of this mass. */
  record BeamDecay(int beam, int legs, double mass) implements SingularLimit {}
}
