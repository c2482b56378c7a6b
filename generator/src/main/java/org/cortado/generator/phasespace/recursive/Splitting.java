package org.cortado.generator.phasespace.recursive;

import org.cortado.generator.phasespace.PointsInDraw;

/** One way in which the momentum of a {@link PhaseSpaceCurrent} splits into those of two parts. */
sealed interface Splitting permits PhaseSpaceVertex, HelicityAngleVertex {
  PhaseSpaceCurrent first();

  PhaseSpaceCurrent second();

  /** Sets the momenta of both parts from that of the parent; returns the points that have room. */
  PointsInDraw generate(CurrentRows parent, PointsInDraw all, ForestRows rows);

  /**
   * Writes to {@code rows.term} the density of both masses, of dPhi_2, and of the parts' own
   * decays.
   */
  void evaluate(CurrentRows parent, int[] points, ForestRows rows);

  /**
   * Passes credit to the tables and the parts. It must follow {@link #evaluate}, with the credit in
   * {@code rows.term}.
   */
  void credit(CurrentRows parent, int size, ForestRows rows);
}
