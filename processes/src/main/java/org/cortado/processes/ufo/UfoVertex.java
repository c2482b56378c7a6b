package org.cortado.processes.ufo;

import java.util.List;
import java.util.Optional;

/**
 * A vertex as the model writes it. It is the sum of its terms, whose orders may differ.
 *
 * @param pdgs the codes of its legs, all outgoing; index 1 of a structure is the first
 */
public record UfoVertex(String name, List<Integer> pdgs, List<UfoTerm> terms) {
  public UfoVertex {
    pdgs = List.copyOf(pdgs);
    terms = List.copyOf(terms);
  }

  /** The first of its terms' refusals. Those of its particles are not among them. */
  public Optional<UfoRefusal> refusal() {
    return terms.stream().flatMap(term -> term.refusal().stream()).findFirst();
  }
}
