package org.cortado.generator.integrand;

import org.cortado.processes.amplitude.Points;

/**
 * Chooses the points whose amplitude is computed. A point that is chosen with the probability p
 * gets its weight over p, and any other the weight 0, so the mean weight does not depend on p.
 */
public interface Roulette {
  /**
   * Writes each point's probability, which is above 0.
   *
   * @param factors each point's weight over its squared amplitude
   */
  void probabilities(Points points, double[] factors, double[] out);
}
