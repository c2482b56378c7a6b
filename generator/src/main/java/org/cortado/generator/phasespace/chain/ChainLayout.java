package org.cortado.generator.phasespace.chain;

import java.util.List;

/** One way to draw all objects: a tree of neighbours, and which one or two take the recoil. */
final class ChainLayout {
  /** The object that the others are placed from. */
  final int root;

  /** One bit for each object whose pT is left to balance the rest. */
  final int recoil;

  /**
   * The indices of the layout's factors in the map, in the order of drawing. A recoiling pair's
   * {@link RecoilSharingAxis} or {@link RemainderAxis} comes last.
   */
  final int[] factors;

  /** Whether each factor is drawn reversed. */
  final boolean[] reversed;

  /** One factor, by its index in the map, and the direction in which a layout draws it. */
  record LayoutStep(int factor, boolean reversed) {}

  /** The bit of the object whose pT follows from H, or 0. */
  final int leader;

  ChainLayout(int root, int recoil, int leader, List<LayoutStep> steps) {
    this.leader = leader;
    this.root = root;
    this.recoil = recoil;
    factors = new int[steps.size()];
    reversed = new boolean[steps.size()];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = steps.get(k).factor();
      reversed[k] = steps.get(k).reversed();
    }
  }

  boolean recoilsInPair() {
    return Integer.bitCount(recoil) == 2;
  }
}
