package org.risdesigner.ui.common;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.table.TableFilter;
import org.risdesigner.io.chart.CsvWriter;
import org.risdesigner.text.NumberText;

/**
 * A table of text whose numbers sort by size. Its columns can be filtered, and its rows copied into
 * a spreadsheet.
 */
public final class SortableTable {
  private static final double PIXELS_PER_LETTER = 7.2;
  private static final int MAX_LETTERS = 34;

  /** Up to this many columns share the width. More than that scroll. */
  private static final int MAX_SQUEEZED_COLUMNS = 14;

  private final String id;
  private final IntConsumer chosen;
  private final StackPane root = new StackPane();
  private ObservableList<Row> rows = FXCollections.observableArrayList();
  private TableView<Row> table = new TableView<>();
  private List<String> header = List.of();

  private record Row(int index, List<String> cells) {}

  /**
   * Creates an empty table; {@code chosen} receives the index of a row that is clicked, as it was
   * before any sorting.
   */
  public SortableTable(String id, IntConsumer chosen) {
    this.id = id;
    this.chosen = chosen;
    root.setMinSize(0, 0);
    root.setPrefSize(100, 100);
  }

  public Region node() {
    return root;
  }

  /** Shows rows of which the first is the header. The order that the user has chosen stays. */
  public void show(List<List<String>> text) {
    List<Row> next =
        IntStream.range(1, text.size()).mapToObj(i -> new Row(i - 1, text.get(i))).toList();
    if (!text.get(0).equals(header)) {
      header = text.get(0);
      rows = FXCollections.observableArrayList(next);
      build();
    } else if (!next.equals(rows)) {
      rows.setAll(next);
    }
    for (int column = 0; column < header.size(); column++) {
      int index = column;
      int letters =
          Math.min(
              MAX_LETTERS,
              Stream.concat(
                      twoLines(header.get(index)), text.stream().skip(1).map(row -> row.get(index)))
                  .mapToInt(String::length)
                  .max()
                  .orElse(0));
      table.getColumns().get(column).setPrefWidth(22 + PIXELS_PER_LETTER * letters);
    }
    // JavaFX shares out the width when the table is resized, but not when a column is.
    table.getColumnResizePolicy().call(new TableView.ResizeFeatures<>(table, null, 0.0));
  }

  /** Breaks a title into the two lines that the header has room for, as evenly as it can. */
  private static Stream<String> twoLines(String title) {
    return IntStream.range(0, title.length())
        .filter(at -> title.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at + 1 - title.length())))
        .map(at -> Stream.of(title.substring(0, at), title.substring(at + 1)))
        .orElseGet(() -> Stream.of(title));
  }

  /** Selects the rows with these indices. */
  public void select(Set<Integer> indices) {
    table.getSelectionModel().clearSelection();
    table.getItems().stream()
        .filter(row -> indices.contains(row.index()))
        .forEach(table.getSelectionModel()::select);
  }

  /** Copies the header and the rows: those that are selected if there are several, and else all. */
  public void copy() {
    List<Row> selected = table.getSelectionModel().getSelectedItems();
    ClipboardContent content = new ClipboardContent();
    content.putString(
        Stream.concat(
                Stream.of(header),
                (selected.size() > 1 ? selected : table.getItems()).stream().map(Row::cells))
            .map(
                cells ->
                    cells.stream()
                        .map(
                            cell ->
                                NumberText.parse(cell).isPresent() || cell.matches("-?\\d+%")
                                    ? cell
                                    : CsvWriter.asText(cell))
                        .collect(Collectors.joining("\t", "", "\n")))
            .collect(Collectors.joining()));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void build() {
    table =
        TableColumns.table(
            id,
            IntStream.range(0, header.size())
                .<TableColumn<Row, ?>>mapToObj(
                    index -> {
                      TableColumn<Row, String> column =
                          TableColumns.text(header.get(index), 80, row -> row.cells().get(index));
                      column.setComparator(
                          Comparator.<String>comparingDouble(
                                  cell -> NumberText.parse(cell.replace("%", "")).orElse(0))
                              // Among names that end in numbers, the shorter comes first.
                              .thenComparing(cell -> cell.replaceFirst("\\d+$", ""))
                              .thenComparingInt(String::length)
                              .thenComparing(cell -> cell));
                      column.getStyleClass().add(index == 0 ? "name" : "number");
                      return column;
                    })
                .toList());
    table.setColumnResizePolicy(
        header.size() <= MAX_SQUEEZED_COLUMNS
            ? TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS
            : TableView.UNCONSTRAINED_RESIZE_POLICY);
    table.getStyleClass().add("wrapped-header");
    table.setFixedCellSize(23);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setItems(rows);
    TableFilter.forTableView(table).apply();
    table.setRowFactory(
        view -> {
          TableRow<Row> row = new TableRow<>();
          row.setContextMenu(new ContextMenu(new Command("Copy", this::copy).plainItem()));
          row.setOnMouseClicked(
              event -> {
                if (!row.isEmpty()
                    && event.getButton() == MouseButton.PRIMARY
                    && !event.isShiftDown()
                    && !event.isShortcutDown()) {
                  chosen.accept(row.getItem().index());
                }
              });
          return row;
        });
    table.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copy();
            event.consume();
          }
        });
    root.getChildren().setAll(List.of(table));
  }
}
