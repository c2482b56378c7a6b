package org.cortado.generator.card;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes values so that YAML reads the same text back. */
final class YamlText {
  private YamlText() {}

  /** Quotes, if need be, a value that stands alone on its line. */
  static String scalar(String text) {
    return text.matches("\\w[\\w .,()\\[\\]{}<>=+*/^~|$-]*") ? text : quoted(text);
  }

  /** Quotes, if need be, a value inside brackets or braces, where commas separate items. */
  static String item(String text) {
    return text.matches("-?\\w[\\w .()<>=+*/^~-]*") ? text : quoted(text);
  }

  static <T> String list(Collection<T> items, Function<T, String> yaml) {
    return items.stream().map(yaml).collect(Collectors.joining(", ", "[", "]"));
  }

  static <T> String table(Collection<T> entries, Function<T, String> yaml) {
    return entries.stream().map(yaml).collect(Collectors.joining(", ", "{", "}"));
  }

  /** Writes a node on one line. */
  static String of(YamlNode node) {
    return node instanceof YamlNode.Text text ? scalar(text.text()) : inner(node);
  }

  /** Writes a node that stands inside brackets or braces. */
  static String inner(YamlNode node) {
    if (node instanceof YamlNode.Items list) {
      return list(list.items(), YamlText::inner);
    }
    if (node instanceof YamlNode.Mapping table) {
      return table(table.entries(), entry -> inner(entry.key()) + ": " + inner(entry.value()));
    }
    return item(((YamlNode.Text) node).text());
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
