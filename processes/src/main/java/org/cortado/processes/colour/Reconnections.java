package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the neighbours of a 1/N flow: the flows in which its U(1) gluons are U(N) gluons. */
public final class Reconnections {
  private Reconnections() {}

  /** The flows that put the U(1) gluons of this one back on a line, each at any place. */
  public static List<Flow> rejoined(Flow flow) {
    Set<Flow> flows = new LinkedHashSet<>(List.of(flow));
    for (int gluon = 0; gluon < flow.legs(); gluon++) {
      if (flow.next(gluon) == gluon) {
        Set<Flow> inserted = new LinkedHashSet<>();
        for (Flow before : flows) {
          for (List<Integer> chain : before.chains()) {
            for (int leg : chain.subList(0, chain.size() - 1)) {
              inserted.add(swap(before, leg, gluon));
            }
          }
        }
        flows = inserted;
      }
    }
    return List.copyOf(flows);
  }

  /** The flows in which two chains of this one have swapped their tails. */
  public static List<Flow> crossed(Flow flow) {
    List<Flow> flows = new ArrayList<>();
    List<List<Integer>> chains = flow.chains();
    for (int i = 0; i < chains.size(); i++) {
      for (List<Integer> other : chains.subList(0, i)) {
        for (int a : chains.get(i).subList(0, chains.get(i).size() - 1)) {
          other.subList(0, other.size() - 1).forEach(b -> flows.add(swap(flow, a, b)));
        }
      }
    }
    return flows;
  }

  private static Flow swap(Flow flow, int a, int b) {
    int[] next = flow.toArray();
    next[a] = flow.next(b);
    next[b] = flow.next(a);
    return new Flow(next);
  }
}
