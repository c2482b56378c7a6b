package org.cortado.lhe.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A resolved run card, cut at its top-level keys. The values stay text, and comments are dropped.
 */
public final class CardKeys {
  private static final Pattern KEY = Pattern.compile("([\\w.]+)\\s*:(.*)");

  /** The lines of each key, starting with its own. */
  private final Map<String, List<String>> blocks = new LinkedHashMap<>();

  public CardKeys(String card) {
    String key = "";
    for (String line : card.lines().toList()) {
      Matcher start = KEY.matcher(line);
      key = start.matches() ? start.group(1) : key;
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        blocks.computeIfAbsent(key, unused -> new ArrayList<>()).add(line.stripTrailing());
      }
    }
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(blocks.keySet());
  }

  /** The lines of a key; empty if the card lacks the key. */
  public List<String> lines(String key) {
    return List.copyOf(blocks.getOrDefault(key, List.of()));
  }

  /** The text after a key's colon, on the same line; empty if the card lacks the key. */
  public String value(String key) {
    return lines(key).stream()
        .findFirst()
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .orElse("");
  }
}
