package org.cortado.processes.subprocess;

/** The products of amplitudes, by their orders, that a squared amplitude keeps. */
public interface SquaredTerms {
  /** The whole square of the selected diagrams. */
  SquaredTerms ALL = (first, second) -> true;

  boolean keeps(int first, int second);
}
