package org.cortado.generator.phasespace;

import org.cortado.processes.kinematics.Momenta;

/**
 * A density g on the phase space of one subprocess, and a way to draw from it. A point's weight is
 * the integrand over g, so g is positive wherever the cuts let a point through. The measure is
 * dPhi_n, times dx for each beam that has partons:
 *
 * <pre>
 * dPhi_n = (2 pi)^4 delta^4(P - sum p) prod d^3p / ((2 pi)^3 2 E)
 * </pre>
 */
public interface PhaseSpaceMap {
  /**
   * The most points that a batch may have. A row is an array with one number for each of them.
   * Longer rows would fall out of the cache, and shorter ones would spend more on starting loops.
   */
  int BATCH = 256;

  /** One thread's use of a map. */
  interface Sampler {
    /** Writes all legs of these points, and rejects any that miss the phase space or the cuts. */
    void generate(PointsInDraw draws);

    /** Writes the density at each of a batch of points that pass the cuts. */
    void densities(Momenta momenta, double[] out);

    /**
     * Gives the adaptive tables their credit, as {@code AdaptiveTable} defines it, for a batch of
     * points. The density is a sum over the ways to draw a point, and each way earns its own term
     * times the point's rate. Only one thread may call this for a map, and none may use the map
     * meanwhile.
     *
     * @param rates each point's credit over its density
     * @return the sum of all credit
     */
    double learn(Momenta momenta, double[] rates);
  }

  Sampler sampler(MapWorkspace workspace);

  /**
   * The work for one point, in the units of an amplitude's cost. Each map gives a rough count,
   * which steers how work is shared out and never enters a weight.
   */
  long cost();
}
