package org.risdesigner.scenario;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A choice that files and flags spell in lower case with hyphens, such as {@code no-ris}. */
public interface KeyedChoice {
  /** Returns the constant's name, as every enum does. */
  String name();

  /** Returns the spelling in files and flags. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what the window calls it. */
  default String label() {
    return capitalised(key().replace('-', ' '));
  }

  /** Returns a text with its first letter in upper case. */
  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /**
   * Finds the choice with this spelling, in any letter case. If there is none, the exception lists
   * the valid spellings.
   */
  static <E extends KeyedChoice> E parse(String key, String text, List<E> choices) {
    return choices.stream()
        .filter(choice -> choice.key().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    key,
                    "must be one of "
                        + choices.stream().map(KeyedChoice::key).collect(Collectors.joining(", "))
                        + ", not \""
                        + text
                        + "\""));
  }
}
