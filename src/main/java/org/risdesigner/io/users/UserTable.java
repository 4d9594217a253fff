package org.risdesigner.io.users;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.table.ColumnHeading;
import org.risdesigner.io.table.TableLayout;
import org.risdesigner.io.table.TableReader;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** Reads users from a CSV file, or from text that a spreadsheet put on the clipboard. */
public final class UserTable {

  private static final double DEFAULT_HEIGHT_M = 1;

  private final String source;
  private final TextTable table;
  private final Map<ColumnHeading.Meaning, Integer> columns =
      new EnumMap<>(ColumnHeading.Meaning.class);

  private UserTable(TextTable table) {
    this.source = table.source();
    this.table = table;
  }

  /**
   * Reads a file. One that is not Unicode is taken to be in {@code codePage} or else, with a note,
   * in Windows-1252.
   *
   * @param scenario gives the target if the table has none
   */
  public static List<User> read(
      Path file, Optional<Charset> codePage, Scenario scenario, Consumer<String> notes) {
    String text =
        TableReader.textOf(
            file,
            TableLayout.USUAL_MAX_BYTES,
            codePage,
            note -> notes.accept(note + " or use --users-encoding."));
    return parse(file.toString(), text, scenario, notes);
  }

  /** Reads text; {@code source} is its name in error messages. */
  public static List<User> parse(
      String source, String text, Scenario scenario, Consumer<String> notes) {
    return new UserTable(new TableReader(new UserLayout()).parse(source, text, notes))
        .users(scenario, notes);
  }

  private List<User> users(Scenario scenario, Consumer<String> notes) {
    findColumns(notes);
    if (table.rows().isEmpty() || table.rows().size() > Limits.USERS) {
      throw new InvalidInputException(
          source
              + " has "
              + table.rows().size()
              + " rows under its header. It needs from 1 to the limit of "
              + Limits.USERS
              + " users.");
    }
    UserTarget defaultTarget =
        scenario.items().users().stream()
            .findFirst()
            .map(User::target)
            .orElseGet(() -> UserTarget.sinrDb(0));
    if (!columns.containsKey(ColumnHeading.Meaning.Z)) {
      notes.accept(
          source
              + " has no column z, so the users stand "
              + NumberText.plain(DEFAULT_HEIGHT_M)
              + " m high.");
    }
    if (!columns.containsKey(ColumnHeading.Meaning.TARGET)) {
      notes.accept(
          source
              + " has no column target, so each user gets "
              + defaultTarget.unit().key()
              + " "
              + NumberText.plain(defaultTarget.value())
              + ".");
    }
    List<User> users = new ArrayList<>();
    for (TextRow row : table.rows()) {
      if (!users.isEmpty()
          && row.cells().stream()
              .anyMatch(cell -> cell.matches("(?i)(grand )?(total|sum|average|mean):?"))) {
        notes.accept(source + ", line " + row.line() + " sums up the others, and is left out.");
        continue;
      }
      try {
        User user = user(row, users.size() + 1, defaultTarget, scenario.radio().user().gainDbi());
        user.target().check(scenario.radio());
        users.add(user);
      } catch (InvalidValueException e) {
        throw table.error(row, e.getMessage() + ".");
      }
    }
    return users;
  }

  private void findColumns(Consumer<String> notes) {
    for (int column = 0; column < table.titles().size(); column++) {
      String title = table.titles().get(column);
      // A title with a prefix, such as ue_x, gives way to a plain one.
      Optional<ColumnHeading> heading =
          ColumnHeading.parse(title)
              .filter(
                  found ->
                      ColumnHeading.parsePlain(title).isPresent()
                          || table.titles().stream()
                              .flatMap(other -> ColumnHeading.parsePlain(other).stream())
                              .noneMatch(plain -> plain.meaning() == found.meaning()));
      if (heading.isPresent()) {
        Integer earlier = columns.put(heading.get().meaning(), column);
        if (earlier != null) {
          throw table.sameMeaning(earlier, column);
        }
      }
    }
    table.noteUnused(columns.values(), notes);
  }

  private User user(TextRow row, int number, UserTarget defaultTarget, double defaultGainDbi) {

    // Remove the apostrophe that keeps a spreadsheet from running a name as a formula.
    String name =
        columns.containsKey(ColumnHeading.Meaning.NAME)
            ? row.cell(columns.getOrDefault(ColumnHeading.Meaning.NAME, 0))
                .replaceFirst("^'(?=[=+\\-@])", "")
            : "";
    Vec3 place =
        new Vec3(
            value(row, ColumnHeading.Meaning.X, ColumnHeading::metres, 0.0),
            value(row, ColumnHeading.Meaning.Y, ColumnHeading::metres, 0.0),
            value(row, ColumnHeading.Meaning.Z, ColumnHeading::metres, DEFAULT_HEIGHT_M));
    // The id selects the fading, so users of two tables share theirs only at the same place.
    String placeText =
        DoubleStream.of(place.x(), place.y(), place.z())
            .mapToObj(metres -> NumberText.fixed(metres, 4))
            .collect(Collectors.joining(" "));
    return User.of(
            "ue-"
                + number
                + "-"
                + Checksums.of("", placeText.getBytes(StandardCharsets.UTF_8))
                    .sha256()
                    .substring(0, 10),
            name.isEmpty() ? "UE " + number : name,
            place,
            value(row, ColumnHeading.Meaning.TARGET, ColumnHeading::target, defaultTarget))
        .withGainDbi(value(row, ColumnHeading.Meaning.GAIN, (heading, dbi) -> dbi, defaultGainDbi));
  }

  private <T> T value(
      TextRow row,
      ColumnHeading.Meaning meaning,
      BiFunction<ColumnHeading, Double, T> convert,
      T withoutColumn) {
    Integer column = columns.get(meaning);
    if (column == null) {
      return withoutColumn;
    }
    Function<String, ColumnHeading> headingFor =
        unit ->
            unit.isEmpty()
                ? ColumnHeading.parse(table.titles().get(column)).orElseThrow()
                : new ColumnHeading(meaning, ColumnHeading.unitOf(unit));
    TextTable.Quantity quantity =
        table.quantity(
            row,
            column,
            columns.entrySet().stream()
                .filter(entry -> entry.getKey() != ColumnHeading.Meaning.NAME)
                .map(Map.Entry::getValue)
                .toList(),
            unit -> headingFor.apply(unit).countsInThousands());
    ColumnHeading heading = headingFor.apply(quantity.unit());
    if (!heading.hasKnownUnit()) {
      throw table.error(
          row,
          table.title(column)
              + " needs a known unit: "
              + heading.knownUnits()
              + ". Write it in brackets in the header.");
    }
    return convert.apply(heading, quantity.value());
  }
}
