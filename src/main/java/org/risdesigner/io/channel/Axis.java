package org.risdesigner.io.channel;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.KeyedChoice;

/** What one dimension of a channel array counts. */
public enum Axis implements KeyedChoice {
  STATION,
  ANTENNA,
  PANEL,
  ELEMENT,
  USER,
  REALISATION,
  SUBBAND;

  /** Reads names that are separated by commas or spaces. */
  public static List<Axis> listOf(String text) {
    List<Axis> axes =
        Stream.of(text.strip().split("[,\\s]+", -1))
            .filter(word -> !word.isEmpty())
            .map(Axis::named)
            .toList();
    if (axes.stream().distinct().count() < axes.size()) {
      throw new InvalidValueException("", "must name each axis only once");
    }
    return axes;
  }

  private static Axis named(String word) {
    String plain =
        word.toLowerCase(Locale.ROOT)
            .replaceAll("s$", "")
            .replace("subcarrier", "subband")
            .replace("realization", "realisation");
    return Stream.of(values())
        .filter(axis -> axis.key().equals(plain))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "",
                    "must name axes among "
                        + textOf(List.of(values())).replace(",", ", ")
                        + ", not \""
                        + word
                        + "\""));
  }

  /** Writes axes as {@link #listOf} reads them. */
  public static String textOf(List<Axis> axes) {
    return axes.stream().map(Axis::key).collect(Collectors.joining(","));
  }
}
