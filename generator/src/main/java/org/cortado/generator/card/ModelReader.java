package org.cortado.generator.card;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.syntax.WordSuggestions;

/** Resolves the {@code model} section into numbers. */
final class ModelReader {

  /** The particles whose mass a card may set, in the order in which it is written. */
  static final List<Integer> MASSIVE = List.of(23, 24, 25, 6, 5, 4, 3, 2, 1, 15, 13, 11);

  /** The particles whose width a card may set. */
  static final List<Integer> WITH_WIDTH = List.of(23, 24, 25, 6);

  private static final int TAU = 15;
  private static final double MAX_MASS = 1e6;
  private static final double MAX_WIDTH = 1e15;

  private final CardSettings settings;
  private final Consumer<String> warn;

  ModelReader(CardSettings settings, Consumer<String> warn) {
    this.settings = settings;
    this.warn = warn;
  }

  /** A particle's name without its charge, as the tables of masses and widths spell it. */
  static String stem(int id) {
    return stem(id, Particles.STANDARD);
  }

  static String stem(int id, Particles particles) {
    return particles.name(Math.abs(id)).replaceFirst("[-+~]+$", "");
  }

  /**
   * Reads the model. The light quarks, which are those in p or j, are massless unless the user
   * gives them a mass.
   */
  ModelParameters read(Set<Integer> lightQuarks) {
    Map<Integer, Double> masses = masses(lightQuarks);
    double w = masses.getOrDefault(Pdg.W, 0.0);
    double z = masses.getOrDefault(Pdg.Z, 0.0);
    if (!(0 < w && w < z)) {
      throw settings.byName(CardKey.MASS).entrySet().stream()
          .filter(e -> Set.of("w", "z").contains(e.getKey()) && e.getValue().isFromUser())
          .findFirst()
          .orElseThrow()
          .getValue()
          .error("the W's mass must lie between 0 and the Z's, since their ratio is cos(theta_W)");
    }
    OptionalDouble fermi = fermiConstant();
    double alpha =
        fermi.isPresent()
            ? Math.sqrt(2) * fermi.getAsDouble() * w * w * (1 - w * w / (z * z)) / Math.PI
            : 1 / settings.get(CardKey.ALPHA_INVERSE).number(1, 1e6);
    boolean complexMass =
        settings.get(CardKey.WIDTH_SCHEME).choice(List.of("complex-mass", "fixed")).startsWith("c");
    Ckm ckm = CkmReader.read(settings.get(CardKey.CKM), warn);
    return Widths.complete(
        new ModelParameters(alpha, complexMass, masses, widths(masses), ckm, yukawas()));
  }

  /** The Fermi constant in 1/GeV²; empty if {@code alpha_inverse} fixes the coupling instead. */
  OptionalDouble fermiConstant() {
    Setting fermi = settings.get(CardKey.FERMI_CONSTANT);
    Optional<Setting> inverse = settings.find(CardKey.ALPHA_INVERSE);
    if (inverse.isPresent() && inverse.get().layer() == fermi.layer()) {
      throw fermi.error("alpha_inverse fixes the same coupling; keep one of the two");
    }
    return inverse.isPresent() && inverse.get().layer() > fermi.layer()
        ? OptionalDouble.empty()
        : OptionalDouble.of(fermi.number(1e-9, 1e-3));
  }

  private Map<Integer, Double> masses(Set<Integer> lightQuarks) {
    Map<Integer, Double> masses = new HashMap<>();
    settings
        .byName(CardKey.MASS)
        .forEach(
            (name, setting) -> {
              int id = particle(name, setting, MASSIVE);
              double mass = setting.energy(0, MAX_MASS);
              if (mass > 0 && (setting.isFromUser() || !lightQuarks.contains(id))) {
                masses.put(id, mass);
              }
            });
    return masses;
  }

  private Map<Integer, Double> yukawas() {
    Map<Integer, Double> yukawas = new HashMap<>();
    settings
        .byName(CardKey.YUKAWA)
        .forEach(
            (name, setting) ->
                yukawas.put(
                    particle(name, setting, MASSIVE.stream().filter(Pdg::isFermion).toList()),
                    setting.energy(0, MAX_MASS)));
    return yukawas;
  }

  /** The widths that are given; the rest are left out, to be computed. */
  private Map<Integer, Double> widths(Map<Integer, Double> masses) {
    Map<Integer, Double> widths = new HashMap<>();
    for (Map.Entry<String, Setting> entry : settings.byName(CardKey.WIDTH).entrySet()) {
      Setting setting = entry.getValue();
      if (entry.getKey().equals(stem(TAU))) {
        if (!setting.is("auto") && setting.energy(0, MAX_MASS) > 0) {
          warn.accept("the width of ta is taken as 0: taus are left for the shower to decay");
        }
        continue;
      }
      int id = particle(entry.getKey(), setting, WITH_WIDTH);
      double mass = masses.getOrDefault(id, 0.0);
      if (setting.is("auto")) {
        continue;
      }
      if (!setting.isFromUser() && mass != presetMass(entry.getKey())) {
        warn.accept(
            "the mass of %1$s is not the preset's, so its width is computed; model.width.%1$s sets it"
                .formatted(entry.getKey()));
      } else {
        double width = setting.energy(0, MAX_WIDTH);
        if (width > mass) {
          warn.accept("the width of " + entry.getKey() + " exceeds its mass; the unit is GeV");
        }
        widths.put(id, width);
      }
    }
    return widths;
  }

  private double presetMass(String name) {
    Preset preset = settings.get(CardKey.PRESET).choice(Preset.class);
    return Optional.ofNullable(preset.settings().byName(CardKey.MASS).get(name))
        .map(mass -> mass.energy(0, MAX_MASS))
        .orElse(0.0);
  }

  private static int particle(String name, Setting setting, List<Integer> allowed) {
    List<String> names = allowed.stream().map(ModelReader::stem).toList();
    if (!names.contains(name)) {
      String advice =
          name.length() > 2
              ? WordSuggestions.advice(name, names)
              : "choose from " + String.join(", ", names);
      throw setting.error("this cannot be set for '" + name + "'; " + advice);
    }
    return allowed.get(names.indexOf(name));
  }
}
