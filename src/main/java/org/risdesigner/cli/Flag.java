package org.risdesigner.cli;
import java.nio.file.Path;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Keyed;
import org.risdesigner.scenario.Numbers;

/** Applies a flag's value, if it was given, and names the flag when the value is refused. */
final class Flag {
  private Flag() {}

  static <T, V> T apply(T target, String flag, @Nullable V value, BiFunction<T, V, T> change) {
    try {
      return value == null ? target : change.apply(target, value);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(flag + " " + e.problem() + ".", e);
    }
  }

  /** Runs a check, and names the file in what it refuses. */
static void inFile(Path file, Runnable check) {
  try { check.run(); } catch (InvalidInputException e) { throw new InvalidInputException(file + ": " + e.getMessage(), e); }
}

/** Reads a number with a decimal point or comma. */
  static double number(String text) {
    return Numbers.parse(text)
        .orElseThrow(() -> new InvalidValueException("", "must be a number, not \"" + text + "\""));
  }

  static <E extends Keyed> E choice(String text, E[] choices) {
    return Keyed.parse("", text, List.of(choices));
  }
}
