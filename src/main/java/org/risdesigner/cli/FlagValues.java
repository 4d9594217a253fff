package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.text.NumberText;

/** Applies a flag's value, if it was given, and names the flag when the value is refused. */
final class FlagValues {
  private FlagValues() {}

  static <T, V> T apply(T target, String flag, @Nullable V value, BiFunction<T, V, T> change) {
    try {
      return value == null ? target : change.apply(target, value);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(flag + " " + e.problem() + ".", e);
    }
  }

  /** Applies a flag whose value is a number. */
  static <T> T applyNumber(
      T target, String flag, @Nullable String text, BiFunction<T, Double, T> change) {
    return apply(target, flag, text, (before, value) -> change.apply(before, number(value)));
  }

  /** Reads a flag whose value is one of some choices. */
  static <E extends KeyedChoice> Optional<E> choice(
      String flag, @Nullable String text, E[] choices) {
    return apply(
        Optional.empty(),
        flag,
        text,
        (none, key) -> Optional.of(KeyedChoice.parse("", key, List.of(choices))));
  }

  /** Runs a check, and puts the file's name before any error message. */
  static void inFile(Path file, Runnable check) {
    try {
      check.run();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Returns a flag's value if it is within a range. */
  static int range(String flag, int value, int min, int max) {
    if (value < min || value > max) {
      throw new InvalidInputException(
          flag + " must be from " + min + " to " + max + ", not " + value + ".");
    }
    return value;
  }

  /**
   * Finds the item with exactly this name. Failing that, finds one with this id, or with this name
   * when letter case and spaces are ignored.
   */
  static <T extends Item> T named(String name, List<T> items) {
    return Stream.concat(
            items.stream().filter(item -> item.name().equals(name)),
            items.stream()
                .filter(
                    item ->
                        item.id().equals(name)
                            || item.name()
                                .replace(" ", "")
                                .equalsIgnoreCase(name.replace(" ", ""))))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "",
                    items.isEmpty()
                        ? "has nothing to choose from in this scenario"
                        : "must be one of "
                            + items.stream().map(Item::name).collect(Collectors.joining(", "))
                            + ", not \""
                            + name
                            + "\""));
  }

  /** Reads a number with a decimal point or comma. */
  static double number(String text) {
    return NumberText.parse(text)
        .orElseThrow(() -> new InvalidValueException("", "must be a number, not \"" + text + "\""));
  }

  static <E extends KeyedChoice> E choice(String text, E[] choices) {
    return KeyedChoice.parse("", text, List.of(choices));
  }
}
