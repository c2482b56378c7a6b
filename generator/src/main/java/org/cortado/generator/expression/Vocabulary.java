package org.cortado.generator.expression;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  /**
   * The different values that a name can have in a UFO model, in lower case and without
   * underscores: m and a particle's name for its mass, and the parameters of the card.
   */
  List<Double> constants(String name) {
    if (model.ufo().isEmpty()) {
      return List.of();
    }
    List<Integer> ids =
        name.startsWith("m") ? groups.getOrDefault(name.substring(1), List.of()) : List.of();
    List<Double> masses =
        ids.stream().map(Math::abs).distinct().count() == 1 && model.particles().has(ids.get(0))
            ? List.of(model.mass(ids.get(0)))
            : List.of();
    // The parameter of a mass may have a sign.
    Stream<Double> parameters =
        model.ufo().get().parameters().stream()
            .filter(p -> !p.block().isEmpty() && p.name().replace("_", "").equalsIgnoreCase(name))
            .map(parameter -> parameter.value().getReal())
            .filter(value -> !masses.contains(Math.abs(value)));
    return Stream.concat(masses.stream(), parameters).distinct().toList();
  }
}
