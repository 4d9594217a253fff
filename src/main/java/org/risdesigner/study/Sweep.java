package org.risdesigner.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.text.NumberText;

/** The values that one quantity takes in turn. */
public record Sweep(SweepParameter what, List<Double> values) {
  /** Checks the values. */
  public Sweep {
    // Adding zero turns −0 into 0.
    values = values.stream().map(value -> value + 0.0).toList();
    if (values.isEmpty()) {
      throw new InvalidValueException(what.key(), "needs at least one value");
    }
    values.forEach(what::check);
    if (Set.copyOf(values).size() < values.size()) {
      throw new InvalidValueException(what.key(), "lists a value twice; keep one");
    }
  }

  /**
   * Reads a list as people type it. A lone comma between digits is a decimal comma, unless the
   * parameter takes only whole numbers.
   */
  public static Sweep parse(SweepParameter what, String text) {
    return new Sweep(
        what,
        Pattern.compile("[\\s;]+")
            .splitAsStream(text.replaceAll(",(\\s|$)", " "))
            .flatMap(
                word ->
                    what.whole() || NumberText.parse(word).isEmpty()
                        ? Arrays.stream(word.split(","))
                        : Stream.of(word))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    what == SweepParameter.PHASE_BITS && word.equalsIgnoreCase(what.describe(0))
                        ? "0"
                        : word)
            .map(
                word ->
                    NumberText.parse(word)
                        .orElseThrow(
                            () ->
                                new InvalidValueException(
                                    what.key(), "must be a list of numbers, such as 1, 2, 4")))
            .toList());
  }

  /** Writes the list as {@link #parse} reads it. */
  public String text() {
    return values.stream()
        .map(
            value ->
                what == SweepParameter.PHASE_BITS && value == 0
                    ? what.describe(0)
                    : NumberText.plain(value))
        .collect(Collectors.joining(", "));
  }
}
