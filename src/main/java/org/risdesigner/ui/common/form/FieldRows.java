package org.risdesigner.ui.common.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Vec2;

/**
 * Makes the rows of a form from the table of a record's fields, which gives their labels, units and
 * help.
 */
public record FieldRows<R>(FieldTable<R> table) {
  public static <R> FieldRows<R> of(Class<R> type) {
    return new FieldRows<>(FieldTable.of(type));
  }

  /** Returns the rows of some fields, in this order. */
  public List<Field<R>> only(String... keys) {
    return Stream.of(keys).map(table::field).flatMap(field -> rowsOf(field).stream()).toList();
  }

  /**
   * Returns the rows of all other fields that have a label, so that a new field appears by itself.
   */
  public List<Field<R>> except(String... keys) {
    return table.fields().stream()
        .filter(field -> !field.about().label().isEmpty() && !List.of(keys).contains(field.key()))
        .flatMap(field -> rowsOf(field).stream())
        .toList();
  }

  /**
   * Returns the rows of the other fields, without those of an inline part that has its rows
   * elsewhere.
   */
  public List<Field<R>> except(Class<?> part, String... keys) {
    return except(
        Stream.concat(FieldTable.of(part).fields().stream().map(FieldSpec::key), Stream.of(keys))
            .toArray(String[]::new));
  }

  /** Returns a field's description, for a row that is made by hand. */
  public Key about(String key) {
    return table.field(key).about();
  }

  private List<Field<R>> rowsOf(FieldSpec field) {
    Key about = field.about();
    Function<R, Optional<Object>> read =
        record -> Optional.ofNullable(table.valuesOf(record).get(field.key()));
    BiFunction<R, @Nullable Object, R> write =
        (record, value) -> table.with(record, field.key(), value);
    if (field.type() == Vec2.class) {
      String[] labels = about.label().split("\\|", 2);
      return Field.point(
          labels[0],
          labels[1],
          about.help(),
          record -> (Vec2) read.apply(record).orElseThrow(),
          write::apply);
    }
    return List.of(
        field.optional() || about.mayBeInfinite()
            ? optionalRow(field, read, write)
            : row(field, read.andThen(Optional::orElseThrow), write));
  }

  private Field<R> row(
      FieldSpec field, Function<R, Object> read, BiFunction<R, @Nullable Object, R> write) {
    Key about = field.about();
    if (field.type() == Double.class) {
      return Field.number(
          about.label(),
          about.unit(),
          about.help(),
          record -> (Double) read.apply(record),
          write::apply);
    }
    if (field.type() == Integer.class) {
      return Field.integer(
          about.label(),
          about.unit(),
          about.help(),
          record -> (Integer) read.apply(record),
          write::apply);
    }
    if (field.type() == Long.class) {
      return Field.seed(about.help(), record -> (Long) read.apply(record), write::apply);
    }
    if (field.type() == Boolean.class) {
      return Field.toggle(
          about.label(), about.help(), record -> (Boolean) read.apply(record), write::apply);
    }
    if (field.type() == String.class) {
      return Field.text(
          about.label(), about.help(), record -> (String) read.apply(record), write::apply);
    }
    return Field.choice(
        about.label(),
        about.help(),
        field.choices(),
        KeyedChoice::label,
        record -> (KeyedChoice) read.apply(record),
        write::apply);
  }

  /** A part that may be absent gets a switch, and a number is absent while its text is empty. */
  private Field<R> optionalRow(
      FieldSpec field,
      Function<R, Optional<Object>> read,
      BiFunction<R, @Nullable Object, R> write) {
    Key about = field.about();
    if (field.type().isRecord()) {
      return Field.toggle(
          about.label(),
          about.help(),
          record -> read.apply(record).isPresent(),
          (record, on) ->
              write.apply(
                  record,
                  on ? read.apply(record).orElseGet(FieldTable.of(field.type())::create) : null));
    }
    Field<R> present = row(field, read.andThen(Optional::orElseThrow), write);
    Object absent = field.optional() ? null : Double.POSITIVE_INFINITY;
    return present.withAccessors(
        record ->
            Objects.equals(read.apply(record).orElse(null), absent)
                ? about.ifAbsent()
                : present.read().apply(record),
        (record, text) ->
            text.isBlank() || text.strip().equalsIgnoreCase(about.ifAbsent())
                ? write.apply(record, absent)
                : present.write().apply(record, text));
  }
}
