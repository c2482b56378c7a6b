package org.cortado.generator.phasespace;

import org.cortado.processes.kinematics.Momenta;

/**
 * A density on the phase space of one subprocess, and a way to draw from it. It is positive
 * wherever the cuts let a point through. The measure is dPhi_n, times dx for each beam that has
 * partons.
 */
public interface PhaseSpaceMap {
  /** The most points that a batch may have. */
  int BATCH = 256;

  /** One thread's use of a map. */
  interface Sampler {
    /** Writes all legs of these points, or gives up those that miss the phase space or the cuts. */
    void generate(PointsInDraw draws);

    /** Writes the density at each of a batch of points that pass the cuts. */
    void densities(Momenta momenta, double[] out);

    /**
     * Credits the adaptive tables for a batch of points: each way to draw a point earns its own
     * part of the density, times the point's rate. Only one thread may teach a map, and none may
     * use it meanwhile.
     *
     * @return all that was earned
     */
    double learn(Momenta momenta, double[] rates);
  }

  Sampler sampler(MapWorkspace workspace);

  /** The work for one point, in the units of an amplitude's cost. */
  long cost();
}
