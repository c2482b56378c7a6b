package org.cortado.generator.card;

import java.util.List;

/** A piece of YAML that remembers where it stood, such as "run.yaml, line 3" or "--set". */
sealed interface Node {
  String where();

  /** A scalar, untyped; empty if a key has no value. */
  record Text(String text, String where) implements Node {}

  /** A sequence. */
  record Items(List<Node> items, String where) implements Node {}

  /** A mapping, in the order written and with any repeated key still in it. */
  record Table(List<Entry> entries, String where) implements Node {}

  /** One key of a mapping. */
  record Entry(Text key, Node value) {}
}
