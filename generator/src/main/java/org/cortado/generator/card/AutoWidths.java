package org.cortado.generator.card;

import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/** Settles the widths of a UFO model that its cards, or the run card, give as {@code auto}. */
final class AutoWidths {
  private AutoWidths() {}

  /** The same point with a number for every width. */
  static UfoModel settled(UfoModel model) {
    List<String> names =
        model.particles().stream()
            .filter(UfoParticle::autoWidth)
            .map(UfoParticle::widthName)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return model;
    }
    throw new BadInputException(
        "the widths of a UFO model cannot be auto; give %s in GeV, as in --set model.parameters.%s=1.5"
            .formatted(String.join(", ", names), names.get(0)));
  }
}
