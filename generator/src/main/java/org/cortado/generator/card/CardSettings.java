package org.cortado.generator.card;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.WordSuggestions;

/** The layers of a card, flattened to dotted keys. A higher layer replaces a lower one's values. */
final class CardSettings {
  private final Map<String, Setting> values = new LinkedHashMap<>();
  private final Map<Integer, Path> folders = new HashMap<>();

  /**
   * Stacks the layers: the defaults, the preset that the sources name, and then the sources in
   * their order.
   */
  static CardSettings of(List<YamlNode> sources) {
    return of(sources, Map.of());
  }

  /** Takes also the folder of each source that is a file. */
  static CardSettings of(List<YamlNode> sources, Map<YamlNode, Path> folders) {
    CardSettings settings = new CardSettings();
    for (CardKey key : CardKey.values()) {
      if (!key.defaultValue.isEmpty()) {
        settings.put(key.path, YamlReader.value(key.defaultValue, "the default"), 0);
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      int layer = Setting.PRESET_LAYER + 1 + i;
      settings.putSource(sources.get(i), layer);
      settings.folders.put(layer, folders.getOrDefault(sources.get(i), Path.of("")));
    }
    Preset preset = settings.get(CardKey.PRESET).choice(Preset.class);
    settings.putSource(YamlReader.card(preset.yaml, "the preset"), Setting.PRESET_LAYER);
    return settings;
  }

  Optional<Setting> find(CardKey key) {
    return Optional.ofNullable(values.get(key.path));
  }

  /** The folder that a relative path starts from: the card's, or else the working directory. */
  Path folder(Setting setting) {
    return folders.getOrDefault(setting.layer(), Path.of(""));
  }

  /** The value of a key that has a default. */
  Setting get(CardKey key) {
    return find(key).orElseThrow();
  }

  /** The entries of a key such as {@code model.mass}, by name. */
  Map<String, Setting> byName(CardKey key) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    values.forEach(
        (path, setting) -> {
          if (path.startsWith(key.path + ".")) {
            entries.put(path.substring(key.path.length() + 1), setting);
          }
        });
    return entries;
  }

  /** Whether a section such as {@code merging} is on: by its switch, or by a later key in it. */
  boolean isOn(CardKey section) {
    Setting toggle = get(section);
    return toggle.flag()
        || byName(section).values().stream()
            .anyMatch(key -> key.isFromUser() && key.layer() > toggle.layer());
  }

  private void putSource(YamlNode source, int layer) {
    if (source instanceof YamlNode.Mapping mapping) {
      mapping.entries().forEach(entry -> putEntry("", entry, layer));
    } else if (!YamlReader.isEmpty(source)) {
      throw new BadInputException(
          source.where() + ": a card is made of key: value lines, such as process: p p > t t~");
    }
  }

  private void putEntry(String prefix, YamlNode.MappingEntry entry, int layer) {
    String typed = prefix + entry.key().text().toLowerCase(Locale.ROOT);
    String path = canonical(typed);
    if (owner(path).equals(Optional.of(CardKey.PARAMETERS))) {
      // Two parameters of a model may differ in their case alone.
      int start = CardKey.PARAMETERS.path.length();
      path = CardKey.PARAMETERS.path + (prefix + entry.key().text()).substring(start);
    }
    if (CardKey.at(path).isEmpty() && CardKey.below(path).isEmpty() && owner(path).isEmpty()) {
      if (!path.equals(CardKey.CKM.path + ".cabibbo")) {
        throw new BadInputException(
            entry.key().where() + ": unknown key '" + typed + "'; " + advice(path));
      }
      YamlNode.Text cabibbo = new YamlNode.Text("cabibbo", entry.key().where());
      put(
          CardKey.CKM.path,
          new YamlNode.Mapping(
              List.of(new YamlNode.MappingEntry(cabibbo, entry.value())), cabibbo.where()),
          layer);
    } else {
      put(path, entry.value(), layer);
    }
  }

