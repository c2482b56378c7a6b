package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cortado.processes.model.Field;

/**
 * Flows whose amplitudes fix the whole amplitude, and the colour matrix that squares it.
 *
 * <p>With quarks these are the flows without external U(1) gluons, whose part the Fierz identity
 * supplies. For n octets that only f tensors join they are the (n-2)! orders with the first and
 * last gluon fixed (Del Duca, Dixon and Maltoni, hep-ph/9910563); the Kleiss-Kuijf relation (Nucl.
 * Phys. B312 (1989) 616) gives the other orders.
 */
public final class ColourBasis {
  private record SignedFlow(int sign, Flow flow) {}

  private final List<Flow> flows;
  private final int gluons;
  private final boolean gluonsOnly;

  /** The smallest basis of the flows that have diagrams. */
  public ColourBasis(FlowSpace space, Predicate<Flow> hasDiagrams) {
    this(space, hasDiagrams, space.hasCommutators());
  }

  private ColourBasis(FlowSpace space, Predicate<Flow> hasDiagrams, boolean commutators) {
    gluons = gluons(space.fields());
    gluonsOnly = commutators;
    int first = Integer.numberOfTrailingZeros(gluons);
    int last = Integer.numberOfTrailingZeros(Integer.highestOneBit(gluons));
    flows =
        space.connected().stream()
            .filter(flow -> !commutators || flow.next(last) == first)
            .filter(hasDiagrams)
            .toList();
  }

  /** The basis of all flows that have diagrams, even if the Kleiss-Kuijf relations hold. */
  public static ColourBasis ofAllFlows(FlowSpace space, Predicate<Flow> hasDiagrams) {
    return new ColourBasis(space, hasDiagrams, false);
  }

  /** The bits of the legs that are octets. */
  static int gluons(List<Field> fields) {
    return IntStream.range(0, fields.size())
        .map(leg -> fields.get(leg).colour() == 8 ? 1 << leg : 0)
        .sum();
  }

  static double factorial(long n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }

  public List<Flow> flows() {
    return flows;
  }

