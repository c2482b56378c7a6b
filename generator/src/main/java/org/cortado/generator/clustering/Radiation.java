package org.cortado.generator.clustering;

import java.util.Arrays;

/**
 * Tells the QCD radiation of a history from its hard process, by MadGraph's rules. It follows each
 * beam's line towards the core, and finds the matched jets: the light partons that a shower could
 * have made. Decay products and the tagging quarks of boson fusion are none.
 */
final class Radiation {
  static final int NONE = -1;

  private static final int NO_JET = 0;
  private static final int JET = 1;

  /** Each beam's first step. */
  final int[] firstStep = new int[2];

  /** The step at which a beam stops being a light parton; none if it has no colour. */
  final int[] lastLight = new int[2];

  /** The step at which it stops being coloured; none likewise. */
  final int[] lastColoured = new int[2];

  /** For an outgoing line, the leg that carries it on: a quark's own, or a gluon's harder one. */
  final int[] lead = new int[History.MOST_LINES];

  /** For a line that ends in a pair of fermions or of colourless particles, the other leg. */
  final int[] partner = new int[History.MOST_LINES];

  /** Whether an outgoing line and all that it splits into are light partons. */
  final boolean[] light = new boolean[History.MOST_LINES];

  /**
   * For each leg, no jet or a jet; or else the number of the stretch of the beams' lines that
   * emitted it. A stretch ends at every vertex that is not one of light partons.
   */
  private final int[] marks = new int[History.MOST_LINES];

  private final boolean[] stillLight = new boolean[2];
  private final boolean[] stillColoured = new boolean[2];
  private int stretch;
  private boolean stretchEnded;
  private int jets;

  void trace(History history) {
    start(history);
    int core = history.core();
    for (int step = 0; step < core; step++) {
      int beam = history.beam(history.first[step]);
      if (beam < 0) {
        split(history, step);
      } else {
        emit(history, step, history.first[step], history.second[step], history.result(step));
      }
    }
    emit(history, core, history.first[core], history.outgoing, history.second[core]);
    emit(history, core, history.second[core], history.outgoing, history.first[core]);
    // Quarks that come from between two hard vertices belong to the hard process.
    int lastHard =
        stillLight[0] && stillLight[1] ? 0 : stretch - (stillLight[0] || stillLight[1] ? 1 : 0);
    jets = 0;
    for (int leg = 2; leg < history.externalLegs; leg++) {
      marks[leg] = marks[leg] > JET && marks[leg] <= lastHard ? NO_JET : marks[leg];
      jets += isJet(leg) ? 1 : 0;
    }
  }

  private void start(History history) {
    Arrays.fill(marks, 0, history.externalLegs, NO_JET);
    for (int leg = 2; leg < history.externalLegs; leg++) {
      lead[leg] = leg;
      partner[leg] = NONE;
      light[leg] = history.kind[leg].isLight();
    }
    for (int beam = 0; beam < 2; beam++) {
      firstStep[beam] = NONE;
      lastLight[beam] = NONE;
      lastColoured[beam] = NONE;
      stillLight[beam] = history.kind[beam].isColoured();
      stillColoured[beam] = stillLight[beam];
    }
    stretch = JET;
    stretchEnded = false;
  }

  private void emit(History history, int step, int before, int emitted, int after) {
    int beam = history.beam(before);
    boolean soft = light[emitted] && history.kind[after].isLight();
    firstStep[beam] = firstStep[beam] == NONE ? step : firstStep[beam];
    if (stillLight[beam]) {
      lastLight[beam] = step;
      stillLight[beam] = soft;
    }
    if (stillColoured[beam]) {
      lastColoured[beam] = step;
      stillColoured[beam] = history.kind[after].isColoured();
    }
    boolean hard = !soft || !history.kind[before].isLight();
    stretch += hard || stretchEnded ? 1 : 0;
    stretchEnded = hard;
    if (light[emitted]) {
      boolean certain = stillLight[beam] || history.kind[emitted] == LineKind.GLUON;
      marks[lead[emitted]] = certain ? JET : stretch;
    }
  }

  private void split(History history, int step) {
    int mother = history.result(step);
    int first = history.first[step];
    int second = history.second[step];
    follow(history, mother, first, second);
    boolean radiates = radiates(history, step);
    light[mother] = radiates && history.kind[mother].isLight() && light[first] && light[second];
    if (radiates) {
      markIfLight(history, first);
      markIfLight(history, second);
    } else if (!history.isStrong(step)) {
      unmarkQuark(history, lead[mother]);
      unmarkQuark(history, partner[mother]);
    }
  }

  private void follow(History history, int mother, int first, int second) {
    LineKind kind = history.kind[mother];
    boolean gluons = history.kind[first] == LineKind.GLUON && kind == LineKind.GLUON;
    boolean firstLeads;
    if (kind == LineKind.COLOURLESS) {
      firstLeads = true;
    } else if (kind != LineKind.GLUON) {
      firstLeads = history.kind[first].isColoured() && history.kind[first] != LineKind.GLUON;
    } else if (gluons && light[first] != light[second]) {
      firstLeads = light[first];
    } else {
      firstLeads = history.squaredPt[lead[first]] > history.squaredPt[lead[second]];
    }
    int leading = firstLeads ? first : second;
    lead[mother] = lead[leading];
    boolean pair = kind == LineKind.COLOURLESS || kind == LineKind.GLUON;
    partner[mother] = gluons ? partner[leading] : pair ? lead[firstLeads ? second : first] : NONE;
  }

  private void markIfLight(History history, int line) {
    if (line < history.externalLegs && light[line]) {
      marks[line] = JET;
    }
  }

  private void unmarkQuark(History history, int leg) {
    if (leg != NONE && history.kind[leg] != LineKind.GLUON) {
      marks[leg] = NO_JET;
    }
  }

  /** Whether a step before the core is the emission of a light parton by the strong force. */
  static boolean radiates(History history, int step) {
    LineKind emitted = history.kind[history.second[step]];
    if (history.beam(history.first[step]) >= 0) {
      return history.isStrong(step) && emitted.isLight();
    }
    return history.isStrong(step)
        && (emitted.isLight() || history.kind[history.first[step]].isLight());
  }

  /** Whether a line is an outgoing leg and a matched jet. */
  boolean isJet(History history, int line) {
    return line < history.externalLegs && isJet(line);
  }

  boolean isJet(int leg) {
    return marks[leg] != NO_JET;
  }

  int jets() {
    return jets;
  }
}
