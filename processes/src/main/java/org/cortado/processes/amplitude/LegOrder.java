package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Leg;

/**
 * Puts coloured legs in a standard order with standard labels, so that amplitudes that differ only
 * by the order of their legs or by the names of the colours find the same plan.
 *
 * @param order which of the given legs comes at each place
 */
record LegOrder(List<Integer> order, List<Leg> legs) {
  private static final Comparator<Leg> BY_CONTENT =
      Comparator.<Leg>comparingInt(leg -> leg.field().id())
          .thenComparing(Leg::states)
          .thenComparingInt(Leg::colour)
          .thenComparingInt(Leg::anticolour);

  private static final int[][] RENAMINGS = {
    {0, 1, 2, 3}, {0, 1, 3, 2}, {0, 2, 1, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {0, 3, 2, 1}
  };

  /**
   * The order for an ordered amplitude: chain after chain, then the U(1) gluons and colourless
   * legs. Each colour line has its own label.
   */
  static LegOrder of(List<Leg> legs, Flow flow) {
    List<Integer> order = new ArrayList<>();
    Comparator<Integer> byLeg = Comparator.comparing(legs::get, BY_CONTENT);
    flow.chains().stream().sorted(lexicographic(byLeg)).forEach(order::addAll);
    order.addAll(
        IntStream.range(0, legs.size())
            .boxed()
            .filter(leg -> !order.contains(leg))
            .sorted(byLeg)
            .toList());
    ColourAssignment labels = flow.assign(leg -> order.indexOf(leg) + 1);
    return new LegOrder(
        order,
        order.stream()
            .map(leg -> legs.get(leg).withColours(labels.colour(leg), labels.anticolour(leg)))
            .toList());
  }

  /**
   * The order for a colour-dressed amplitude: the legs are sorted, under the permutation of the
   * three colours that gives the lexicographically first list.
   */
  static LegOrder of(List<Leg> legs, ColourAssignment colours) {
    return Arrays.stream(RENAMINGS)
        .map(names -> renamed(legs, colours, names))
        .min(Comparator.comparing(LegOrder::legs, lexicographic(BY_CONTENT)))
        .orElseThrow();
  }

  private static LegOrder renamed(List<Leg> legs, ColourAssignment colours, int[] names) {
    List<Leg> coloured =
        IntStream.range(0, legs.size())
            .mapToObj(
                i ->
                    legs.get(i).withColours(names[colours.colour(i)], names[colours.anticolour(i)]))
            .toList();
    return sorted(coloured);
  }

  /** The legs sorted by their fields, states and labels. */
  static LegOrder sorted(List<Leg> legs) {
    List<Integer> order =
        IntStream.range(0, legs.size())
            .boxed()
            .sorted(Comparator.comparing(legs::get, BY_CONTENT))
            .toList();
    return new LegOrder(order, order.stream().map(legs::get).toList());
  }

  private static <T> Comparator<List<T>> lexicographic(Comparator<T> elements) {
    return (a, b) -> {
      for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
        int comparison = elements.compare(a.get(i), b.get(i));
        if (comparison != 0) {
          return comparison;
        }
      }
      return a.size() - b.size();
    };
  }

  /** The place of each of the given legs: the inverse of {@link #order}. */
  int[] positions() {
    return IntStream.range(0, order.size()).map(order::indexOf).toArray();
  }
}
