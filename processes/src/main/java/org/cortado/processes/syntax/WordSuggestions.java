package org.cortado.processes.syntax;

import java.util.Collection;
import java.util.Optional;

/** Guesses which word was meant by a mistyped one. */
public final class WordSuggestions {
  private WordSuggestions() {}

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

  /**
   * The edit distance: the fewest insertions, deletions, changes and swaps of neighbours that turn
   * one word into the other.
   */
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