  private void put(String path, YamlNode node, int layer) {
    Setting setting = new Setting(path, node, layer);
    Optional<CardKey> key = CardKey.at(path);
    if (CardKey.below(path).isEmpty() && key.filter(CardKey::isByName).isEmpty()) {
      store(setting);
    } else if (node instanceof YamlNode.Mapping mapping) {
      mapping.entries().forEach(entry -> putEntry(path + ".", entry, layer));
    } else if (!YamlReader.isEmpty(node)) {
      putShorthand(setting, key);
    }
  }

  /**
   * Stores a section that is given one value, as in {@code scale: mz} or {@code unweighting: off}.
   */
  private void putShorthand(Setting setting, Optional<CardKey> key) {
    String path = setting.path();
    if (path.equals(CardKey.SCALE.path)) {
      CardKey.below(path).forEach(below -> put(below.path, setting.node(), setting.layer()));
    } else if ((path.equals(CardKey.UNWEIGHTING.path) || path.equals(CardKey.MERGING.path))
        && !setting.isNumeric()) {
      store(setting);
    } else if (path.equals(CardKey.VARIATIONS.path) && setting.isOff()) {
      for (CardKey below : CardKey.below(path)) {
        put(below.path, YamlReader.value(below.defaultValue, "the default"), setting.layer());
      }
    } else if (path.equals(CardKey.WIDTH.path) && setting.is("auto")) {
      put(path, YamlReader.value(CardKey.WIDTH.defaultValue, "the default"), setting.layer());
    } else {
      List<String> keys = CardKey.below(path).stream().map(CardKey::leaf).toList();
      throw setting.error(
          "write a table of "
              + (keys.isEmpty()
                  ? "the form {name: value}: " + key.orElseThrow().range
                  : "the form {key: value} with any of " + String.join(", ", keys)));
    }
  }

  private void store(Setting setting) {
    Setting old = values.get(setting.path());
    if (old != null && old.layer() == setting.layer()) {
      throw setting.error("given twice, also at " + old.node().where() + "; keep one");
    }
    if (old == null || old.layer() < setting.layer()) {
      values.put(setting.path(), setting);
    }
  }

  private static Optional<CardKey> owner(String path) {
    return Arrays.stream(CardKey.values())
        .filter(key -> key.isByName() && path.startsWith(key.path + "."))
        .findFirst();
  }

  /** Gives each key one spelling, so that w, w+ and 24 are the same entry of a table of masses. */
  private static String canonical(String path) {
    Optional<CardKey> owner = owner(path);
    if (owner.isEmpty()) {
      return path.replaceAll("[- ]", "_");
    }
    if (owner.get() == CardKey.PARTICLES || owner.get() == CardKey.PARAMETERS) {
      return path;
    }
    String prefix = owner.get().path + ".";
    String name = path.substring(prefix.length());
    return prefix
        + Particles.STANDARD.all().stream()
            .filter(id -> Particles.STANDARD.name(id).equals(name) || id.toString().equals(name))
            .map(ModelReader::stem)
            .findFirst()
            .orElse(name);
  }

  private static String advice(String path) {
    String section = path.substring(0, path.lastIndexOf('.') + 1);
    String leaf = path.substring(section.length());
    List<String> all = new ArrayList<>();
    for (CardKey key : CardKey.values()) {
      Stream.of(key.section(), key.path)
          .filter(name -> !name.isEmpty() && !all.contains(name))
          .forEach(all::add);
    }
    List<String> siblings =
        all.stream()
            .filter(name -> name.startsWith(section))
            .map(name -> name.substring(section.length()))
            .filter(name -> !name.contains("."))
            .toList();
    // A known key in the wrong section is most often a slip of indentation.
    return all.stream()
        .filter(name -> ("." + name).endsWith("." + path) || ("." + name).endsWith("." + leaf))
        .findFirst()
        .or(() -> WordSuggestions.nearest(leaf, siblings).map(name -> section + name))
        .or(() -> siblings.isEmpty() ? WordSuggestions.nearest(path, all) : Optional.empty())
        .map(name -> "did you mean '" + name + "'?")
        .orElse(
            siblings.isEmpty()
                ? "'cortado init' writes a card with all keys"
                : "the keys here are " + String.join(", ", siblings));
  }
}
