package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Pdg;

/**
 * The flows of a {@link ColourBasis}, as all orders of m interchangeable gluons in each of a few
 * patterns. A pattern says which quarks are joined, and how many of the gluons lie between them.
 *
 * <p>The <em>block</em> is the flows that meet the first half of these gluons before the second
 * half. They have many currents in common. Every other flow is one of the block with its gluons
 * renamed, by the <em>renaming</em> that says which of them make the first half.
 */
public final class GluonOrderings {
  private final List<Field> fields;
  private final int[] gluons;
  private final List<Flow> patterns;
  private final List<int[]> blockOrders = new ArrayList<>();
  private final List<int[]> renamings = new ArrayList<>();

  /** For each renaming, and each order of the block, the number of the order that results. */
  private final int[][] orders;

  /**
   * Makes the orderings of the gluons whose bits are set. If there are gluons alone, all bits must
   * be set; the first and the last then keep their places.
   */
  public GluonOrderings(List<Field> fields, int interchangeable) {
    this.fields = List.copyOf(fields);
    int n = fields.size();
    int moving = hasGluonsOnly() ? (1 << (n - 1)) - 2 : interchangeable;
    gluons = IntStream.range(0, n).filter(leg -> (moving >> leg & 1) != 0).toArray();
    List<Integer> kinds =
        IntStream.range(0, n).mapToObj(leg -> (moving >> leg & 1) != 0 ? n : leg).toList();
    patterns =
        hasGluonsOnly()
            ? List.of(Flow.cycle(IntStream.range(0, n).toArray()))
            : Flows.classes(fields, kinds, false).stream().map(Flows.FlowClass::flow).toList();
    int half = gluons.length / 2;
    for (int[] order : PermutationTransform.permutations(gluons.length)) {
      if (Arrays.stream(order, 0, half).allMatch(gluon -> gluon < half)) {
        blockOrders.add(order);
      }
      if (IntStream.range(1, order.length).allMatch(i -> i == half || order[i - 1] < order[i])) {
        renamings.add(order);
      }
    }
    orders =
        renamings.stream()
            .map(names -> blockOrders.stream().mapToInt(order -> index(names, order)).toArray())
            .toArray(int[][]::new);
  }

  /** An order is numbered by the permutation that takes each gluon to its position. */
  private static int index(int[] names, int[] order) {
    int[] positions = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      positions[names[order[position]]] = position;
    }
    return PermutationTransform.index(positions);
  }

  /** The flows of the block, pattern by pattern. */
  public List<Flow> block() {
    return patterns.stream()
        .flatMap(pattern -> blockOrders.stream().map(order -> reordered(pattern, order)))
        .toList();
  }

  public int renamings() {
    return renamings.size();
  }

  /** The leg that a renaming puts in the place of each leg. */
  public int[] renaming(int number) {
    return legs(renamings.get(number));
  }

  /** The number of flows in the basis. */
  public int size() {
    return renamings.size() * blockOrders.size() * patterns.size();
  }

  /** The number, below {@link #size}, of the flow that a renaming makes of each in the block. */
  public int[] renamed(int renaming) {
    int count = blockOrders.size();
    return IntStream.range(0, patterns.size() * count)
        .map(flow -> orders[renaming][flow % count] * patterns.size() + flow / count)
        .toArray();
  }

  List<Field> fields() {
    return fields;
  }

  boolean hasGluonsOnly() {
    return fields.stream().allMatch(field -> field.id() == Pdg.GLUON);
  }

  /** The number m of gluons that change places. */
  int gluons() {
    return gluons.length;
  }

  List<Flow> patterns() {
    return patterns;
  }

  /** The flow that has gluon {@code order[i]} where the pattern has gluon i. */
  Flow reordered(Flow pattern, int[] order) {
    int[] legs = legs(order);
    int[] next = new int[legs.length];
    for (int leg = 0; leg < legs.length; leg++) {
      next[legs[leg]] = pattern.next(leg) == Flow.NONE ? Flow.NONE : legs[pattern.next(leg)];
    }
    return new Flow(next);
  }

  private int[] legs(int[] order) {
    int[] legs = IntStream.range(0, fields.size()).toArray();
    for (int i = 0; i < gluons.length; i++) {
      legs[gluons[i]] = gluons[order[i]];
    }
    return legs;
  }
}
