package org.cortado.generator.expression;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
   * A constant of a UFO model, by its name in lower case and without underscores: m and a
   * particle's name for its mass, or else a parameter of the card that no other resembles.
   */
  OptionalDouble constant(String name) {
    if (model.ufo().isEmpty()) {
      return OptionalDouble.empty();
    }
    List<Integer> ids =
        name.startsWith("m") ? groups.getOrDefault(name.substring(1), List.of()) : List.of();
    if (ids.stream().map(Math::abs).distinct().count() == 1) {
      return OptionalDouble.of(model.mass(ids.get(0)));
    }
    double[] values =
        model.ufo().get().parameters().stream()
            .filter(p -> !p.block().isEmpty() && p.name().replace("_", "").equalsIgnoreCase(name))
            .mapToDouble(parameter -> parameter.value().getReal())
            .toArray();
    return values.length == 1 ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
  }
}
