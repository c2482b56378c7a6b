package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.phasespace.chain.ChainFactors.FactorKind;

/**
 * Finds the layouts for the objects of a flow. Every collinear pole of its diagrams is a link in
 * some tree. Each object and each collinear pair takes the recoil in some layout, since the
 * recoil's own pT and azimuth cannot be mapped.
 */
final class ChainLayouts {
  private static final int MAX_TREES = 4;
  private static final int NO_LEADER = -1;

  private record Edge(int first, int second) {
    int bits() {
      return 1 << first | 1 << second;
    }
  }

  private final List<Integer> objects;
  private final ChainFactors factors;
  private final List<ChainLayout> layouts = new ArrayList<>();

  /** Each of {@code objects} is the bits of its legs. */
  ChainLayouts(List<Integer> objects, ChainFactors factors, boolean fixedEnergy) {
    this.objects = objects;
    this.factors = factors;
    List<Edge> edges = new ArrayList<>();
    for (int second = 0; second < objects.size(); second++) {
      for (int first = 0; first < second; first++) {
        edges.add(new Edge(first, second));
      }
    }
    if (fixedEnergy) {
      edges.forEach(pair -> addRemainder(edges, pair));
    } else {
      addTrees(edges);
    }
  }

  /** Any pair may take what the others leave of a fixed energy. */
  private void addRemainder(List<Edge> edges, Edge pair) {
    List<Edge> others = edges.stream().filter(edge -> (edge.bits() & pair.bits()) == 0).toList();
    List<ChainLayout.LayoutStep> steps = transverse(pair.bits());
    int root = Integer.numberOfTrailingZeros(~pair.bits());
    steps.add(factors.step(FactorKind.RAPIDITY, root, root));
    growFixed(spanningTree(others, Set.of()), root, 1 << root, steps);
    steps.add(factors.step(FactorKind.REMAINDER, pair.first, pair.second));
    layouts.add(new ChainLayout(root, pair.bits(), steps));
  }

  private void growFixed(
      List<Edge> tree, int from, int placed, List<ChainLayout.LayoutStep> steps) {
    for (Edge edge : tree) {
      if ((edge.bits() & placed) == 1 << from) {
        int to = edge.first + edge.second - from;
        steps.add(factors.step(FactorKind.FIXED_LINK, from, to));
        growFixed(tree, to, placed | 1 << to, steps);
      }
    }
  }

  private void addTrees(List<Edge> edges) {
    Set<Edge> uncovered = edges.stream().filter(this::isCollinear).collect(Collectors.toSet());
    for (int trees = 0; trees == 0 || (trees < MAX_TREES && !uncovered.isEmpty()); trees++) {
      List<Edge> tree = spanningTree(edges, uncovered);
      tree.forEach(uncovered::remove);
      for (int object = objects.size() == 2 ? 1 : 0; object < objects.size(); object++) {
        add(tree, 1 << object);
      }
      tree.stream().filter(this::isCollinear).forEach(edge -> add(tree, edge.bits()));
    }
    if (objects.size() > 3) {
      factors.hubs().forEach(hub -> addStar(edges, hub));
    }
  }

  /**
   * Places every object from one. A soft, forward jet in the middle of a chain makes two gaps wide
   * at once, which their product gives far too rarely.
   */
  private void addStar(List<Edge> edges, int hub) {
    add(edges.stream().filter(edge -> (edge.bits() >> hub & 1) != 0).toList(), 1 << hub);
  }

  List<ChainLayout> list() {
    return layouts;
  }

  private int legs(Edge edge) {
    return objects.get(edge.first) | objects.get(edge.second);
  }

  private boolean isCollinear(Edge edge) {
    return factors.areCollinear(edge.first, edge.second);
  }

  /** Kruskal's method: poles that no tree has yet, then the other poles, the lightest first. */
  private List<Edge> spanningTree(List<Edge> edges, Set<Edge> uncovered) {
    Comparator<Edge> order =
        Comparator.<Edge, Boolean>comparing(edge -> !uncovered.contains(edge))
            .thenComparing(edge -> !isCollinear(edge))
            .thenComparing(edge -> Integer.bitCount(legs(edge)));
    int[] parts = IntStream.range(0, objects.size()).toArray();
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges.stream().sorted(order).toList()) {
      int kept = parts[edge.first];
      int merged = parts[edge.second];
      if (kept != merged) {
        Arrays.setAll(parts, i -> parts[i] == merged ? kept : parts[i]);
        tree.add(edge);
      }
    }
    return tree;
  }

  private List<ChainLayout.LayoutStep> transverse(int recoil) {
    List<ChainLayout.LayoutStep> steps = new ArrayList<>();
    for (int object = 0; object < objects.size(); object++) {
      if ((recoil >> object & 1) == 0) {
        steps.add(factors.step(FactorKind.TRANSVERSE, object, object));
      }
    }
    return steps;
  }

  /** In a slice each other object leads in turn. One plain layout covers what lies below it. */
  private void add(List<Edge> tree, int recoil) {
    if (!factors.isSliced() || layouts.isEmpty()) {
      add(tree, recoil, NO_LEADER);
    }
    for (int leader = 0; factors.isSliced() && leader < objects.size(); leader++) {
      if ((recoil >> leader & 1) == 0) {
        add(tree, recoil, leader);
      }
    }
  }

  private void add(List<Edge> tree, int recoil, int leader) {
    List<ChainLayout.LayoutStep> steps =
        transverse(leader == NO_LEADER ? recoil : recoil | 1 << leader);
    int root = Integer.numberOfTrailingZeros(~recoil);
    grow(tree, recoil, root, root, 1 << root, steps);
    if (leader != NO_LEADER) {
      steps.add(factors.lead(leader, recoil));
    }
    if (Integer.bitCount(recoil) == 2) {
      int first = Integer.numberOfTrailingZeros(recoil);
      steps.add(
          factors.step(
              FactorKind.SHARING, first, Integer.numberOfTrailingZeros(recoil & recoil - 1)));
    }
    layouts.add(new ChainLayout(root, recoil, steps));
  }

  /** Places the branches of {@code from}; {@code anchor} is the nearest object with an azimuth. */
  private void grow(
      List<Edge> tree,
      int recoil,
      int from,
      int anchor,
      int placed,
      List<ChainLayout.LayoutStep> steps) {
    for (Edge edge : tree) {
      if ((edge.bits() & placed) != 1 << from) {
        continue;
      }
      int to = edge.first + edge.second - from;
      int recoiling = Integer.bitCount(edge.bits() & recoil);
      boolean toRecoils = (recoil >> to & 1) != 0;
      steps.add(
          factors.step(
              List.of(FactorKind.LINK, FactorKind.GAP, FactorKind.RECOIL_LINK).get(recoiling),
              from,
              to));
      if (recoiling == 1 && !toRecoils) {
        steps.add(factors.step(FactorKind.TURN, anchor, to));
      }
      grow(tree, recoil, to, toRecoils ? anchor : to, placed | 1 << to, steps);
    }
  }
}
