package org.cortado.generator.clustering;

/**
 * The scales that MadGraph5_aMC@NLO (arXiv:1405.0301) takes by default. Each coloured beam has two:
 * where its line stops being a light parton, and where it stops being coloured. Their geometric
 * mean is that beam's μF, and the geometric mean of all is μR.
 */
final class ClusteringScale {
  private ClusteringScale() {}

  /** Writes μR and both μF, after it has settled the scales of the steps that end a beam's line. */
  static void evaluate(History history, Radiation lines, ClusteredPoint out) {
    settle(history, lines);
    double[] squares = history.squaredScale;
    double product = 1;
    int coloured = 0;
    for (int beam = 0; beam < 2; beam++) {
      if (history.kind[beam].isColoured()) {
        out.factorisation[beam] =
            Math.sqrt(
                Math.sqrt(squares[lines.lastLight[beam]] * squares[lines.lastColoured[beam]]));
        product *= out.factorisation[beam];
        coloured++;
      } else {
        int step = history.kind[1 - beam].isColoured() ? lines.firstStep[beam] : history.core();
        out.factorisation[beam] = Math.sqrt(squares[step]);
      }
    }
    out.renormalisation =
        coloured == 0 ? out.factorisation[0] : coloured == 1 ? product : Math.sqrt(product);
    if (coloured == 2 && lines.lastColoured[0] == lines.lastColoured[1]) {
      out.factorisation[0] = Math.max(out.factorisation[0], out.factorisation[1]);
      out.factorisation[1] = out.factorisation[0];
    }
  }

  private static void settle(History history, Radiation lines) {
    double[] squares = history.squaredScale;
    int core = history.core();
    for (int step : lines.lastColoured) {
      if (step != Radiation.NONE && step < core) {
        squares[step] = history.squaredMt[step];
      }
    }
    if (core > 0
        && lines.lastLight[0] == core
        && lines.lastLight[1] == core
        && isColouredPair(history, core - 1)) {
      squares[core] = history.squaredMt[core - 1];
    }
    for (int beam = 0; beam < 2; beam++) {
      int step = lines.lastLight[beam];
      if (step != Radiation.NONE) {
        squares[step] = Math.max(squares[step], squares[lines.firstStep[beam]]);
      }
    }
  }

  /**
   * Whether a step is an s-channel of the strong force, as in top pairs, whose scale is not its
   * mass.
   */
  private static boolean isColouredPair(History history, int step) {
    return history.beam(history.first[step]) < 0
        && history.squaredMt[step] > Clustering.LEAST_SCALE * Clustering.LEAST_SCALE
        && history.isStrong(step);
  }
}
