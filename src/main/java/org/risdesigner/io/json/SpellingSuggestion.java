package org.risdesigner.io.json;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a misspelt word was meant to be. */
final class SpellingSuggestion {
  private SpellingSuggestion() {}

  /**
   * Returns the known word with the smallest edit distance, preferring one that begins with the
   * given word.
   */
  static String nearest(String word, List<String> known) {
    String typed = word.substring(0, Math.min(word.length(), 100)).toLowerCase(Locale.ROOT);
    return Collections.min(
        known,
        Comparator.comparingInt(other -> other.startsWith(typed) ? 0 : distance(typed, other)));
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
