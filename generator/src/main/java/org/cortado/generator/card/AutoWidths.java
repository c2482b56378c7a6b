package org.cortado.generator.card;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParameter;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.width.DecayTable;
import org.cortado.processes.width.DecayWidths;

/** Settles the widths of a UFO model that its cards, or the run card, give as {@code auto}. */
final class AutoWidths {
  /** Partons that have less than this energy in GeV make a few hadrons, and are not free. */
  private static final double HADRONIC_ENERGY = 2;

  /** Such decays are worth a warning from this share of the width on. */
  private static final double NOTICEABLE = 0.01;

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
    List<UfoParticle> auto = particles(model);
    if (auto.isEmpty()) {
      return model;
    }
    boolean entangled = auto.size() > 1 && entersFormulas(model, auto);
    DecayWidths widths = new DecayWidths(model);
    Map<String, Double> byName = new HashMap<>();
    Map<Integer, Double> byId = new HashMap<>();
    for (UfoParticle particle : auto) {
      // Of the particles that share one parameter, the lightest sets it.
      if (!byName.containsKey(particle.widthName())) {
        if (entangled) {
          widths = new DecayWidths(model.withParameters(byName));
        }
        DecayTable table = table(widths, particle, byId);
        if (hadronicWidth(table, particle, model) > NOTICEABLE * table.width()) {
          warn.accept(
              "the auto width of %s counts decays to free quarks or gluons, which is rough since they have less than %s GeV"
                  .formatted(particle.name(), NumberText.text(HADRONIC_ENERGY)));
        }
        byName.put(particle.widthName(), table.width());
      }
      byId.put(Math.abs(particle.pdg()), byName.getOrDefault(particle.widthName(), 0.0));
    }
    return model.withParameters(byName);
  }

  /**
   * Whether other parameters or couplings follow from these widths, so that each needs a new point.
   */
  private static boolean entersFormulas(UfoModel model, List<UfoParticle> auto) {
    Map<String, Double> probe = new HashMap<>();
    auto.forEach(particle -> probe.put(particle.widthName(), Math.PI));
    return !otherValues(model, probe.keySet())
        .equals(otherValues(model.withParameters(probe), probe.keySet()));
  }

  private static List<Complex> otherValues(UfoModel model, Set<String> names) {
    return Stream.concat(
            model.parameters().stream()
                .filter(one -> !names.contains(one.name()))
                .map(UfoParameter::value),
            model.vertices().stream()
                .flatMap(vertex -> vertex.terms().stream())
                .map(term -> term.coupling().value()))
        .toList();
  }

  private static DecayTable table(
      DecayWidths widths, UfoParticle particle, Map<Integer, Double> settled) {
    try {
      return widths.of(particle.pdg(), settled);
    } catch (ProcessException refused) {
      throw new BadInputException(
          "The width of %s cannot be auto. %s Give it in GeV, as in --set model.parameters.%s=1.5"
              .formatted(particle.name(), refused.getMessage(), particle.widthName()));
    }
  }

  /** The width of the modes whose other products leave their partons too little energy. */
  private static double hadronicWidth(DecayTable table, UfoParticle parent, UfoModel model) {
    double width = 0;
    for (DecayTable.PartialWidth mode : table.modes()) {
      double others =
          mode.products().stream()
              .filter(id -> !Pdg.isParton(id))
              .mapToDouble(id -> model.particle(id).orElseThrow().mass())
              .sum();
      if (mode.products().stream().anyMatch(Pdg::isParton)
          && parent.mass() - others < HADRONIC_ENERGY) {
        width += mode.width();
      }
    }
    return width;
  }
}
