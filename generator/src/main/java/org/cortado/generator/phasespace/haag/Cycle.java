package org.cortado.generator.phasespace.haag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.colour.Flow;

/**
 * All legs in one cyclic order, cut at the beams.
 *
 * @param there the outgoing legs from the first beam to the second
 * @param back the outgoing legs from the second beam to the first
 */
record Cycle(List<Integer> there, List<Integer> back) {
  /**
   * Joins a flow's chains end to end, where it can at a pole, starting from each chain in turn.
   * Colourless beams and U(1) gluons count as chains of one leg.
   */
  static List<Cycle> of(Flow flow, AntennaPoles poles) {
    List<List<Integer>> coloured = flow.chains();
    List<List<Integer>> chains = new ArrayList<>(coloured);
    IntStream.range(0, flow.legs())
        .map(i -> (i + 2) % flow.legs())
        .filter(leg -> coloured.stream().noneMatch(chain -> chain.contains(leg)))
        .forEach(leg -> chains.add(List.of(leg)));
    return IntStream.range(0, Math.max(1, coloured.size()))
        .mapToObj(start -> join(chains, start, poles))
        .distinct()
        .toList();
  }

  private static Cycle join(List<List<Integer>> chains, int start, AntennaPoles poles) {
    List<List<Integer>> left = new ArrayList<>(chains);
    List<Integer> order = new ArrayList<>(left.remove(start));
    while (!left.isEmpty()) {
      int tail = order.get(order.size() - 1);
      int next =
          IntStream.range(0, left.size())
              .filter(i -> poles.between(tail, left.get(i).get(0)))
              .findFirst()
              .orElse(0);
      order.addAll(left.remove(next));
    }
    Collections.rotate(order, -order.indexOf(0));
    int second = order.indexOf(1);
    return new Cycle(
        List.copyOf(order.subList(1, second)),
        List.copyOf(order.subList(second + 1, order.size())));
  }

  /** The outgoing legs that follow a beam. */
  List<Integer> from(int beam) {
    return beam == 0 ? there : back;
  }

  /** Returns this cycle walked the other way round. */
  Cycle reversed() {
    return new Cycle(reverse(back), reverse(there));
  }

  private static List<Integer> reverse(List<Integer> legs) {
    return IntStream.range(0, legs.size()).mapToObj(i -> legs.get(legs.size() - 1 - i)).toList();
  }
}
