package org.cortado.pdf.internal.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests the name that a typing mistake was meant to be. */
final class SetNameSuggestions {
  private SetNameSuggestions() {}

  static Optional<String> nearest(String typed, Collection<String> names) {
    return names.stream()
        .filter(name -> distance(typed, name) <= 2)
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /** The Levenshtein distance, ignoring case. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] above = row.clone();
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
        } else {
          int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
          row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
        }
      }
    }
    return row[b.length()];
  }
}
