package org.cortado.processes.syntax;

import java.util.Collection;
import java.util.Optional;

/** Helps with text as people type or paste it. */
public final class Spelling {
  private Spelling() {}

  /** Replaces a word processor's spaces, quotes, dashes and signs by their ASCII forms. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\u2018', '\u2019', '\u201a' -> plain.append('\'');
        case '\u201c', '\u201d', '\u201e' -> plain.append('"');
        case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212', '\u207b' ->
            plain.append('-');
        case '\u207a' -> plain.append('+');
        case '\u02dc', '\u223c' -> plain.append('~');
        case '\u2192', '\u27f6' -> plain.append('>');
        case '\u2264' -> plain.append("<=");
        case '\u2265' -> plain.append(">=");
        default -> {
          if (c >= '\uff01' && c <= '\uff5e') {
            // The full-width forms of East Asian keyboards, in the order of ASCII.
            plain.append((char) (c - '\uff01' + '!'));
          } else if (Character.getType(c) != Character.FORMAT) {
            // Format characters, such as a byte-order mark, are invisible and are dropped.
            plain.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
          }
        }
      }
    }
    return plain.toString();
  }

  /** The first of the candidates that are closest to the word, unless none is like it. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    Optional<String> best = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int distance = distance(word, candidate);
      boolean alike =
          distance <= Math.max(1, word.length() / 3)
              || (word.length() > 2 && candidate.contains(word))
              || (candidate.length() > 2 && word.contains(candidate));
      if (alike && distance < least) {
        best = Optional.of(candidate);
        least = distance;
      }
    }
    return best;
  }

  /** The end of a message on an unknown word: the nearest candidate, or else all of them. */
  public static String advice(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .map(near -> "did you mean '" + near + "'?")
        .orElseGet(() -> "choose from " + String.join(", ", candidates));
  }

  /** Insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
