package org.cortado.generator.card;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;

/** Compares two resolved cards key by key, without resolving them again. */
public final class CardDifference {
  private static final String NOT_SET = "not set";

  /** The keys whose entries are compared one by one, so that a message names just one. */
  private static final Set<String> BY_ENTRY =
      Set.of("model.mass", "model.width", "model.parameters");

  private CardDifference() {}

  /**
   * Describes the first key whose value differs between a stored card and the present one.
   *
   * @param free says which dotted keys may differ
   */
  public static Optional<String> first(
      String storedYaml, String presentYaml, Predicate<String> free) {
    Map<String, String> here = byKey(presentYaml);
    Map<String, String> there;
    try {
      there = byKey(storedYaml);
    } catch (BadInputException unreadable) {
      return Optional.of("its card cannot be read");
    }
    return Stream.concat(here.keySet().stream(), there.keySet().stream())
        .filter(key -> !free.test(key) && !Objects.equals(there.get(key), here.get(key)))
        .findFirst()
        .map(
            key ->
                "'%s' is %s there, and %s here"
                    .formatted(
                        key, there.getOrDefault(key, NOT_SET), here.getOrDefault(key, NOT_SET)));
  }

  private static Map<String, String> byKey(String yaml) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten("", YamlReader.value(yaml, "the card"), values);
    return values;
  }

  private static void flatten(String key, YamlNode node, Map<String, String> values) {
    if (node instanceof YamlNode.Mapping mapping
        && (!key.contains(".") || BY_ENTRY.contains(key))) {
      for (YamlNode.MappingEntry entry : mapping.entries()) {
        flatten((key.isEmpty() ? "" : key + ".") + entry.key().text(), entry.value(), values);
      }
    } else {
      values.put(key, text(node));
    }
  }

  private static String text(YamlNode node) {
    if (node instanceof YamlNode.Items list) {
      return list.items().stream()
          .map(CardDifference::text)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof YamlNode.Mapping mapping) {
      return mapping.entries().stream()
          .map(entry -> entry.key().text() + ": " + text(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return ((YamlNode.Text) node).text();
  }
}
