package org.cortado.validation.sweep;

/** Something that must hold for every card, and does not for one. */
record SweepFinding(Check check, String message) {
  enum Check {
    REFUSED,
    NOT_REFUSED,
    CRASH,
    TIME,
    SEEDS,
    INTEGRATORS,
    DECAYS,
    EPSILON,
    FILE,
    PYTHIA,
    MERGING
  }

  @Override
  public String toString() {
    return check + ": " + message;
  }
}
