package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.JunctionLabels;
import org.jspecify.annotations.Nullable;

/**
 * A colour flow: for each leg with a colour, the leg whose anticolour it is joined to. A gluon that
 * is joined to itself is a U(1) gluon.
 *
 * <p>Lines join nodes, of which the first are the legs. A sextet's second line ends on one more
 * node, and the last nodes are those of the junctions, three for each ε tensor.
 */
public final class Flow {
  public static final int NONE = -1;

  private final int[] next;

  private final int legs;

  /** The leg of each node that is a sextet's second. */
  private final List<Integer> sextets;

  Flow(int[] next) {
    this(next, next.length, List.of());
  }

  Flow(int[] next, int legs, List<Integer> sextets) {
    this.next = next.clone();
    this.legs = legs;
    this.sextets = sextets;
  }

  /** The flow of gluons alone, in this cyclic order. */
  public static Flow cycle(int... order) {
    int[] next = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      next[order[i]] = order[(i + 1) % order.length];
    }
    return new Flow(next);
  }

  public int legs() {
    return legs;
  }

  /** Whether there is a sextet or a junction. */
  public boolean hasFurtherNodes() {
    return next.length > legs;
  }

  int nodes() {
    return next.length;
  }

  /** The first node of the junctions. */
  int firstJunctionNode() {
    return legs + sextets.size();
  }

  int junctions() {
    return (next.length - firstJunctionNode()) / 3;
  }

  /** The bits of the nodes of these legs. */
  int nodesOf(int set) {
    int nodes = set;
    for (int i = 0; i < sextets.size(); i++) {
      nodes |= (set >> sextets.get(i) & 1) << (legs + i);
    }
    return nodes;
  }

  /** A flow of the same legs with other lines. */
  Flow rewired(int[] lines) {
    return new Flow(lines, legs, sextets);
  }

  /** The leg that this one's colour goes to, or {@link #NONE}. */
  public int next(int leg) {
    return next[leg];
  }

  /** The leg that this one's anticolour comes from, or {@link #NONE}. */
  public int previous(int leg) {
    for (int other = 0; other < next.length; other++) {
      if (next[other] == leg) {
        return other;
      }
    }
    return NONE;
  }

  /** The number of colour lines. */
  public int lines() {
    return (int) Arrays.stream(next).filter(leg -> leg != NONE).count();
  }

  /** The number of ways to colour the lines. A junction allows 6 of the 27 of its own. */
  public double colourings() {
    return Math.pow(Field.COLOURS, lines()) * Math.pow(6.0 / 27, junctions());
  }

  /** The legs from each quark to its antiquark, and then each closed trace of two or more. */
  public List<List<Integer>> chains() {
    return hasFurtherNodes()
        ? nodeChains().stream()
            .map(chain -> chain.stream().filter(node -> node < legs).toList())
            .filter(chain -> !chain.isEmpty())
            .toList()
        : nodeChains();
  }

  boolean isClosed(List<Integer> chain) {
    return next[chain.get(chain.size() - 1)] != NONE;
  }

  List<List<Integer>> nodeChains() {
    List<List<Integer>> chains = new ArrayList<>();
    int seen = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int node = 0; node < next.length; node++) {
        boolean starts = pass == 0 ? previous(node) == NONE : (seen >> node & 1) == 0;
        if (starts && next[node] != NONE && next[node] != node) {
          List<Integer> chain = follow(node);
          chains.add(chain);
          for (int met : chain) {
            seen |= 1 << met;
          }
        }
      }
    }
    return chains;
  }

  /**
   * The colours that this flow fits when the line from each leg has the given colour. The lines of
   * further nodes get labels of their own, above the number of legs.
   */
  public ColourAssignment assign(IntUnaryOperator colourOfLine) {
    int[] colour = new int[next.length];
    int[] anticolour = new int[next.length];
    for (int node = 0; node < next.length; node++) {
      if (next[node] != NONE) {
        colour[node] = label(node, node < legs ? colourOfLine.applyAsInt(node) : node + 1);
        anticolour[next[node]] = colour[node];
      }
    }
    // A sextet has its second label in the place that a triplet leaves free.
    for (int i = 0; i < sextets.size(); i++) {
      anticolour[sextets.get(i)] += colour[legs + i];
      colour[sextets.get(i)] += anticolour[legs + i];
    }
    return new ColourAssignment(Arrays.copyOf(colour, legs), Arrays.copyOf(anticolour, legs));
  }

  /** Draws uniformly one of the 3^lines assignments that this flow fits. */
  public ColourAssignment assignAtRandom(UniformRandomProvider random) {
    return assign(leg -> 1 + random.nextInt(Field.COLOURS));
  }

  int[] toArray() {
    return next.clone();
  }

  /** The label of a line in an ordered amplitude, if it ends on a junction; else the given one. */
  private int label(int from, int ordinary) {
    int node = Math.max(from, next[from]) - firstJunctionNode();
    return node < 0 ? ordinary : JunctionLabels.of(links(), node / 3, node % 3);
  }

  private int links() {
    int first = firstJunctionNode();
    return IntStream.range(first, next.length)
        .filter(node -> next[node] >= first)
        .map(node -> JunctionLabels.link((node - first) / 3, (next[node] - first) / 3))
        .sum();
  }

  private List<Integer> follow(int start) {
    List<Integer> chain = new ArrayList<>(List.of(start));
    for (int leg = next[start]; leg != NONE && leg != start; leg = next[leg]) {
      chain.add(leg);
    }
    return chain;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flow flow && Arrays.equals(next, flow.next);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(next);
  }

  @Override
  public String toString() {
    return nodeChains().toString();
  }
}
