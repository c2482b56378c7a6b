package org.cortado.generator.card;

import java.util.List;
import java.util.TreeSet;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The frame that the polarisations of a process refer to.
 *
 * @param particles those whose sum is at rest, counted from 1 in the order of the process, with the
 *     products of a decay in the place of their mother; none for the laboratory
 */
public record PolarisationFrame(List<Integer> particles) {
  public static final PolarisationFrame LABORATORY = new PolarisationFrame(List.of());
  public static final PolarisationFrame COLLISION = new PolarisationFrame(List.of(1, 2));

  public PolarisationFrame {
    particles = List.copyOf(new TreeSet<>(particles));
  }

  static PolarisationFrame read(Setting setting) {
    if (setting.node() instanceof YamlNode.Text && !setting.isNumeric()) {
      return setting.choice(List.of("collision", "laboratory")).equals("collision")
          ? COLLISION
          : LABORATORY;
    }
    if (setting.items().isEmpty()) {
      throw setting.error("name some particles, or write collision or laboratory");
    }
    return new PolarisationFrame(
        setting.items().stream()
            .map(item -> (int) item.count(1, ProcessDefinition.MAX_LEGS))
            .toList());
  }

  String yaml() {
    return equals(LABORATORY) ? "laboratory" : particles.toString();
  }
}
