package org.cortado.generator.card;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.width.DecayTable;
import org.cortado.processes.width.DecayWidths;

/** Settles the widths of a UFO model that its cards, or the run card, give as {@code auto}. */
final class AutoWidths {
  /** Below this mass in GeV, a particle decays to a few hadrons and not to free partons. */
  private static final double HADRONIC_MASS = 2;

  private AutoWidths() {}

  /** The particles whose widths are auto, without their antiparticles, from the lightest up. */
  static List<UfoParticle> particles(UfoModel model) {
    return model.particles().stream()
        .filter(particle -> particle.autoWidth() && particle.pdg() >= particle.antiPdg())
        .sorted(Comparator.comparingDouble(UfoParticle::mass))
        .toList();
  }

  /** The same point with a number for every width. */
  static UfoModel settled(UfoModel model, Consumer<String> warn) {
    UfoModel point = model;
    for (UfoParticle particle : particles(model)) {
      // Of the particles that share one parameter, the lightest sets it.
      if (point.particle(particle.pdg()).orElseThrow().autoWidth()) {
        DecayTable table = table(point, particle);
        if (particle.mass() < HADRONIC_MASS && hasPartons(table, model)) {
          warn.accept(
              "the auto width of %s counts decays to free quarks or gluons, which is rough below %s GeV"
                  .formatted(particle.name(), NumberText.text(HADRONIC_MASS)));
        }
        point = point.withParameters(Map.of(particle.widthName(), table.width()));
      }
    }
    return point;
  }

  private static DecayTable table(UfoModel point, UfoParticle particle) {
    try {
      return DecayWidths.of(point, particle.pdg());
    } catch (ProcessException refused) {
      throw new BadInputException(
          "The width of %s cannot be auto. %s Give it in GeV, as in --set model.parameters.%s=1.5"
              .formatted(particle.name(), refused.getMessage(), particle.widthName()));
    }
  }

  private static boolean hasPartons(DecayTable table, UfoModel model) {
    return table.modes().stream()
        .flatMap(mode -> mode.products().stream())
        .anyMatch(id -> model.particle(id).orElseThrow().colour() != 1);
  }
}
