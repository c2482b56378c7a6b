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
 * Finds the layouts for the objects of a flow. Trees are added until every collinear pole of its
 * diagrams is a link in one of them. Each object and each collinear pair takes the recoil in some
 * layout, since the recoil's own pT and azimuth cannot be mapped.
 */
final class ChainLayouts {
  /**
   * Each tree adds about two layouts an object to the cost of every point. A pole that so many
   * trees miss is left to the broad histograms.
   */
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

  /** Adds the layout in which this pair takes what the others leave of a fixed energy. */
  private void addRemainder(List<Edge> edges, Edge pair) {
    List<Edge> others = edges.stream().filter(edge -> (edge.bits() & pair.bits()) == 0).toList();
    List<ChainLayout.LayoutStep> steps = ptSteps(pair.bits());
    int root = Integer.numberOfTrailingZeros(~pair.bits());
    steps.add(factors.step(FactorKind.RAPIDITY, root, root));
    growFixed(spanningTree(others, Set.of()), root, 1 << root, steps);
    steps.add(factors.step(FactorKind.REMAINDER, pair.first, pair.second));
    layouts.add(new ChainLayout(root, pair.bits(), 0, steps));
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
      // Two objects have equal pT, so one choice of the recoil is enough.
      for (int object = objects.size() == 2 ? 1 : 0; object < objects.size(); object++) {
        add(tree, 1 << object);
      }
      tree.stream().filter(this::isCollinear).forEach(edge -> add(tree, edge.bits()));
    }
    if (objects.size() > 3) {
      factors.starCentres().forEach(centre -> addStar(edges, centre));
    }
  }

  /**
   * Adds a layout that places every object from the centre, which takes the recoil. A soft, forward
   * jet in the middle of a chain makes two gaps wide at once, which their product gives far too
   * rarely.
   */
  private void addStar(List<Edge> edges, int centre) {
    add(edges.stream().filter(edge -> (edge.bits() >> centre & 1) != 0).toList(), 1 << centre);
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

  /**
   * Builds a tree by Kruskal's method. It prefers poles that no tree has yet, then the other poles,
   * and then edges with few legs.
   */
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

  private List<ChainLayout.LayoutStep> ptSteps(int recoil) {
    List<ChainLayout.LayoutStep> steps = new ArrayList<>();
    for (int object = 0; object < objects.size(); object++) {
      if ((recoil >> object & 1) == 0) {
        steps.add(factors.step(FactorKind.PT, object, object));
      }
    }
    return steps;
  }

  /**
   * Adds the layouts of a tree and a recoil. With an H_T window, each object that does not recoil
   * leads in turn, and one layout without a leader covers the points outside the window.
   */
  private void add(List<Edge> tree, int recoil) {
    if (!factors.hasHtWindow() || layouts.isEmpty()) {
      add(tree, recoil, NO_LEADER);
    }
    for (int leader = 0; factors.hasHtWindow() && leader < objects.size(); leader++) {
      if ((recoil >> leader & 1) == 0) {
        add(tree, recoil, leader);
      }
    }
  }

  private void add(List<Edge> tree, int recoil, int leader) {
    List<ChainLayout.LayoutStep> steps =
        ptSteps(leader == NO_LEADER ? recoil : recoil | 1 << leader);
    int root = Integer.numberOfTrailingZeros(~recoil);
    grow(tree, recoil, root, root, 1 << root, steps);
    if (leader != NO_LEADER) {
      steps.add(factors.lead(leader, recoil));
    }
    if (Integer.bitCount(recoil) == 2) {
      int first = Integer.numberOfTrailingZeros(recoil);
      steps.add(
          factors.step(
              FactorKind.RECOIL_SHARING,
              first,
              Integer.numberOfTrailingZeros(recoil & recoil - 1)));
    }
    layouts.add(new ChainLayout(root, recoil, leader == NO_LEADER ? 0 : 1 << leader, steps));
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
              List.of(FactorKind.LINK, FactorKind.RAPIDITY_GAP, FactorKind.RECOIL_LINK)
                  .get(recoiling),
              from,
              to));
      if (recoiling == 1 && !toRecoils) {
        steps.add(factors.step(FactorKind.DELTA_PHI, anchor, to));
      }
      grow(tree, recoil, to, toRecoils ? anchor : to, placed | 1 << to, steps);
    }
  }
}
