package org.cortado.lhe.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.VariationWeights;

/**
 * An event with its variations as the file has them.
 *
 * @param ids the id of each variation; empty if they came as a bare list
 */
public record ParsedEvent(LheEvent event, List<String> ids) {

  /** The event with each variation at its id's index, and NaN where it has none. */
  public LheEvent inOrder(Map<String, Integer> index, int count) {
    VariationWeights given = event.variations();
    if (ids.isEmpty() && given.size() == count) {
      return event;
    }
    double[] ordered = new double[count];
    Arrays.fill(ordered, Double.NaN);
    for (int i = 0; i < ids.size(); i++) {
      Integer place = index.get(ids.get(i));
      if (place != null) {
        ordered[place] = given.get(i);
      }
    }
    return new LheEvent(
        event.processId(),
        event.weight(),
        event.scale(),
        event.alphaQed(),
        event.alphaS(),
        event.particles(),
        VariationWeights.of(ordered));
  }
}
