package org.cortado.generator.surrogate;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.amplitude.Points;

/**
 * The points that a surrogate is fitted to. All have a weight above 0.
 *
 * @param logSquares the natural logarithm of each one's squared amplitude
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lesson(Points points, double[] weights, double[] logSquares) {
  /** A channel of which a smaller share passes the cuts spends little on its amplitude anyway. */
  private static final int MOST_DRAWS_A_POINT = 200;

  /** Draws so many points, or fewer if too few pass the cuts. */
  static Lesson draw(Channel channel, int wanted, ThreadWorkspace workspace) {
    Points points = new Points(channel.integrand().subprocess().legs(), wanted);
    Lesson lesson = new Lesson(points, new double[wanted], new double[wanted]);
    UniformRandomProvider random = RandomStreams.Fixed.SURROGATE_POINTS.open();
    TrialBatch trials = workspace.trials(channel.integrand());
    PhaseSpaceMap.Sampler sampler = workspace.sampler(channel);
    for (long left = (long) MOST_DRAWS_A_POINT * wanted; left > 0 && points.size() < wanted; ) {
      left -= trials.draw(channel, sampler, left, random);
      for (int i = 0; i < trials.size() && points.size() < wanted; i++) {
        if (trials.weight(i) > 0) {
          int at = points.append(trials.points(), i);
          lesson.weights[at] = trials.weight(i);
          lesson.logSquares[at] = Math.log(trials.squaredAmplitude(i));
        }
      }
    }
    return lesson;
  }
}
