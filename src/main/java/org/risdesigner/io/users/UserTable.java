package org.risdesigner.io.users;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.io.file.TextRow;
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
  private static final int MAX_BYTES = 1 << 20;
  private static final double DEFAULT_HEIGHT_M = 1;

  /** A number, then perhaps its unit. */
  private static final Pattern QUANTITY =
      Pattern.compile("'?([-+−–]?[\\d.,' ]*\\d[.,]?(?:[eE][-+]?\\d+)?) ?([a-zA-Z/]*)");

  /**
   * Matches an ambiguous number such as "1,250", whose mark is a decimal mark in some countries and
   * a thousands separator in others.
   */
  private static final Pattern AMBIGUOUS_NUMBER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final String source;
  private final TextTable table;
  private final Map<ColumnHeading.Meaning, Integer> columns =
      new EnumMap<>(ColumnHeading.Meaning.class);

  private UserTable(String source, TextTable table) {
    this.source = source;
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
    byte[] bytes = FileAccess.read(file, MAX_BYTES);
    if (new String(bytes, StandardCharsets.ISO_8859_1)
        .matches("(?s)(PK\3\4|\u00d0\u00cf\u0011\u00e0).*")) {
      throw new InvalidInputException(file + " is a workbook, not text. Save the sheet as CSV.");
    }
    String text =
        codePage
            .map(charset -> new String(bytes, charset))
            .orElseGet(
                () ->
                    TextDecoder.decode(
                        file.toString(),
                        bytes,
                        note -> notes.accept(note + " or use --users-encoding.")));
    return parse(file.toString(), text, scenario, notes);
  }

  /** Reads text; {@code source} is its name in error messages. */
  public static List<User> parse(
      String source, String text, Scenario scenario, Consumer<String> notes) {
    if (text.length() > MAX_BYTES) {
      throw new InvalidInputException(
          source + " is far longer than a table of at most " + Limits.USERS + " users.");
    }
    return new UserTable(
            source,
            TextTable.of(
                source,
                Normalizer.normalize(text.replace("\u001a", ""), Normalizer.Form.NFC),
                notes))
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
        User user = user(row, users.size() + 1, defaultTarget);
        user.target().check(scenario.radio().bandwidthHz());
        users.add(user);
      } catch (InvalidValueException e) {
        throw error(row, e.getMessage() + ".");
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
          throw new InvalidInputException(
              source
                  + ": the columns "
                  + quoted(table.titles().get(earlier))
                  + " and "
                  + quoted(title)
                  + " mean the same. Keep one.");
        }
      } else if (!title.isEmpty()) {
        notes.accept(source + ": the column " + quoted(title) + " is not used.");
      }
    }
  }

  private User user(TextRow row, int number, UserTarget defaultTarget) {
    if (row.cells().size() > table.titles().size()) {
      throw error(
          row,
          "there are more cells than titles. Quote any cell that holds the separator, or separate"
              + " with semicolons.");
    }
    // Remove the apostrophe that keeps a spreadsheet from running a name as a formula.
    String name =
        columns.containsKey(ColumnHeading.Meaning.NAME)
            ? row.cell(columns.getOrDefault(ColumnHeading.Meaning.NAME, 0))
                .replaceFirst("^'(?=[=+\\-@])", "")
            : "";
    return new User(
            "ue-" + number,
            name.isEmpty() ? "UE " + number : name,
            new Vec3(
                value(row, ColumnHeading.Meaning.X, ColumnHeading::metres, 0.0),
                value(row, ColumnHeading.Meaning.Y, ColumnHeading::metres, 0.0),
                value(row, ColumnHeading.Meaning.Z, ColumnHeading::metres, DEFAULT_HEIGHT_M)),
            value(row, ColumnHeading.Meaning.TARGET, ColumnHeading::target, defaultTarget))
        .withGainDbi(
            value(row, ColumnHeading.Meaning.GAIN, (heading, dbi) -> dbi, User.DEFAULT_GAIN_DBI));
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
    String title = quoted(table.titles().get(column));
    String cell = row.cell(column);
    Matcher quantity = QUANTITY.matcher(cell.length() > 60 ? "" : cell);
    OptionalDouble number =
        quantity.matches()
            ? NumberText.parse(withoutThousandsSeparators(quantity.group(1)))
            : OptionalDouble.empty();
    if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
      throw error(
          row, title + " must be a number, not " + (cell.isEmpty() ? "empty" : quoted(cell)) + ".");
    }
    ColumnHeading heading =
        quantity.group(2).isEmpty()
            ? ColumnHeading.parse(table.titles().get(column)).orElseThrow()
            : new ColumnHeading(meaning, ColumnHeading.unitOf(quantity.group(2)));
    if (!heading.hasKnownUnit()) {
      throw error(
          row,
          title
              + " needs a known unit: "
              + heading.knownUnits()
              + ". Write it in brackets in the header.");
    }
    if (AMBIGUOUS_NUMBER.matcher(quantity.group(1)).matches()) {
      char mark = quantity.group(1).contains(",") ? ',' : '.';
      if (usesAsDecimalMark(mark == ',' ? '.' : ',')
          || (heading.countsInThousands() && !usesAsDecimalMark(mark))) {
        throw error(
            row,
            quoted(cell)
                + " in "
                + title
                + " could have a decimal mark or a thousands separator. Write it without the"
                + " separator, or with a fourth decimal.");
      }
    }
    return convert.apply(heading, number.getAsDouble());
  }

  /** Drops thousands separators where they cannot be anything else. */
  private static String withoutThousandsSeparators(String number) {
    String text = number.replace('–', '-');
    Matcher grouped =
        Pattern.compile("[-+−]?\\d{1,3}([ '.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?").matcher(text);
    boolean certain =
        grouped.matches()
            && (grouped.group(2) != null
                || grouped.group(3) != null
                || " '".contains(grouped.group(1)));
    return certain ? text.replace(grouped.group(1), "") : text;
  }

  private boolean usesAsDecimalMark(char mark) {
    return columns.entrySet().stream()
        .filter(entry -> entry.getKey() != ColumnHeading.Meaning.NAME)
        .flatMap(entry -> table.rows().stream().map(row -> row.cell(entry.getValue())))
        .anyMatch(
            cell ->
                cell.matches("[-+]?\\d*[" + mark + "]\\d+")
                    && !AMBIGUOUS_NUMBER.matcher(cell).matches());
  }

  private InvalidInputException error(TextRow row, String problem) {
    return new InvalidInputException(source + ", line " + row.line() + ": " + problem);
  }

  private static String quoted(String text) {
    return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
  }
}
