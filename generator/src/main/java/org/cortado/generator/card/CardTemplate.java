package org.cortado.generator.card;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The card of {@code cortado init}: every key explained, and all but the user's commented out. */
final class CardTemplate {
  private static final String HEAD =
      """
      # A run card for Cortado. Run it with: cortado generate THIS_FILE
      # Lines that start with # show the defaults; remove the # to change one.
      """;

  private final CardSettings settings;
  private final RunCard card;
  private final StringBuilder text = new StringBuilder(HEAD);

  CardTemplate(CardSettings settings, RunCard card) {
    this.settings = settings;
    this.card = card;
  }

  String write() {
    String section = "";
    for (CardKey key : CardKey.values()) {
      boolean top = key.section().isEmpty();
      if (!top && !key.section().equals(section)) {
        text.append('\n').append(key.section()).append(":\n");
      }
      section = top ? key.path : key.section();
      String indent = top ? "" : "  ";
      text.append(top ? "\n" : "");
      text.append(indent).append("## ").append(key.description).append('\n');
      text.append(indent).append("## Values: ").append(key.range).append('\n');
      if (!CardKey.below(key.path).isEmpty()) {
        text.append(key.path).append(isSwitchedOff(key) ? ": off\n" : ":\n");
      } else if (key == CardKey.CUTS) {
        cuts();
      } else if (key.isByName()) {
        byName(key, indent);
      } else {
        Optional<Setting> value = settings.find(key);
        boolean active = value.filter(Setting::isFromUser).isPresent() && isInForce(key);
        line(indent, active, key, value.map(v -> YamlText.of(v.node())).orElse(""));
      }
    }
    return text.toString();
  }

  private boolean isSwitchedOff(CardKey section) {
    return settings.find(section).filter(Setting::isFromUser).isPresent()
        && !settings.isOn(section);
  }

  /**
   * Whether a key has any effect. It has none if a later key replaces it or switches its section
   * off.
   */
  private boolean isInForce(CardKey key) {
    if (key == CardKey.FERMI_CONSTANT || key == CardKey.ALPHA_INVERSE) {
      return card.fermiConstant().isPresent() == (key == CardKey.FERMI_CONSTANT);
    }
    return CardKey.at(key.section()).filter(this::isSwitchedOff).isEmpty();
  }

  private void cuts() {
    boolean active = settings.get(CardKey.CUTS).isFromUser();
    List<String> lines = card.cuts().lines();
    line("", active, CardKey.CUTS, lines.isEmpty() ? "[]" : "");
    lines.forEach(
        cut -> text.append(active ? "" : "#").append("  - " + YamlText.scalar(cut) + "\n"));
  }

  /**
   * Writes a table by particle name. If the user set entries, only they are shown, since the rest
   * need not be repeated.
   */
  private void byName(CardKey key, String indent) {
    List<Map.Entry<String, Setting>> all = List.copyOf(settings.byName(key).entrySet());
    List<Map.Entry<String, Setting>> own =
        all.stream().filter(entry -> entry.getValue().isFromUser()).toList();
    String table =
        YamlText.table(
            own.isEmpty() ? all : own,
            e -> e.getKey() + ": " + value(key, e.getKey(), e.getValue()));
    line(indent, !own.isEmpty(), key, table);
  }

  /**
   * The text of one entry. A light quark's mass is shown as 0, so that removing the # changes
   * nothing.
   */
  private String value(CardKey key, String name, Setting setting) {
    boolean massless =
        key == CardKey.MASS
            && ModelReader.MASSIVE.stream()
                .anyMatch(id -> ModelReader.stem(id).equals(name) && card.model().mass(id) == 0);
    return massless ? "0" : YamlText.inner(setting.node());
  }

  private void line(String indent, boolean active, CardKey key, String value) {
    text.append(indent).append(active ? "" : "#").append(key.leaf()).append(':');
    text.append(value.isEmpty() ? "" : " ").append(value).append('\n');
  }
}
