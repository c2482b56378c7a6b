package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.WordSuggestions;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParameter;
import org.cortado.processes.ufo.UfoParticle;

/**
 * Applies {@code model.parameters}, {@code model.mass} and {@code model.width} to a UFO model. All
 * three set external parameters, and a later source beats an earlier one whichever it uses.
 */
final class UfoParameterSettings {
  private final CardSettings settings;
  private final UfoModel model;
  private final Map<String, Setting> byParameter = new LinkedHashMap<>();

  UfoParameterSettings(CardSettings settings, UfoModel model) {
    this.settings = settings;
    this.model = model;
    given(CardKey.PARAMETERS).forEach((name, setting) -> put(spelling(name), setting));
    for (CardKey key : List.of(CardKey.MASS, CardKey.WIDTH)) {
      given(key)
          .forEach(
              (name, setting) -> put(parameter(key, particle(name, setting), setting), setting));
    }
  }

  /** The model at the card's point. Widths may still be auto. */
  UfoModel applied() {
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> auto = new ArrayList<>();
    byParameter.forEach(
        (name, setting) -> {
          if (setting.is("auto")) {
            auto.add(name);
          } else {
            values.put(name, value(name, setting));
          }
        });
    try {
      UfoModel point = values.isEmpty() ? model : model.withParameters(values);
      return auto.isEmpty() ? point : point.withAutoWidths(auto);
    } catch (ProcessException refused) {
      // A point is costly, so the settings are tried one by one only to find the line at fault.
      byParameter.forEach(
          (name, setting) ->
              setting.blame(
                  () ->
                      setting.is("auto")
                          ? model.withAutoWidths(List.of(name))
                          : model.withParameters(Map.of(name, value(name, setting)))));
      throw refused;
    }
  }

  /** The particles that {@code model.decay_tables} names. */
  Stream<UfoParticle> withComputedTables() {
    return settings.get(CardKey.DECAY_TABLES).items().stream()
        .map(item -> particle(item.text(), item));
  }

  /** The setting of the parameter that a model's α_s comes from, if the card has one. */
  Optional<Setting> alphaS() {
    return Optional.ofNullable(byParameter.get("aS"));
  }

  private double value(String name, Setting setting) {
    String block = find(name).map(UfoParameter::block).orElse("");
    return switch (block) {
      case "DECAY" -> setting.energy(0, 1e15);
      case "MASS" -> setting.energy(-1e20, 1e20);
      default -> setting.number(-Double.MAX_VALUE, Double.MAX_VALUE);
    };
  }

  private Map<String, Setting> given(CardKey key) {
    Map<String, Setting> entries = settings.byName(key);
    entries.values().removeIf(setting -> !setting.isFromUser());
    return entries;
  }

  private void put(String parameter, Setting setting) {
    Setting old = byParameter.get(parameter);
    if (old != null && old.layer() == setting.layer()) {
      throw setting.error(
          "%s is set twice, also by %s at %s; keep one"
              .formatted(parameter, old.path(), old.node().where()));
    }
    if (old == null || old.layer() < setting.layer()) {
      byParameter.put(parameter, setting);
    }
  }

  private Optional<UfoParameter> find(String name) {
    return model.parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst();
  }

  /** The model's spelling of a name in any case. An unknown one is left for the model to refuse. */
  private String spelling(String typed) {
    String bare = typed.replaceFirst("(?i)^mdl_", "");
    List<String> alike =
        model.parameters().stream()
            .filter(parameter -> !parameter.block().isEmpty())
            .map(UfoParameter::name)
            .filter(name -> name.equalsIgnoreCase(bare))
            .toList();
    return find(typed).isEmpty() && alike.size() == 1 ? alike.get(0) : typed;
  }

  /** A particle by its name, with or without its sign, or by its PDG number. */
  private UfoParticle particle(String name, Setting setting) {
    List<UfoParticle> all = model.particles();
    // Keys are read in any case, and a Standard Model particle's number is read as its name.
    List<UfoParticle> alike =
        all.stream()
            .filter(
                p ->
                    name.equalsIgnoreCase(p.name())
                        || (Particles.STANDARD.has(p.pdg())
                            && name.equals(ModelReader.stem(p.pdg()))))
            .toList();
    if (alike.stream().map(p -> Math.abs(p.pdg())).distinct().count() > 1) {
      throw setting.error(
          "'%s' could be any of the particles %s; set masses and widths with model.parameters, and list particles by their PDG numbers"
              .formatted(name, alike.stream().map(UfoParticle::pdg).toList()));
    }
    Stream<Predicate<UfoParticle>> readings =
        Stream.of(
            particle -> name.equalsIgnoreCase(particle.name()),
            particle -> name.equals(String.valueOf(particle.pdg())),
            particle ->
                Particles.STANDARD.has(particle.pdg())
                    && name.equals(ModelReader.stem(particle.pdg())),
            particle -> name.equalsIgnoreCase(particle.name().replaceFirst("[-+]+$", "")));
    return readings
        .flatMap(reading -> all.stream().filter(reading))
        .findFirst()
        .orElseThrow(
            () ->
                setting.error(
                    "%s has no particle '%s'; %s"
                        .formatted(
                            model.name(),
                            name,
                            WordSuggestions.advice(
                                name,
                                all.stream()
                                    .filter(p -> p.pdg() > 0)
                                    .map(UfoParticle::name)
                                    .toList()))));
  }

  private String parameter(CardKey key, UfoParticle particle, Setting setting) {
    boolean mass = key == CardKey.MASS;
    String own = mass ? particle.massName() : particle.widthName();
    // A restriction that freezes the parameter at 0, or ties it, has put another name in its place.
    Optional<UfoParameter> inCard =
        model.parameterAt(mass ? "MASS" : "DECAY", List.of(Math.abs(particle.pdg())));
    if (own.equals("ZERO")
        && inCard.filter(p -> p.nature() == UfoParameter.ParameterNature.FROZEN).isEmpty()) {
      throw setting.error(
          "%s gives %s no %s that could be set; remove this"
              .formatted(model.name(), particle.name(), key.leaf()));
    }
    return inCard
        .filter(p -> p.nature() != UfoParameter.ParameterNature.EXTERNAL)
        .map(UfoParameter::name)
        .orElse(own);
  }
}
