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
  /** The transverse mass, sqrt(m^2 + pT^2), of one particle. */
  MT,
  /**
   * The transverse mass of several particles, sqrt((sum of mT)^2 - (vector sum of pT)^2), which
   * peaks at their mother's mass.
   */
  CLUSTER_MT,
  DELTA_PHI,
  DELTA_ETA,
  DELTA_Y,
  DELTA_R,
  /** The kT distance of arXiv:0808.3674 for D = 1: min(pT) sqrt(2 (cosh dy - cos dphi)). */
  KT,
  /** The Durham distance in GeV: min(E) sqrt(2 (1 - cos theta)). */
  DURHAM,
  /** The Durham y: the square of {@link #DURHAM} over s-hat. */
  DURHAM_Y;

  /** Whether the observable is a property of the arguments' summed momentum. */
  boolean ofSum() {
    return compareTo(MT) <= 0;
  }

  boolean ofPair() {
    return compareTo(DELTA_PHI) >= 0;
  }

  /**
   * Whether the observable changes sign when the beams are swapped. All others are never negative.
   */
  public boolean isSigned() {
    return this == ETA || this == RAPIDITY || this == PHI || this == COS_THETA;
  }

  boolean isTransverse() {
    return this == PT || this == PHI || this == DELTA_PHI || this == MT || this == CLUSTER_MT;
  }
}
