package org.cortado.generator.clustering;

import java.util.List;

/**
 * How one beam's line runs through a history, by the numbers of its steps.
 *
 * @param first its first step
 * @param lastLight the step at which it stops being a light parton; -1 if the beam has no colour
 * @param lastColoured the step at which it stops being coloured; -1 likewise
 */
record BeamLine(int first, int lastLight, int lastColoured) {
  static BeamLine of(int beam, List<History.Step> steps, History history) {
    int line = 1 << beam;
    boolean coloured = history.colour(line).isColoured();
    boolean light = coloured;
    int first = -1;
    int lastLight = -1;
    int lastColoured = -1;
    for (int n = 0; n < steps.size(); n++) {
      History.Step step = steps.get(n);
      boolean last = n == steps.size() - 1;
      if (last || step.first() == line) {
        first = first < 0 ? n : first;
        lastLight = light ? n : lastLight;
        lastColoured = coloured ? n : lastColoured;
        if (!last) {
          line |= step.second();
          light =
              light
                  && history.colour(line) == LineColour.LIGHT
                  && isJet(step.second(), steps, history);
          coloured = coloured && history.colour(line).isColoured();
        }
      }
    }
    return new BeamLine(first, lastLight, lastColoured);
  }

  /** Whether an outgoing line and all that it splits into are light partons. */
  private static boolean isJet(int line, List<History.Step> steps, History history) {
    boolean light = history.colour(line) == LineColour.LIGHT;
    for (History.Step step : steps) {
      if (((step.first() | step.second()) & ~line) == 0) {
        light &=
            history.colour(step.first()) == LineColour.LIGHT
                && history.colour(step.second()) == LineColour.LIGHT;
      }
    }
    return light;
  }

  boolean isColoured() {
    return lastColoured >= 0;
  }
}
