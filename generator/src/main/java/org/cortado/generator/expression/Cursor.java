package org.cortado.generator.expression;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;
import org.cortado.processes.syntax.WordSuggestions;

/** A place in the user's text, with the means to step over tokens and to point at a mistake. */
final class Cursor {
  static final int MAX_LENGTH = 1000;

  private static final Pattern WORD = Pattern.compile("s-hat\\b|[a-z][a-z0-9_]*");

  private final String what;
  private final String text;
  private final String folded;
  private int position;

  /** Reads a text; messages call it {@code what}. */
  Cursor(String what, String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "the "
              + what
              + " '"
              + text.substring(0, 40)
              + "...' is longer than "
              + MAX_LENGTH
              + " characters; shorten it");
    }
    this.what = what;
    this.text = text;
    // Case is folded one character at a time, so that columns do not shift. Text copied from a
    // paper may hold a Unicode minus sign.
    char[] letters = text.replace('\u2212', '-').replace('\u00a0', ' ').toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    folded = new String(letters);
  }

  /** The place of the next token. */
  int place() {
    while (position < folded.length() && Character.isWhitespace(folded.charAt(position))) {
      position++;
    }
    return position;
  }

  void backTo(int place) {
    position = place;
  }

  boolean atEnd() {
    return place() == folded.length();
  }

  boolean sees(String symbol) {
    return folded.startsWith(symbol, place());
  }

  boolean skip(String symbol) {
    boolean there = sees(symbol);
    position += there ? symbol.length() : 0;
    return there;
  }

  void expect(String symbol) {
    if (!skip(symbol)) {
      throw error(place(), "expected '" + symbol + "'");
    }
  }

  /** Steps over a match and returns it, in lower case; empty if there is none. */
  String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(folded).region(place(), folded.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }

  /** The next name, without the underscores of spellings such as m_Z. */
  String word() {
    return take(WORD).replace("_", "").replace("-", "");
  }

  boolean skipWord(String word) {
    int start = place();
    boolean there = word().equals(word);
    position = there ? position : start;
    return there;
  }

  BadInputException error(int place, String problem) {
    String where = place >= text.length() ? "at its end" : "at column " + (place + 1);
    return new BadInputException("in the " + what + " '" + text + "', " + where + ": " + problem);
  }

  BadInputException unknown(int place, String kind, String name, Collection<String> known) {
    // Among equally close names, one with the same first letter is the likelier.
    List<String> sorted =
        known.stream()
            .sorted(
                Comparator.<String, Boolean>comparing(other -> other.charAt(0) != name.charAt(0))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    String hint = known.isEmpty() ? "" : "; " + WordSuggestions.advice(name, sorted);
    return error(place, "unknown " + kind + " '" + name + "'" + hint);
  }
}
