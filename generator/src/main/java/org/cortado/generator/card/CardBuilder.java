package org.cortado.generator.card;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.processes.model.ModelParameters;

/**
 * Collects the sources of a card. A later source overrides an earlier one, and all override the
 * preset.
 */
public final class CardBuilder {
  static final int MAX_BYTES = 100_000;

  private final List<YamlNode> sources = new ArrayList<>();
  private final Map<YamlNode, Path> folders = new HashMap<>();

  public CardBuilder file(Path card) {
    text(TypedText.read(card, "run card", MAX_BYTES), card.toString());
    folders.put(sources.get(sources.size() - 1), card.resolveSibling(""));
    return this;
  }

  /** Adds a card in YAML, which messages call by this name. */
  public CardBuilder text(String yaml, String name) {
    sources.add(YamlReader.card(yaml, name));
    return this;
  }

  /** Adds an assignment such as {@code model.mass.t=173}, with the value in YAML. */
  public CardBuilder set(String assignment) {
    int sign = assignment.indexOf('=');
    if (sign < 1) {
      throw new BadInputException(
          "--set takes KEY=VALUE, such as energy=13000, not '" + assignment + "'");
    }
    return set("--set", assignment.substring(0, sign), assignment.substring(sign + 1));
  }

  /** Adds a dotted key with its value in YAML. Messages name {@code origin} as its source. */
  public CardBuilder set(String origin, String key, String yaml) {
    YamlNode value = YamlReader.value(yaml, origin);
    if (YamlReader.isEmpty(value)) {
      throw new BadInputException(origin + ": " + key.strip() + ": the value is missing");
    }
    return add(key.strip(), value);
  }

  /** Whether a card has this key, or a section of this name. */
  public static boolean isKey(String path) {
    return CardKey.at(path).isPresent() || !CardKey.below(path).isEmpty();
  }

  /**
   * Sets a key to the values of a command-line option, taken as plain text. An empty list changes
   * nothing.
   */
  public CardBuilder option(String option, String key, List<String> values) {
    List<YamlNode> items =
        values.stream()
            .<YamlNode>map(v -> new YamlNode.Text(TypedText.plain(v).strip(), option))
            .toList();
    if (items.isEmpty()) {
      return this;
    }
    return add(key, items.size() == 1 ? items.get(0) : new YamlNode.Items(items, option));
  }

  private CardBuilder add(String key, YamlNode value) {
    YamlNode.MappingEntry entry =
        new YamlNode.MappingEntry(new YamlNode.Text(key, value.where()), value);
    sources.add(new YamlNode.Mapping(List.of(entry), value.where()));
    return this;
  }

  /**
   * Resolves and checks the card.
   *
   * @param warn hears of settings that are allowed but may surprise
   * @throws BadInputException naming the key and line of the first mistake
   */
  public RunCard build(Consumer<String> warn) {
    return new CardResolver(CardSettings.of(sources, folders), true, warn).resolve();
  }

  /** Resolves the model alone, which needs no process. */
  public ModelParameters buildModel(Consumer<String> warn) {
    return new CardResolver(CardSettings.of(sources, folders), false, warn).model();
  }

  /** The dotted keys that the sources so far give a value. */
  public Set<String> givenKeys() {
    CardSettings settings = CardSettings.of(sources, folders);
    return Stream.of(CardKey.values())
        .flatMap(
            key ->
                key.isByName()
                    ? settings.byName(key).values().stream()
                    : settings.find(key).stream())
        .filter(Setting::isFromUser)
        .map(Setting::path)
        .collect(Collectors.toSet());
  }

  /** A card to edit, with every key explained; it gets an example process if it has none. */
  public String template() {
    List<YamlNode> all = new ArrayList<>(sources);
    all.add(0, YamlReader.card("process: p p > e+ ve 2j", "the example"));
    CardSettings settings = CardSettings.of(all, folders);
    return new CardTemplate(settings, new CardResolver(settings, true, warning -> {}).resolve())
        .write();
  }

  /** Resolves the card for matrix elements at given momenta, which need no collider. */
  public RunCard buildWithoutCollider(Consumer<String> warn) {
    return new CardResolver(CardSettings.of(sources, folders), false, warn).resolve();
  }
}
