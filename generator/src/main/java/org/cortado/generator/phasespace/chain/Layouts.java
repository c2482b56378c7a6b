package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.current.Diagrams;

/**
 * Finds the layouts for the objects of a flow. Every collinear pole of its diagrams is a link in
 * some tree. Each object and each collinear pair takes the recoil in some layout, since the
 * recoil's own pT and azimuth cannot be mapped.
 */
final class Layouts {
  private static final int MAX_TREES = 4;

  private enum Kind {
    TRANSVERSE,
    GAP,
    TURN,
    LINK,
    RECOIL_LINK,
    SHARING
  }

  private record Key(Kind kind, Edge edge) {}

  private record Edge(int first, int second) {
    int bits() {
      return 1 << first | 1 << second;
    }
  }

  private final Region region;
  private final Diagrams diagrams;
  private final List<Integer> objects;
  private final double hardScale;
  private final Tables tables;
  private final Map<Key, Integer> places = new HashMap<>();
  private final List<Factor> factors = new ArrayList<>();
  private final List<Layout> layouts = new ArrayList<>();

  /** Each of {@code objects} is the bits of its legs. */
  Layouts(
      Region region, Diagrams diagrams, List<Integer> objects, double hardScale, Tables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.objects = objects;
    this.hardScale = hardScale;
    this.tables = tables;
    List<Edge> edges = new ArrayList<>();
    for (int second = 0; second < objects.size(); second++) {
      for (int first = 0; first < second; first++) {
        edges.add(new Edge(first, second));
      }
    }
    Set<Edge> uncovered = edges.stream().filter(this::isCollinear).collect(Collectors.toSet());
    for (int trees = 0; trees == 0 || (trees < MAX_TREES && !uncovered.isEmpty()); trees++) {
      List<Edge> tree = spanningTree(edges, uncovered);
      tree.forEach(uncovered::remove);
      for (int object = objects.size() == 2 ? 1 : 0; object < objects.size(); object++) {
        add(tree, 1 << object);
      }
      tree.stream().filter(this::isCollinear).forEach(edge -> add(tree, edge.bits()));
    }
  }

  List<Factor> factors() {
    return factors;
  }

  List<Layout> layouts() {
    return layouts;
  }

  private int legs(Edge edge) {
    return objects.get(edge.first) | objects.get(edge.second);
  }

  private boolean isCollinear(Edge edge) {
    return objects.size() > 2 && !diagrams.propagators(legs(edge)).isEmpty();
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

  private void add(List<Edge> tree, int recoil) {
    List<Layout.Step> steps = new ArrayList<>();
    for (int object = 0; object < objects.size(); object++) {
      if ((recoil >> object & 1) == 0) {
        steps.add(step(Kind.TRANSVERSE, object, object));
      }
    }
    int root = Integer.numberOfTrailingZeros(~recoil);
    grow(tree, recoil, root, root, 1 << root, steps);
    if (Integer.bitCount(recoil) == 2) {
      int first = Integer.numberOfTrailingZeros(recoil);
      steps.add(step(Kind.SHARING, first, Integer.numberOfTrailingZeros(recoil & recoil - 1)));
    }
    layouts.add(new Layout(root, recoil, steps));
  }

  /** Places the branches of {@code from}; {@code anchor} is the nearest object with an azimuth. */
  private void grow(
      List<Edge> tree, int recoil, int from, int anchor, int placed, List<Layout.Step> steps) {
    for (Edge edge : tree) {
      if ((edge.bits() & placed) != 1 << from) {
        continue;
      }
      int to = edge.first + edge.second - from;
      int recoiling = Integer.bitCount(edge.bits() & recoil);
      boolean toRecoils = (recoil >> to & 1) != 0;
      steps.add(step(List.of(Kind.LINK, Kind.GAP, Kind.RECOIL_LINK).get(recoiling), from, to));
      if (recoiling == 1 && !toRecoils) {
        steps.add(step(Kind.TURN, anchor, to));
      }
      grow(tree, recoil, to, toRecoils ? anchor : to, placed | 1 << to, steps);
    }
  }

  private Layout.Step step(Kind kind, int from, int to) {
    Key key = new Key(kind, new Edge(Math.min(from, to), Math.max(from, to)));
    int place =
        places.computeIfAbsent(
            key,
            k -> {
              factors.add(factor(kind, key.edge()));
              return factors.size() - 1;
            });
    return new Layout.Step(place, from > to);
  }

  private Factor factor(Kind kind, Edge edge) {
    int i = edge.first;
    int j = edge.second;
    int a = objects.get(i);
    int b = objects.get(j);
    return switch (kind) {
      case TRANSVERSE ->
          new Transverse(i, a, region, region.typicalMass(a, diagrams), hardScale, tables);
      case GAP -> gap(edge);
      case TURN -> new Turn(i, j, tables);
      case LINK, RECOIL_LINK -> new Link(i, j, gap(edge), isCollinear(edge), deltaR(a, b), tables);
      case SHARING -> new Sharing(i, j, region.ptMin(a), region.ptMin(b), tables);
    };
  }

  /** What leaves a ladder nearer to beam a tends to go further in its direction. */
  private RapidityGap gap(Edge edge) {
    int a = objects.get(edge.first);
    int b = objects.get(edge.second);
    int tilt = (leavesBefore(b, a) ? 1 : 0) - (leavesBefore(a, b) ? 1 : 0);
    return new RapidityGap(
        edge.first, edge.second, rapidityLimit(a) + rapidityLimit(b), tilt, tables);
  }

  private boolean leavesBefore(int early, int late) {
    return diagrams.lines().stream().anyMatch(line -> (line & (1 | early | late)) == (1 | early));
  }

  private double deltaR(int a, int b) {
    return Integer.bitCount(a | b) == 2
        ? region
            .bounds()
            .deltaRMin(Integer.numberOfTrailingZeros(a), Integer.numberOfTrailingZeros(b))
        : 0;
  }

  /** From the cuts, or from the beam energy. A particle under 1 MeV in pT is beyond the map. */
  private double rapidityLimit(int legs) {
    double transverseMass = Math.max(1e-3, Math.hypot(region.ptMin(legs), region.lowestMass(legs)));
    double energy = Math.max(region.collider().energy(0), region.collider().energy(1));
    return Math.min(region.rapidityMax(legs), Math.log(2 * energy / transverseMass));
  }
}
