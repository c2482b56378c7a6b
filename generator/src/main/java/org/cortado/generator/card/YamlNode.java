package org.cortado.generator.card;

import java.util.List;

/** A piece of YAML that remembers where it stood, such as "run.yaml, line 3" or "--set". */
sealed interface YamlNode {
  String where();

  /** A scalar, untyped; empty if a key has no value. */
  record Text(String text, String where) implements YamlNode {}

  /** A sequence. */
  record Items(List<YamlNode> items, String where) implements YamlNode {}

  /** A mapping, in the order written and with any repeated key still in it. */
  record Mapping(List<MappingEntry> entries, String where) implements YamlNode {}

  /** One key of a mapping. */
  record MappingEntry(Text key, YamlNode value) {}
}
