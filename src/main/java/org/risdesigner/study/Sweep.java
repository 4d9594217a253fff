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
public record Sweep(SweepParameter parameter, List<Double> values) {
  /** Checks the values. */
  public Sweep {
    // Adding zero turns −0 into 0.
    values = values.stream().map(value -> value + 0.0).toList();
    if (values.isEmpty()) {
      throw new InvalidValueException(parameter.key(), "needs at least one value");
    }
    values.forEach(parameter::check);
    if (Set.copyOf(values).size() < values.size()) {
      throw new InvalidValueException(parameter.key(), "lists a value twice; keep one");
    }
  }

  /**
   * Reads a list as people type it. A lone comma between digits is a decimal comma, unless the
   * parameter takes only whole numbers.
   */
  public static Sweep parse(SweepParameter parameter, String text) {
    return new Sweep(
        parameter,
        Pattern.compile("[\\s;]+")
            .splitAsStream(text.replaceAll(",(\\s|$)", " "))
            .map(word -> unambiguous(word, parameter))
            .flatMap(
                word ->
                    parameter.isInteger() || NumberText.parse(word).isEmpty()
                        ? Arrays.stream(word.split(","))
                        : Stream.of(word))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    parameter == SweepParameter.PHASE_BITS
                            && word.equalsIgnoreCase(parameter.describe(0))
                        ? "0"
                        : word)
            .map(
                word ->
                    NumberText.parse(word)
                        .orElseThrow(
                            () ->
                                new InvalidValueException(
                                    parameter.key(), "must be a list of numbers, such as 1, 2, 4")))
            .toList());
  }

  /** Writes the list as {@link #parse} reads it. */
  public String text() {
    return values.stream()
        .map(
            value ->
                parameter == SweepParameter.PHASE_BITS && value == 0
                    ? parameter.describe(0)
                    : NumberText.plain(value))
        .collect(Collectors.joining(", "));
  }

  /** Refuses a word such as "1,000", whose comma could mark thousands. */
  private static String unambiguous(String word, SweepParameter parameter) {
    if (word.matches(
        parameter.isInteger() ? "[1-9]\\d{0,2},0\\d\\d" : "[-+−]?[1-9]\\d{0,2},\\d{3}")) {
      throw new InvalidValueException(
          "values",
          "hold "
              + word
              + ", which can be read in two ways. Write numbers without a thousands separator, and"
              + " put spaces between them");
    }
    return word;
  }
}
