package org.cortado.processes.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.UfoPropagator;

/** The vertices and propagators that the recursion builds amplitudes from. Threads share it. */
public interface Model {
  Particles particles();

  /**
   * Whether this is the built-in model. Any other has a {@link Wiring} on each vertex, fuses two
   * currents in one order only, and has no widths in t-channels.
   */
  default boolean isBuiltIn() {
    return true;
  }

  /** The vertices of more than three legs, unless pseudoparticles stand for them all. */
  default Optional<ContactVertices> contacts() {
    return Optional.empty();
  }

  /** Whether a particle may be on an internal line. */
  default boolean propagates(int id) {
    return true;
  }

  /** A particle's own propagator, if the model writes one out. */
  default Optional<UfoPropagator> propagator(int id) {
    return Optional.empty();
  }

  /** The vertices that fuse two fields in this colour order. Callers must not change the array. */
  Fusion[] fusions(Field first, Field second);

  /** The physical mass, which is never negative. */
  double mass(int id);

  /**
   * A propagator's width. A particle that is also external has none, except where it can go on its
   * mass shell ({@code resonant}), since the cross section would diverge there.
   */
  double width(int id, boolean resonant);

  /** The mass in couplings and in a propagator's numerator, which may be complex or negative. */
  Complex couplingMass(int id);

  /** The power of g_s in the diagrams of so many legs whose vertices' orders have this sum. */
  int strongPower(int order, int legs);

  /** The complex pole of a propagator, m^2 - i m Gamma. */
  default Complex pole(int id, double width) {
    return Complex.ofCartesian(mass(id) * mass(id), 0.0 - mass(id) * width);
  }

  /**
   * Whether a peak is so narrow, with Gamma below 1e-6 m, that the rounding of momenta could blur
   * it. The squared mass of a particle of 10 TeV is good to about 1e-7 GeV^2, and m Gamma is 1e-2
   * GeV^2 at this limit.
   */
  static boolean isNarrow(double mass, double width) {
    return width > 0 && width < 1e-6 * mass;
  }
}
