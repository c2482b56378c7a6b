package org.cortado.generator.expression;

import java.util.List;
import java.util.Map;
import org.cortado.processes.model.ModelParameters;

/**
 * The names that an expression may use.
 *
 * @param groups PDG numbers by the lower-case name of each particle and group
 * @param model gives the constants mz, mw, mh and mt
 */
public record Vocabulary(Map<String, List<Integer>> groups, ModelParameters model) {
  public Vocabulary {
    groups = Map.copyOf(groups);
  }
}
