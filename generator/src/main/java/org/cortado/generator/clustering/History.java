package org.cortado.generator.clustering;

import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The steps that take one point back to a core with one outgoing line. Its lines are numbered:
 * first the external legs, and then what each step makes. The last step is the core.
 */
final class History {
  static final int MOST_LINES = 2 * ProcessDefinition.MAX_LEGS;

  /** The lines that each step joins. If one is a beam it is the first; in the core both are. */
  final int[] first = new int[ProcessDefinition.MAX_LEGS];

  final int[] second = new int[first.length];

  /** Each step's distance; for the core, the squared transverse mass of its outgoing line. */
  final double[] squaredScale = new double[first.length];

  /** That of what a beam emits, or the geometric mean for two outgoing lines. */
  final double[] squaredMt = new double[first.length];

  /** The share of ŝ that a beam's step leaves; 1 for the other steps. */
  final double[] fraction = new double[first.length];

  /** The external legs of each line, one bit for each. */
  final int[] legs = new int[MOST_LINES];

  final LineKind[] kind = new LineKind[MOST_LINES];

  /** The squared pT of each external leg. */
  final double[] squaredPt = new double[first.length];

  int externalLegs;

  /** The line that leaves the core. */
  int outgoing;

  /** The number of the last step. */
  int core() {
    return externalLegs - 3;
  }

  /** The line that a step before the core makes. */
  int result(int step) {
    return externalLegs + step;
  }

  /** The beam whose line this is, or -1 for an outgoing line. */
  int beam(int line) {
    return (legs[line] & 3) - 1;
  }

  /** Whether a step before the core has three coloured lines. */
  boolean isStrong(int step) {
    return kind[first[step]].isColoured()
        && kind[second[step]].isColoured()
        && kind[result(step)].isColoured();
  }
}
