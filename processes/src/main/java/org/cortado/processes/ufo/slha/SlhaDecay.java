package org.cortado.processes.ufo.slha;

import java.util.List;

/** A line of a decay table: a branching ratio, and the PDG codes of the products. */
public record SlhaDecay(double branchingRatio, List<Integer> products) {
  public SlhaDecay {
    products = List.copyOf(products);
  }
}
