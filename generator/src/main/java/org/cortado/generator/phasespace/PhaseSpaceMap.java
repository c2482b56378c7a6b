package org.cortado.generator.phasespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.kinematics.Momenta;

/**
 * A density on the phase space of one subprocess, and a way to draw from it. It is positive
 * wherever the cuts let a point through. The measure is dPhi_n, times dx for each beam that has
 * partons.
 */
public interface PhaseSpaceMap {
  /** One thread's use of a map. */
  interface Sampler {
    /** Writes all legs of a point; false if the draw fell outside the phase space or the cuts. */
    boolean generate(UniformRandomProvider random, Momenta out, int point);

    /** The density at a point that passes the cuts. */
    double density(Momenta momenta, int point);

    /**
     * Credits the adaptive tables for the point whose density was asked for last, each as likely as
     * it is to have made it. Only one thread may teach a map, and none may use it meanwhile.
     */
    void learn(double credit);
  }

  Sampler sampler();

  /** The work for one point, in the units of an amplitude's cost. */
  long cost();
}
