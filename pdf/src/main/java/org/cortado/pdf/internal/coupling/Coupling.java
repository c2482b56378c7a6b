package org.cortado.pdf.internal.coupling;

/** A running strong coupling. Immutable. */
public interface Coupling {
  /** LHAPDF's mark for a scale at which the coupling has no value. */
  double DIVERGED = Double.MAX_VALUE;

  /** LHAPDF counts an interpolated or integrated coupling above this as diverged. */
  double LIMIT = 2;

  /** Returns α_s at a positive Q² in GeV², or {@link #DIVERGED}. */
  double at(double q2);
}