  /** The lower triangle of the colour matrix, with the entries off the diagonal doubled. */
  public double[][] matrix() {
    // An entry depends only on how the second flow looks once the first one's gluons are in order.
    Map<List<Long>, Double> known = new HashMap<>();
    double[][] matrix = new double[flows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      Flow first = flows.get(i);
      int[] names = gluonsInOrder(first);
      long firstCode = code(first, names);
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        Flow second = flows.get(j);
        List<Long> key = List.of(firstCode, code(second, names));
        double product =
            first.hasFurtherNodes() || second.hasFurtherNodes()
                ? product(first, second)
                : known.computeIfAbsent(key, k -> product(first, second));
        matrix[i][j] = (j < i ? 2 : 1) * product;
      }
    }
    return matrix;
  }

  /**
   * The Kleiss-Kuijf relations. Each lists the places in the basis whose amplitudes add up, but for
   * an overall sign, to the amplitude of one flow outside the basis. There are none if there are
   * quarks.
   */
  public Collection<List<Integer>> relations() {
    Map<Flow, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; gluonsOnly && i < flows.size(); i++) {
      List<SignedFlow> terms = expand(flows.get(i));
      for (SignedFlow term : terms.subList(1, terms.size())) {
        places.computeIfAbsent(term.flow(), flow -> new ArrayList<>()).add(i);
      }
    }
    return places.values();
  }

  /**
   * Expands a basis element's nested commutator into flows: any of the inner gluons may move behind
   * the last, in reverse order and with a sign each.
   */
  private static List<SignedFlow> expand(Flow flow) {
    List<Integer> chain = flow.chains().get(0);
    int n = chain.size();
    List<SignedFlow> terms = new ArrayList<>();
    for (int moved = 0; moved < 1 << (n - 1); moved += 2) {
      int[] order = new int[n];
      int front = 0;
      int back = n - 1;
      for (int i = 0; i < n; i++) {
        order[(moved >> i & 1) == 0 ? front++ : back--] = chain.get(i);
      }
      int[] next = flow.toArray();
      for (int i = 0; i < n; i++) {
        next[order[i]] = order[(i + 1) % n];
      }
      terms.add(new SignedFlow(Integer.bitCount(moved) % 2 == 0 ? 1 : -1, new Flow(next)));
    }
    return terms;
  }

  private double product(Flow first, Flow second) {
    if (first.junctions() + second.junctions() > 0) {
      int shared = first.firstJunctionNode();
      return fierz(
          first.toArray(), second.toArray(), gluons, (a, b) -> JunctionSum.of(a, b, shared));
    }
    if (!gluonsOnly) {
      return fierz(first.toArray(), second.toArray(), gluons);
    }
    double sum = 0;
    List<SignedFlow> right = expand(second);
    for (SignedFlow a : expand(first)) {
      for (SignedFlow b : right) {
        sum += a.sign() * b.sign() * loops(a.flow().toArray(), b.flow().toArray());
      }
    }
    return sum;
  }

  /**
   * The colour sum of two flows by the Fierz identity: each of {@code gluons} is a U(N) gluon, or
   * is taken out of both flows for a factor -1/N.
   */
  static double fierz(int[] first, int[] second, int gluons) {
    return fierz(first, second, gluons, ColourBasis::loops);
  }

  private static double fierz(
      int[] first, int[] second, int gluons, ToDoubleBiFunction<int[], int[]> lines) {
    if (gluons == 0) {
      return lines.applyAsDouble(first, second);
    }
    int gluon = Integer.numberOfTrailingZeros(gluons);
    int rest = gluons & gluons - 1;
    // A trace that has lost its last gluon is N.
    int emptied =
        (first[gluon] == gluon ? Field.COLOURS : 1) * (second[gluon] == gluon ? Field.COLOURS : 1);
    return fierz(first, second, rest, lines)
        - emptied
            * fierz(without(first, gluon), without(second, gluon), rest, lines)
            / Field.COLOURS;
  }

  private static int[] without(int[] next, int gluon) {
    int[] shorter = next.clone();
    for (int leg = 0; leg < next.length; leg++) {
      shorter[leg] = next[leg] == gluon ? next[gluon] : next[leg];
    }
    shorter[gluon] = Flow.NONE;
    return shorter;
  }

  /** N to the number of loops that the lines of two flows form together. */
  private static double loops(int[] first, int[] second) {
    int[] back = new int[second.length];
    int open = 0;
    for (int leg = 0; leg < second.length; leg++) {
      if (second[leg] != Flow.NONE) {
        back[second[leg]] = leg;
        open |= 1 << leg;
      }
    }
    double product = 1;
    while (open != 0) {
      for (int leg = Integer.numberOfTrailingZeros(open);
          (open >> leg & 1) != 0;
          leg = back[first[leg]]) {
        open &= ~(1 << leg);
      }
      product *= Field.COLOURS;
    }
    return product;
  }

  /** New names for the legs, such that this flow meets its gluons in ascending order. */
  private int[] gluonsInOrder(Flow flow) {
    int[] names = IntStream.range(0, flow.legs()).toArray();
    int unused = gluons;
    for (List<Integer> chain : flow.chains()) {
      for (int leg : chain) {
        if ((gluons >> leg & 1) != 0) {
          names[leg] = Integer.numberOfTrailingZeros(unused);
          unused &= unused - 1;
        }
      }
    }
    return names;
  }

  private static long code(Flow flow, int[] names) {
    long code = 0;
    for (int leg = 0; leg < names.length; leg++) {
      code |=
          (flow.next(leg) == Flow.NONE || flow.hasFurtherNodes() ? 0L : names[flow.next(leg)] + 1)
              << (4 * names[leg]);
    }
    // An odd factor keeps codes apart, and spreads them for hashing.
    return code * 0x9E3779B97F4A7C15L;
  }
}
