package org.cortado.generator.phasespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.kinematics.Momenta;

/** A sampler that takes the points of a batch one by one. */
public abstract class PointSampler implements PhaseSpaceMap.Sampler {
  protected PointSampler() {}

  /** Writes all legs of a point; false if the draw fell outside the phase space or the cuts. */
  protected abstract boolean generate(UniformRandomProvider random, Momenta out, int point);

  /**
   * The density at a point. A {@code credit} above 0 is shared among the ways to draw the point.
   */
  protected abstract double density(Momenta momenta, int point, double credit);

  @Override
  public final void generate(PointsInDraw draws) {
    for (int i : draws.points()) {
      draws.require(i, generate(draws.random(), draws.momenta(), i));
    }
  }

  @Override
  public final void densities(Momenta momenta, double[] out) {
    for (int i = 0; i < momenta.size(); i++) {
      out[i] = density(momenta, i, 0);
    }
  }

  @Override
  public final double learn(Momenta momenta, double[] rates) {
    double earned = 0;
    for (int i = 0; i < momenta.size(); i++) {
      double credit = rates[i] > 0 ? rates[i] * density(momenta, i, 0) : 0;
      if (credit > 0) {
        density(momenta, i, credit);
        earned += credit;
      }
    }
    return earned;
  }
}
