package org.risdesigner.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.KeyedChoice;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The flags that override fields. Their names, bounds, defaults and help come from the table of
 * fields.
 */
final class FieldFlags {
  private final Map<FieldSpec, OptionSpec> options = new LinkedHashMap<>();

  /** Takes those of some fields that have a flag. */
  FieldFlags(Stream<FieldSpec> fields) {
    fields
        .filter(field -> !field.about().flag().isEmpty())
        .forEach(field -> options.put(field, optionOf(field)));
  }

  /** Returns the fields of some kinds of record. */
  static Stream<FieldSpec> fieldsOf(Class<?>... types) {
    return Stream.of(types).flatMap(type -> FieldTable.of(type).fields().stream());
  }

  void addTo(CommandSpec command) {
    options.values().forEach(command::addOption);
  }

  /** Returns the record with the value of each of its flags that was given. */
  <R> R apply(R stored, Class<R> type) {
    return applyExcept(stored, type, "");
  }

  /** Applies the flags of all fields but one. */
  <R> R applyExcept(R stored, Class<R> type, String key) {
    FieldTable<R> table = FieldTable.of(type);
    R record = stored;
    for (FieldSpec field : table.fields()) {
      record =
          FlagValues.apply(
              record,
              field.about().flag(),
              text(field).filter(given -> !field.key().equals(key)).orElse(null),
              (before, text) ->
                  table.with(before, field.key(), field.parse(text, Methods.choicesOf(field))));
    }
    return record;
  }

  /** Returns the checked value of a field's flag, if that was given. */
  <V> Optional<V> value(FieldSpec field, Class<V> type) {
    return FlagValues.apply(
        Optional.empty(),
        field.about().flag(),
        text(field).orElse(null),
        (none, text) -> {
          Object value = field.parse(text, Methods.choicesOf(field));
          field.check(value);
          return Optional.of(type.cast(value));
        });
  }

  /**
   * Returns the text of a field's flag, if that was given. A switch stands for the opposite of the
   * default.
   */
  Optional<String> text(FieldSpec field) {
    Optional<Object> given = Optional.ofNullable(options.get(field)).map(OptionSpec::getValue);
    return field.type() == Boolean.class
        ? given
            .filter(Boolean.TRUE::equals)
            .map(on -> String.valueOf(!Boolean.parseBoolean(field.about().byDefault())))
        : given.map(String::valueOf);
  }

  private static OptionSpec optionOf(FieldSpec field) {
    Key about = field.about();
    String help = about.help().replace('\n', ' ');
    OptionSpec.Builder option = OptionSpec.builder(about.flag());
    if (field.type() == Boolean.class) {
      return option
          .type(boolean.class)
          .initialValue(false)
          .description(help.replace("%", "%%"))
          .build();
    }
    List<? extends KeyedChoice> choices = Methods.choicesOf(field);
    if (!choices.isEmpty()) {
      help +=
          choices.stream().map(KeyedChoice::key).collect(Collectors.joining(", ", " One of ", "."));
    }
    if (!about.byDefault().isEmpty()) {
      help += " Default: the file's, or " + about.byDefault() + ".";
    }
    String label =
        !choices.isEmpty()
            ? "NAME"
            : field.type() != Double.class
                ? "N"
                : about.unit().matches("\\w+") ? about.unit().toUpperCase(Locale.ROOT) : "NUMBER";
    return option.type(String.class).paramLabel(label).description(help.replace("%", "%%")).build();
  }
}
