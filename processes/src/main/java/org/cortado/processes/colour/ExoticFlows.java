package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.processes.model.Field;

/**
 * Lists the flows of legs with sextets or junctions, by backtracking. Of those that differ by the
 * order of a junction's lines, or of like junctions, it takes the one whose lines ascend.
 */
final class ExoticFlows {
  private final List<Field> nodes;
  private final int legs;
  private final List<Integer> sextets;
  private final int firstJunctionNode;
  private final int[] next;
  private final List<Flow> found = new ArrayList<>();

  private ExoticFlows(List<Field> nodes, int legs, List<Integer> sextets) {
    this.nodes = nodes;
    this.legs = legs;
    this.sextets = sextets;
    firstJunctionNode = legs + sextets.size();
    next = new int[nodes.size()];
    Arrays.fill(next, Flow.NONE);
  }

  /**
   * The flows in which no octet is joined to itself.
   *
   * @param nodes in the order of a {@link Flow}'s, with the junctions that take in lines first
   */
  static List<Flow> of(List<Field> nodes, int legs, List<Integer> sextets) {
    ExoticFlows search = new ExoticFlows(nodes, legs, sextets);
    int open = 0;
    for (int node = 0; node < nodes.size(); node++) {
      open |= nodes.get(node).hasAnticolour() ? 1 << node : 0;
    }
    search.extend(0, open);
    return search.found;
  }

  private void extend(int node, int open) {
    if (node == next.length) {
      if (open == 0) {
        found.add(new Flow(next, legs, sextets));
      }
    } else if (!nodes.get(node).hasColour()) {
      extend(node + 1, open);
    } else {
      for (int rest = open & ~(1 << node); rest != 0; rest &= rest - 1) {
        next[node] = Integer.numberOfTrailingZeros(rest);
        if (isInOrder(node, open)) {
          extend(node + 1, open & ~(1 << next[node]));
        }
      }
    }
  }

  private boolean isInOrder(int node, int open) {
    int target = next[node];
    int beforeTarget = predecessor(target);
    if (beforeTarget != Flow.NONE && (open >> beforeTarget & 1) != 0) {
      return false;
    }
    int before = predecessor(node);
    // A tree has only one path between two vertices, so at most one line links them.
    return before == Flow.NONE
        || (next[before] < target
            && !(before == node - 1 && beforeTarget == target - 1 && next[before] == beforeTarget));
  }

  /** The node of a junction's previous line, or of the first line of the previous like junction. */
  private int predecessor(int node) {
    if (node <= firstJunctionNode) {
      return Flow.NONE;
    }
    int before = (node - firstJunctionNode) % 3 == 0 ? node - 3 : node - 1;
    return nodes.get(before).equals(nodes.get(node)) ? before : Flow.NONE;
  }
}
