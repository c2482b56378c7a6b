package org.cortado.generator.phasespace.forward;

import org.apache.commons.rng.UniformRandomProvider;

/** The two-body phase space of a cluster that splits into two others, at given masses. */
sealed interface ForwardVertex permits SChannelVertex, TChannelVertex {
  /**
   * The momenta that a vertex has drawn.
   *
   * @param second the second part's momentum or, if that part is the rest of a ladder, the
   *     exchanged momentum that meets beam b there, with its t
   */
  record Parts(LightCone first, LightCone second) {}

  /** The squared masses of a cluster and of its two parts. */
  record Masses(double s, double first, double second) {
    /** Kallen's function, in a form that keeps its digits at threshold. */
    double kallen() {
      double sum = Math.sqrt(first) + Math.sqrt(second);
      double difference = Math.sqrt(first) - Math.sqrt(second);
      return s > sum * sum ? (s - sum * sum) * (s - difference * difference) : 0;
    }
  }

  Cluster first();

  Cluster second();

  /**
   * Draws the momenta of both parts, at masses that leave room.
   *
   * @param given the cluster's momentum or, for a ladder, the momentum that meets beam b
   */
  Parts draw(LightCone given, LightCone beam, Masses masses, UniformRandomProvider random);

  /** The density against dPhi_2; a {@code credit} above 0 is passed on to the tables. */
  double density(Cluster parent, Masses masses, Invariants invariants, double credit);
}
