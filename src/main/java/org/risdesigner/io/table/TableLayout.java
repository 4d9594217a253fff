package org.risdesigner.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What {@link TableReader} must know about one kind of table to find its header. */
public interface TableLayout {
  /** The size that most kinds of table may have. */
  int USUAL_MAX_BYTES = 1 << 20;

  /** Returns the size past which such a table is refused. */
  default int maxBytes() {
    return USUAL_MAX_BYTES;
  }

  /** Tells whether these cells are titles for the columns that every such table needs. */
  boolean isHeader(List<String> cells);

  /** Tells whether every title that has a meaning also has a known unit, or none. */
  boolean knowsUnits(List<String> titles);

  /** Tells whether words that pass for a header are rather a caption above narrower rows. */
  default boolean isCaption(List<String> words, List<TextRow> rows) {
    return rows.stream().allMatch(row -> row.cells().size() < words.size());
  }

  /** Gives titles to lines that have no header, if their meaning is plain enough. */
  Optional<TextTable> withoutHeader(String source, List<TextRow> lines, Consumer<String> notes);

  /** Says what the header must hold, in words that follow "has no header row with". */
  String neededTitles();

  /** Says in a sentence what such a table should look like. */
  String advice();
}
