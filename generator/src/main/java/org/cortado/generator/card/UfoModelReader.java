package org.cortado.generator.card;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParameter;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.UfoReader;
import org.cortado.processes.ufo.files.ModelSearch;

/** Resolves the {@code model} section of a card that names a UFO model. */
final class UfoModelReader {
  private static final int MAX_CARD_BYTES = 10_000_000;

  private final CardSettings settings;
  private final Setting name;
  private final UfoModel model;
  private final UfoSource source;

  UfoModelReader(CardSettings settings, Consumer<String> warn) {
    this.settings = settings;
    name = settings.get(CardKey.UFO);
    refuseBuiltInKeys();
    UfoModel read = read();
    Setting hash = settings.get(CardKey.MODEL_HASH);
    if (!hash.isOff() && !hash.text().equalsIgnoreCase(read.hash())) {
      throw hash.error(
          "the files or the restriction of %s are not those that this card was made with; give that model, or set model.hash to none"
              .formatted(read.location()));
    }
    Setting card = settings.get(CardKey.PARAM_CARD);
    Optional<Path> file = card.isOff() ? Optional.empty() : Optional.of(path(card));
    UfoModel carded =
        file.map(
                path ->
                    card.blame(
                        () ->
                            read.withParameterCard(
                                path.toString(),
                                TypedText.read(path, "parameter card", MAX_CARD_BYTES))))
            .orElse(read);
    UfoParameterSettings parameters = new UfoParameterSettings(settings, carded);
    UfoModel point = parameters.applied();
    List<Integer> computedTables =
        Stream.concat(AutoWidths.particles(point).stream(), parameters.withComputedTables())
            .map(particle -> Math.abs(particle.pdg()))
            .distinct()
            .sorted()
            .toList();
    model = AutoWidths.settled(point, warn);
    model.warnings().forEach(warn);
    if (parameters.alphaS().isPresent() && !settings.get(CardKey.ALPHA_S).isFromUser()) {
      warn.accept("the parameter aS does not set the strong coupling of a run; alpha_s does");
    }
    boolean tables = !carded.decayTables().equals(read.decayTables());
    source =
        new UfoSource(
            read.location().toAbsolutePath().normalize(),
            read.restriction(),
            read.hash(),
            file.filter(any -> tables).map(path -> path.toAbsolutePath().normalize()),
            changes(tables ? List.of(read, carded) : List.of(read)),
            computedTables);
  }

  /** Whether the card names a UFO model. If not, it must have no key that needs one. */
  static boolean applies(CardSettings settings) {
    if (!settings.get(CardKey.UFO).isOff()) {
      return true;
    }
    for (CardKey key :
        List.of(
            CardKey.RESTRICTION,
            CardKey.MODEL_HASH,
            CardKey.PARAM_CARD,
            CardKey.PARAMETERS,
            CardKey.DECAY_TABLES)) {
      refuse(
          given(settings, key)
              .filter(setting -> !setting.items().isEmpty() && !setting.is(key.defaultValue)),
          "this belongs to a UFO model; name one with model.ufo, or use model.mass and the built-in model's other keys");
    }
    return false;
  }

  UfoModel model() {
    return model;
  }

  UfoSource source() {
    return source;
  }

  private void refuseBuiltInKeys() {
    for (CardKey key :
        List.of(CardKey.FERMI_CONSTANT, CardKey.ALPHA_INVERSE, CardKey.YUKAWA, CardKey.CKM)) {
      refuse(
          given(settings, key),
          "a UFO model has its own parameters; set them with model.parameters, by the names that 'cortado model show' lists");
    }
    refuseUnless(
        CardKey.WIDTH_SCHEME,
        "fixed",
        "a UFO model has fixed widths and real couplings; write fixed, or remove this");
    refuseUnless(
        CardKey.EW_ORDER,
        "lowest",
        "with a UFO model, limit the orders in the process, as in p p > j j QED=2");
    refuseUnless(
        CardKey.PRESET,
        "default",
        "a preset fixes the built-in model; remove it, and give its other keys yourself");
    refuseUnless(
        CardKey.DECAYS,
        "chain",
        "the decays of a UFO model are chains; write chain, or remove this");
  }

  private void refuseUnless(CardKey key, String word, String message) {
    refuse(given(settings, key).filter(setting -> !setting.is(word)), message);
  }

  private static void refuse(Stream<Setting> faulty, String message) {
    faulty
        .findFirst()
        .ifPresent(
            setting -> {
              throw setting.error(message);
            });
  }

  private static Stream<Setting> given(CardSettings settings, CardKey key) {
    return Stream.concat(settings.find(key).stream(), settings.byName(key).values().stream())
        .filter(Setting::isFromUser);
  }

  private UfoModel read() {
    Path base = settings.folder(name);
    Optional<Path> location = find(name.text(), base).or(this::moved);
    Optional<Setting> restriction =
        settings.find(CardKey.RESTRICTION).filter(given -> !given.is("auto"));
    if (restriction.isEmpty() || location.isEmpty()) {
      // This reads MadGraph's NAME-RESTRICTION too, and says so if there is no such model.
      String typed = location.map(path -> path.toAbsolutePath().toString()).orElse(name.text());
      UfoModel named = name.blame(() -> UfoReader.read(typed, base, System.getenv()));
      if (restriction.isEmpty()) {
        return named;
      }
      location = Optional.of(named.location());
    }
    Path found = location.get();
    Setting chosen = restriction.get();
    Optional<String> card =
        chosen.isOff() || chosen.is("full") || chosen.is("null")
            ? Optional.empty()
            : Optional.of(chosen.text().replaceFirst("^restrict_(.*)\\.dat$", "$1"));
    return name.blame(() -> UfoReader.read(found, card));
  }

  /**
   * A resolved card's model may be elsewhere on this machine; its hash tells whether it is the
   * same.
   */
  private Optional<Path> moved() {
    return settings.get(CardKey.MODEL_HASH).isOff()
        ? Optional.empty()
        : find(name.text().replaceFirst(".*[/\\\\]", ""), settings.folder(name));
  }

  private static Optional<Path> find(String model, Path base) {
    return ModelSearch.find(model, base, System.getenv());
  }

  private Path path(Setting file) {
    try {
      return settings.folder(file).resolve(file.text());
    } catch (InvalidPathException e) {
      throw file.error("this is no name of a file: " + e.getReason());
    }
  }

  /** The parameters that a user may set, where they are auto or differ in one of these points. */
  private Map<String, Double> changes(List<UfoModel> points) {
    Set<String> changed = new HashSet<>();
    Map<String, Double> values = adjustable(model);
    for (UfoModel point : points) {
      adjustable(point)
          .forEach(
              (parameter, value) -> {
                if (!value.equals(values.get(parameter))) {
                  changed.add(parameter);
                }
              });
      point.particles().stream()
          .filter(UfoParticle::autoWidth)
          .forEach(p -> changed.add(p.widthName()));
    }
    values.keySet().retainAll(changed);
    return values;
  }

  private static Map<String, Double> adjustable(UfoModel point) {
    Map<String, Double> values = new LinkedHashMap<>();
    point.parameters().stream()
        .filter(parameter -> parameter.nature() == UfoParameter.ParameterNature.EXTERNAL)
        .forEach(parameter -> values.put(parameter.name(), parameter.value().getReal()));
    return values;
  }
}
