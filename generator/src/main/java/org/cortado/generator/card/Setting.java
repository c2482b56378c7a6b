package org.cortado.generator.card;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ProcessException;
import org.cortado.processes.syntax.WordSuggestions;

/**
 * The value of one key, read as the type that the key needs. Errors name the key and its line.
 *
 * @param layer 0 for the defaults, 1 for the preset, and higher for each source of the user's
 */
record Setting(String path, YamlNode node, int layer) {
  static final int PRESET_LAYER = 1;

  private static final Set<String> YES = Set.of("true", "yes", "on");
  private static final Set<String> NO = Set.of("false", "no", "off", "none");

  boolean isFromUser() {
    return layer > PRESET_LAYER;
  }

  BadInputException error(String message) {
    String key = node.where().equals("--" + path) ? "" : path + ": ";
    return new BadInputException(node.where() + ": " + key + message);
  }

  /**
   * Runs a step that uses this setting, and adds the key and line to the message of any bad input.
   */
  <T> T blame(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException | ProcessException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  <T> T parse(Function<String, T> parser) {
    String text = text();
    return blame(() -> parser.apply(text));
  }

  String text() {
    if (!(node instanceof YamlNode.Text scalar)) {
      throw error("one value belongs here, not a list or a table");
    }
    if (scalar.text().isEmpty()) {
      throw error("the value is missing; give one or remove the line");
    }
    return scalar.text();
  }

  /** The text in lower case, with underscores and spaces turned into hyphens. */
  String word() {
    return text().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
  }

  boolean is(String word) {
    return node instanceof YamlNode.Text && word().equals(word);
  }

  boolean isOff() {
    return node instanceof YamlNode.Text && NO.contains(word());
  }

  boolean flag() {
    if (!YES.contains(word()) && !isOff()) {
      throw error("'" + text() + "' is neither true (on) nor false (off)");
    }
    return !isOff();
  }

  String choice(List<String> words) {
    if (!words.contains(word())) {
      throw error("unknown value '" + text() + "'; " + WordSuggestions.advice(word(), words));
    }
    return word();
  }

  boolean isNumeric() {
    return word().matches("[-+.]?\\d.*");
  }

  /**
   * Returns the value, which must be one of the words. The error says that a number is allowed too.
   */
  String wordOrNumber(String... words) {
    if (!List.of(words).contains(word())) {
      throw error(
          "unknown value '%s'; write %s or a number".formatted(text(), String.join(", ", words)));
    }
    return word();
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Setting::spelling).toList();
    return type.getEnumConstants()[words.indexOf(choice(words))];
  }

  static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double number(double least, double most) {
    return within(parse(NumberText::real), least, most, "");
  }

  double energy(double least, double most) {
    return within(parse(NumberText::energy), least, most, " GeV");
  }

  long count(long least, long most) {
    long count = parse(NumberText::count);
    if (count < least || count > most) {
      throw error(text() + " is out of range; use " + least + " to " + most);
    }
    return count;
  }

  private double within(double number, double least, double most, String unit) {
    if (number < least || number > most) {
      throw error(
          "%s is out of range; use %s to %s%s"
              .formatted(text(), NumberText.text(least), NumberText.text(most), unit));
    }
    return number;
  }

  /** The items of a list; a single value is a list of one. */
  List<Setting> items() {
    return node instanceof YamlNode.Items list
        ? list.items().stream().map(item -> new Setting(path, item, layer)).toList()
        : List.of(this);
  }
}
