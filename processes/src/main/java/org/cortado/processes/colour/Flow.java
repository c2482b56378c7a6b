package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.model.Field;
import org.jspecify.annotations.Nullable;

/**
 * A colour flow: for each leg with a colour, the leg whose anticolour it is joined to. A gluon that
 * is joined to itself is a U(1) gluon.
 */
public final class Flow {
  public static final int NONE = -1;

  private final int[] next;

  Flow(int[] next) {
    this.next = next.clone();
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
    return next.length;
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

  /** The legs from each quark to its antiquark; with no quarks, the cycle of gluons. */
  public List<List<Integer>> chains() {
    List<List<Integer>> chains = new ArrayList<>();
    for (int leg = 0; leg < next.length; leg++) {
      if (next[leg] != NONE && previous(leg) == NONE) {
        chains.add(follow(leg));
      }
    }
    return chains.isEmpty() && next[0] != NONE ? List.of(follow(0)) : chains;
  }

  /** The colours that this flow fits when the line from each leg has the given colour. */
  public ColourAssignment assign(IntUnaryOperator colourOfLine) {
    int[] colour = new int[next.length];
    int[] anticolour = new int[next.length];
    for (int leg = 0; leg < next.length; leg++) {
      if (next[leg] != NONE) {
        colour[leg] = colourOfLine.applyAsInt(leg);
        anticolour[next[leg]] = colour[leg];
      }
    }
    return new ColourAssignment(colour, anticolour);
  }

  /** Draws uniformly one of the 3^lines assignments that this flow fits. */
  public ColourAssignment assignAtRandom(UniformRandomProvider random) {
    return assign(leg -> 1 + random.nextInt(Field.COLOURS));
  }

  int[] toArray() {
    return next.clone();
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
    return chains().toString();
  }
}
