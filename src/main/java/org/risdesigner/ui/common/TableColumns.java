package org.risdesigner.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.risdesigner.text.NumberText;

/** Builds the columns of a table whose rows are values. */
public final class TableColumns {
  private TableColumns() {}

  /** Creates a column of text, which a tooltip shows in full. */
  public static <R> TableColumn<R, String> text(
      String title, double width, Function<R, String> value) {
    return column(title, width, value, text -> text);
  }

  /** Creates a column of sentences, which wrap. */
  public static <R> TableColumn<R, String> sentences(
      String title, double width, Function<R, String> value) {
    TableColumn<R, String> column = text(title, width, value);
    column.setCellFactory(
        own ->
            new TableCell<>() {
              private final Text words = new Text();

              @Override
              protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                words.setText(item == null ? "" : item);
                words.fillProperty().bind(textFillProperty());
                words.wrappingWidthProperty().bind(own.widthProperty().subtract(24));
                setGraphic(words);
              }
            });
    return column;
  }

  /** Creates a column of numbers, which sorts by their size. */
  public static <R> TableColumn<R, Double> number(
      String title, int decimals, ToDoubleFunction<R> value) {
    TableColumn<R, Double> column =
        column(
            title,
            36 + 7.5 * title.length(),
            value::applyAsDouble,
            number -> NumberText.fixedOrDash(number, decimals));
    column.getStyleClass().add("number");
    return column;
  }

  /** Creates a table that fills its width. */
  public static <R> TableView<R> table(String id, List<TableColumn<R, ?>> columns) {
    TableView<R> table = new TableView<>();
    table.setId(id);
    table.getColumns().setAll(columns);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    table.setPlaceholder(new Label());
    return table;
  }

  private static <R, V> TableColumn<R, V> column(
      String title, double width, Function<R, V> value, Function<V, String> formatter) {
    TableColumn<R, V> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
    column.setCellFactory(
        tableColumn ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                String text = item == null ? "" : formatter.apply(item);
                setText(text);
                setAlignment(
                    tableColumn.getStyleClass().contains("number")
                        ? Pos.CENTER_RIGHT
                        : Pos.CENTER_LEFT);
                setTooltip(text.length() > 20 ? Controls.tooltip(text) : null);
              }
            });
    return column;
  }
}
