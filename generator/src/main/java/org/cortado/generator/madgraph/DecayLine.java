package org.cortado.generator.madgraph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One decay of a MadSpin card, with the names as they are written.
 *
 * @param nested the decays of its products
 * @param tag the text after {@code @}; decays with the same tag go together, and those without with
 *     any
 */
record DecayLine(
    SourceLine source, String parent, List<String> products, List<DecayLine> nested, String tag) {
  private static final Pattern TOKEN = Pattern.compile("[(),>]|[^\\s(),>]+");

  /** The one vertex of a decay meets these limits. */
  private static final String IDLE_LIMITS = "\\b(qcd\\s*<?=\\s*\\d+|qed\\s*<?=\\s*[1-9]\\d*)";

  private static final int MAX_LENGTH = 1000;

  static DecayLine of(SourceLine line) {
    if (line.text().length() > MAX_LENGTH) {
      throw line.error("a decay has at most " + MAX_LENGTH + " characters");
    }
    String[] parts = line.text().toLowerCase(Locale.ROOT).substring("decay".length()).split("@", 2);
    if (parts[0].replaceAll(IDLE_LIMITS, "").matches(".*[=/${\\[].*")) {
      throw line.error(
          "a MadSpin decay can be imported only without conditions and polarisations; remove them");
    }
    Deque<String> tokens = new ArrayDeque<>();
    TOKEN
        .matcher(parts[0].replaceAll(IDLE_LIMITS, ""))
        .results()
        .forEach(token -> tokens.add(token.group()));
    DecayLine decay = read(line, tokens, true, parts.length > 1 ? parts[1].strip() : "");
    if (!tokens.isEmpty()) {
      throw misspelt(line);
    }
    return decay;
  }

  private static DecayLine read(
      SourceLine line, Deque<String> tokens, boolean mayNest, String tag) {
    if (accept(tokens, "(")) {
      DecayLine inner = read(line, tokens, true, tag);
      if (!accept(tokens, ")")) {
        throw misspelt(line);
      }
      return inner;
    }
    List<String> parent = names(tokens);
    if (parent.size() != 1 || !accept(tokens, ">")) {
      throw misspelt(line);
    }
    List<String> products = names(tokens);
    if (products.size() != 2) {
      throw line.error(
          "MadSpin decays into two particles at a time; nest the decays, as in t > w+ b, w+ > e+ ve");
    }
    List<DecayLine> nested = new ArrayList<>();
    while (mayNest && accept(tokens, ",")) {
      nested.add(read(line, tokens, false, tag));
    }
    return new DecayLine(line, parent.get(0), products, nested, tag);
  }

  private static List<String> names(Deque<String> tokens) {
    List<String> names = new ArrayList<>();
    while (!tokens.isEmpty() && !tokens.element().matches("[(),>]")) {
      names.add(tokens.remove());
    }
    return names;
  }

  private static boolean accept(Deque<String> tokens, String sign) {
    return sign.equals(tokens.peek()) && tokens.remove(sign);
  }

  private static RuntimeException misspelt(SourceLine line) {
    return line.error("write a decay as in decay t > w+ b, w+ > e+ ve");
  }
}
