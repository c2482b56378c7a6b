package org.cortado.pdf.internal.coupling;

/** A running strong coupling. Immutable. */
public interface Coupling {
  /** Returns α_s at a positive Q² in GeV². */
  double at(double q2);
}
