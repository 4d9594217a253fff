package org.risdesigner.ui.common.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * One row of a form over an immutable S. Every value is read and written as text. Empty text means
 * that the selected items have different values.
 *
 * @param write throws {@link InvalidInputException} for text that it refuses
 */
public record Field<S>(
    Editor editor,
    @With String label,
    @With String unit,
    String help,
    List<String> options,
    Function<S, String> read,
    BiFunction<S, String, S> write) {
  /** How a field is shown. */
  public enum Editor {
    HEADING,
    /** A heading whose fields are hidden until it is clicked. */
    FOLD,
    TEXT,
    CHOICE,
    TOGGLE
  }

  /** Creates the title of a group of fields. */
  public static <S> Field<S> heading(String label) {
    return new Field<>(
        Editor.HEADING, label, "", "", List.of(), value -> "", (value, text) -> value);
  }

  /** Creates the title of a group of fields that few people need. */
  public static <S> Field<S> fold(String label, String help) {
    return new Field<>(
        Editor.FOLD, label, "", help, List.of(), value -> "", (value, text) -> value);
  }

  /** Creates a field for a line of text. */
  public static <S> Field<S> text(
      String label, String help, Function<S, String> read, BiFunction<S, String, S> write) {
    return new Field<>(
        Editor.TEXT,
        label,
        "",
        help,
        List.of(),
        read,
        (value, text) -> write.apply(value, text.strip()));
  }

  /** Creates a field for a number, with a decimal point or comma. */
  public static <S> Field<S> number(
      String label,
      String unit,
      String help,
      ToDoubleFunction<S> read,
      BiFunction<S, Double, S> write) {
    return new Field<>(
        Editor.TEXT,
        label,
        unit,
        help,
        List.of(),
        value -> NumberText.plain(read.applyAsDouble(value)),
        (value, text) -> write.apply(value, parse(label, text)));
  }

  /**
   * Creates a field for a number that may be absent. It then shows {@code absent}, and clearing it
   * makes it so.
   */
  public static <S> Field<S> optionalNumber(
      String label,
      String unit,
      String help,
      String absent,
      Function<S, @Nullable Double> read,
      BiFunction<S, @Nullable Double, S> write) {
    return new Field<>(
        Editor.TEXT,
        label,
        unit,
        help,
        List.of(),
        value -> Optional.ofNullable(read.apply(value)).map(NumberText::plain).orElse(absent),
        (value, text) ->
            write.apply(
                value, text.isBlank() || text.strip().equals(absent) ? null : parse(label, text)));
  }

  /** Reads a typed number. The program itself writes "3,200" for thousands, so that is refused. */
  private static double parse(String label, String text) {
    refuseThousandsMark(label, text, ",");
    return NumberText.parse(text)
        .orElseThrow(() -> new InvalidValueException(label, "must be a number, such as 2.5"));
  }

  private static void refuseThousandsMark(String label, String text, String mark) {
    String number = text.strip();
    if (number.matches("[-+−]?[1-9]\\d{0,2}[" + mark + "]\\d{3}")) {
      throw new InvalidValueException(
          label,
          "could be "
              + number.replace(mark, "")
              + " or "
              + NumberText.plain(NumberText.parse(number).orElseThrow())
              + ". Type the one that you mean");
    }
  }

  /** Creates a field for a whole number. */
  public static <S> Field<S> integer(
      String label,
      String unit,
      String help,
      ToIntFunction<S> read,
      BiFunction<S, Integer, S> write) {
    Field<S> field =
        number(
            label,
            unit,
            help,
            read::applyAsInt,
            (value, number) -> {
              if (number != number.intValue()) {
                throw new InvalidValueException(
                    label, "must be a whole number of at most nine digits");
              }
              return write.apply(value, number.intValue());
            });
    return field.withAccessors(
        field.read,
        (value, text) -> {
          refuseThousandsMark(label, text, ".");
          return field.write.apply(value, text);
        });
  }

  /** Creates a field for a seed, whose digits a double could not hold. */
  public static <S> Field<S> seed(
      String help, ToLongFunction<S> read, BiFunction<S, Long, S> write) {
    return text(
        "Seed",
        help,
        value -> Long.toString(read.applyAsLong(value)),
        (value, text) -> {
          if (!text.matches("[+-]?\\d{1,18}")) {
            throw new InvalidValueException("Seed", "must be a whole number of at most 18 digits");
          }
          return write.apply(value, Long.parseLong(text));
        });
  }

  /** Creates a field for one of a few choices, whose names differ. */
  public static <S, C> Field<S> choice(
      String label,
      String help,
      List<C> choices,
      Function<C, String> name,
      Function<S, C> read,
      BiFunction<S, C, S> write) {
    List<String> options = choices.stream().map(name).toList();
    return new Field<>(
        Editor.CHOICE,
        label,
        "",
        help,
        options,
        read.andThen(name),
        (value, text) -> write.apply(value, choices.get(options.indexOf(text))));
  }

  /** Creates a field for yes or no. */
  public static <S> Field<S> toggle(
      String label, String help, Predicate<S> read, BiFunction<S, Boolean, S> write) {
    return new Field<>(
        Editor.TOGGLE,
        label,
        "",
        help,
        List.of(),
        value -> String.valueOf(read.test(value)),
        (value, text) -> write.apply(value, Boolean.valueOf(text)));
  }

  /** Creates the two fields of a point or a size, in metres. */
  public static <S> List<Field<S>> point(
      String first,
      String second,
      String help,
      Function<S, Vec2> read,
      BiFunction<S, Vec2, S> write) {
    return within(
        read,
        write,
        List.of(
            number(first, "m", help, Vec2::x, (at, x) -> new Vec2(x, at.y())),
            number(second, "m", help, Vec2::y, (at, y) -> new Vec2(at.x(), y))));
  }

  /** Adapts fields that edit a part P so that they edit the whole W that contains it. */
  public static <W, P> List<Field<W>> within(
      Function<W, P> part, BiFunction<W, P, W> withPart, List<Field<P>> fields) {
    return fields.stream()
        .map(
            field ->
                field.<W>withAccessors(
                    part.andThen(field.read),
                    (whole, text) ->
                        withPart.apply(whole, field.write.apply(part.apply(whole), text))))
        .toList();
  }

  /** Returns a field that looks the same but uses other functions to read and write its value. */
  public <W> Field<W> withAccessors(
      Function<W, String> newRead, BiFunction<W, String, W> newWrite) {
    return new Field<>(editor, label, unit, help, options, newRead, newWrite);
  }

  /** Returns the id of the field's control, such as "field-sinr-target". */
  String id() {
    return "field-" + label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }
}
