package org.risdesigner.io.users;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.risdesigner.io.table.ColumnHeading;
import org.risdesigner.io.table.TableLayout;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;

/** Recognises the header of a table of users. */
final class UserLayout implements TableLayout {
  @Override
  public boolean isHeader(List<String> cells) {
    return cells.stream()
        .flatMap(cell -> ColumnHeading.parse(cell).stream())
        .map(ColumnHeading::meaning)
        .toList()
        .containsAll(List.of(ColumnHeading.Meaning.X, ColumnHeading.Meaning.Y));
  }

  @Override
  public boolean knowsUnits(List<String> titles) {
    return titles.stream()
        .flatMap(title -> ColumnHeading.parse(title).stream())
        .allMatch(ColumnHeading::hasKnownUnit);
  }

  /** A caption such as "Positions x y z" starts with a word that is no title, and ends with one. */
  @Override
  public boolean isCaption(List<String> words, List<TextRow> rows) {
    return !isNumeric(words.get(0))
        && isNumeric(words.get(words.size() - 1))
        && !words.get(0).equalsIgnoreCase("name")
        && TableLayout.super.isCaption(words, rows);
  }

  private static boolean isNumeric(String title) {
    return ColumnHeading.parse(title)
        .filter(heading -> heading.meaning() != ColumnHeading.Meaning.NAME)
        .isPresent();
  }

  @Override
  public Optional<TextTable> withoutHeader(
      String source, List<TextRow> lines, Consumer<String> notes) {
    return HeaderlessTable.of(source, lines, notes);
  }

  @Override
  public String neededTitles() {
    return "x and y";
  }

  @Override
  public String advice() {
    return "Expected the columns name, x, y, z and target, and a user in each row.";
  }
}
