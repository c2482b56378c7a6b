package org.cortado.generator.clustering;

/** Reads from a history the scales that MLM matching cuts on, weighs by and hands to the shower. */
final class EmissionScales {
  /** Whether a line and all that went into it are partons that the weights count. */
  private final boolean[] counted = new boolean[History.MOST_LINES];

  /** The least scale of a step before the core that takes in a matched jet. */
  static double softestJet(History history, Radiation lines) {
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < history.core(); step++) {
      if (lines.isJet(history, history.first[step]) || lines.isJet(history, history.second[step])) {
        least = Math.min(least, history.squaredScale[step]);
      }
    }
    return Math.sqrt(least);
  }

  void evaluate(History history, Radiation lines, ClusteredPoint out) {
    emissions(history, lines, out);
    jetScales(history, lines, out);
    for (int beam = 0; beam < 2; beam++) {
      beamSteps(history, lines, beam, out.beams[beam]);
    }
  }

  private void emissions(History history, Radiation lines, ClusteredPoint out) {
    for (int leg = 0; leg < history.externalLegs; leg++) {
      LineKind kind = history.kind[leg];
      counted[leg] =
          leg < 2 ? kind.isParton() : lines.isJet(leg) || kind == LineKind.WEIGHTED_QUARK;
    }
    out.emissionCount = 0;
    for (int step = 0; step < history.core(); step++) {
      int result = history.result(step);
      boolean first = counted[history.first[step]];
      boolean second = counted[history.second[step]];
      counted[result] = history.kind[result].isParton() && first && second;
      if (history.beam(result) >= 0
          ? counted[result]
          : history.isStrong(step) && (first || second)) {
        out.emissions[out.emissionCount++] = Math.sqrt(history.squaredScale[step]);
      }
    }
  }

  private static void jetScales(History history, Radiation lines, ClusteredPoint out) {
    out.clearJets(history.externalLegs);
    for (int step = 0; step < history.core(); step++) {
      double scale = Radiation.radiates(history, step) ? Math.sqrt(history.squaredScale[step]) : 0;
      if (history.beam(history.first[step]) < 0) {
        raise(lines, history.first[step], scale, out.jetScales);
      }
      raise(lines, history.second[step], scale, out.jetScales);
    }
    raise(lines, history.outgoing, 0, out.jetScales);
  }

  /** A leg whose first vertex is no emission of a jet keeps an infinite scale. */
  private static void raise(Radiation lines, int line, double scale, double[] scales) {
    boolean jet = scale > 0 && lines.light[line];
    for (int k = 0; k < 2; k++) {
      int leg = k == 0 ? lines.lead[line] : lines.partner[line];
      if (leg != Radiation.NONE) {
        jet &= lines.isJet(leg);
        if (jet) {
          scales[leg] = Math.max(scales[leg], scale);
        } else if (scales[leg] == 0) {
          scales[leg] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private static void beamSteps(
      History history, Radiation lines, int beam, ClusteredPoint.BeamSteps out) {
    out.size = 0;
    int flavour = history.kind[beam] == LineKind.GLUON ? ClusteredPoint.GLUON : beam;
    double fraction = 1;
    for (int step = 0; step <= lines.lastLight[beam]; step++) {
      if (step < history.core() && history.beam(history.first[step]) != beam) {
        continue;
      }
      fraction *= history.fraction[step];
      out.scales[out.size] = Math.sqrt(history.squaredScale[step]);
      out.fractions[out.size] = fraction;
      out.flavours[out.size++] = flavour;
      if (step < lines.lastLight[beam] && history.kind[history.second[step]] != LineKind.GLUON) {
        flavour =
            flavour == ClusteredPoint.GLUON
                ? ~lines.lead[history.second[step]]
                : ClusteredPoint.GLUON;
      }
    }
  }
}
