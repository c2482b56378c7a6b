package org.cortado.lhe.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.VariationWeights;

/**
 * An event with its variations as the file has them.
 *
 * @param ids the id of each variation; empty if they came as a bare list
 * @param strayScales clustering scales by row, unless they are one for each outgoing particle and
 *     so in the event
 */
public record ParsedEvent(LheEvent event, List<String> ids, Map<Integer, Double> strayScales) {
  /** An event that the file gives clustering scales, which are sorted by their rows. */
  static ParsedEvent of(LheEvent event, List<String> ids, Map<Integer, Double> scales) {
    List<Integer> outgoing =
        IntStream.rangeClosed(1, event.particles().size())
            .filter(row -> event.particles().get(row - 1).status() == LheParticle.OUTGOING)
            .boxed()
            .toList();
    return outgoing.equals(List.copyOf(scales.keySet()))
        ? new ParsedEvent(event.withClusteringScales(List.copyOf(scales.values())), ids, Map.of())
        : new ParsedEvent(event, ids, scales);
  }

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
        VariationWeights.of(ordered),
        event.clusteringScales());
  }
}
