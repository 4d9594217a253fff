package org.risdesigner.io.json;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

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
        Comparator.comparingInt(
            other ->
                other.startsWith(typed)
                    ? 0
                    : LevenshteinDistance.getDefaultInstance().apply(typed, other)));
  }
}
