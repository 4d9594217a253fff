package org.risdesigner.ui.editor.sidebar;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/** Lists every item, with the same selection as the room. */
public final class Outline {
  /** What a line shows. It does not change when its item merely moves. */
  private record Line(String id, String name, ItemKind kind, int user, Optional<Finding> finding) {}

  private final EditorState editor;
  private final Document document;
  private final ListView<Line> list = new ListView<>();
  private boolean updating;

  /** Builds the list. */
  public Outline(EditorState editor) {
    this.editor = editor;
    document = editor.document();
    list.setId("outline");
    list.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    list.setFixedCellSize(24);
    list.setPlaceholder(
        Controls.paragraph("What you add is listed here.", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    list.setCellFactory(view -> new LineCell());
    list.setContextMenu(editor.contextMenu());
    list.getSelectionModel()
        .getSelectedItems()
        .addListener(
            (ListChangeListener<Line>)
                change -> {
                  if (!updating) {
                    updating = true;
                    document.select(
                        list.getSelectionModel().getSelectedItems().stream()
                            .filter(Objects::nonNull)
                            .map(Line::id)
                            .toList());
                    updating = false;
                  }
                });
    list.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            document.select(Set.of());
          }
        });
    document.historyProperty().subscribe(history -> refill());
    editor.findings().subscribe(findings -> refill());
    document.selectionProperty().subscribe(ids -> syncSelection(true));
  }

  public Region node() {
    return list;
  }

  private void refill() {
    Items items = document.committed().items();
    Map<String, Finding> worst = new HashMap<>();
    editor.findings().get().stream()
        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
        .forEach(finding -> worst.putIfAbsent(finding.itemId(), finding));
    List<Line> lines =
        items.all().stream()
            .map(
                item ->
                    new Line(
                        item.id(),
                        item.name(),
                        ItemKind.of(item),
                        item instanceof User user ? items.users().indexOf(user) : -1,
                        Optional.ofNullable(worst.get(item.id()))))
            .toList();
    if (!lines.equals(list.getItems())) {
      updating = true;
      list.getItems().setAll(lines);
      updating = false;
      syncSelection(false);
    }
  }

  private void syncSelection(boolean scrollToSelection) {
    if (updating) {
      return;
    }
    updating = true;
    int[] chosen =
        IntStream.range(0, list.getItems().size())
            .filter(i -> document.selection().contains(list.getItems().get(i).id()))
            .toArray();
    list.getSelectionModel().clearSelection();
    if (chosen.length > 0) {
      list.getSelectionModel().selectIndices(chosen[0], chosen);
      if (scrollToSelection) {
        list.scrollTo(
            Math.max(0, chosen[0] - (int) (list.getHeight() / list.getFixedCellSize() / 2)));
      }
    }
    updating = false;
  }

  private static final class LineCell extends ListCell<Line> {
    LineCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null ? null : line.name());
      setGraphic(line == null ? null : icon(line));
      setTooltip(
          line == null
              ? null
              : line.finding().map(finding -> Controls.tooltip(finding.message())).orElse(null));
    }

    private static Node icon(Line line) {
      if (line.finding().isPresent()) {
        FontIcon warning = new FontIcon(Feather.ALERT_TRIANGLE);
        warning.getStyleClass().add("warning-icon");
        return warning;
      }
      return line.user() >= 0
          ? new Circle(6.5, Theme.user(line.user()))
          : new FontIcon(Palette.iconOf(line.kind()));
    }
  }
}
