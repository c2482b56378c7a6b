package org.cortado.generator.expression;

/** What can be measured on particles. None depends on the order of its arguments. */
public enum Observable {
  PT,
  ETA,
  RAPIDITY,
  PHI,
  COS_THETA,
  ENERGY,
  MASS,
  /** sqrt(m^2 + pT^2) of one particle. */
  MT,
  /** sqrt((sum of mT)^2 - (vector sum of pT)^2) of several, which peaks at their mother's mass. */
  CLUSTER_MT,
  DELTA_PHI,
  DELTA_ETA,
  DELTA_Y,
  DELTA_R,
  /** min(pT) sqrt(2 (cosh dy - cos dphi)), the distance of arXiv:0808.3674 for D = 1. */
  KT,
  /** min(E) sqrt(2 (1 - cos theta)). */
  DURHAM,
  /** The square of DURHAM over s-hat. */
  DURHAM_Y;

  /** Whether it is a property of the arguments' summed momentum. */
  boolean ofSum() {
    return compareTo(MT) <= 0;
  }

  boolean ofPair() {
    return compareTo(DELTA_PHI) >= 0;
  }

  /** Whether it changes sign when the beams are swapped; the others are never negative. */
  public boolean isSigned() {
    return this == ETA || this == RAPIDITY || this == PHI || this == COS_THETA;
  }

  boolean isTransverse() {
    return this == PT || this == PHI || this == DELTA_PHI || this == MT || this == CLUSTER_MT;
  }
}
