package org.risdesigner.ui.editor.sidebar;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * Lists every item by its kind, with doors and windows under their walls, and with the same
 * selection as the room.
 */
public final class Outline {
  /** What a line shows. It does not change when its item merely moves. A group's line has no id. */
  private record Line(
      String id, String name, ItemKind kind, int user, String wallId, Optional<Finding> finding) {}

  private final EditorState editor;
  private final Document document;
  private final TreeView<Line> tree = new TreeView<>(new TreeItem<>());
  private final Map<String, TreeItem<Line>> branches = new HashMap<>();
  private List<Line> lines = List.of();
  private boolean updating;

  /** Builds the list. */
  public Outline(EditorState editor) {
    this.editor = editor;
    document = editor.document();
    tree.setId("outline");
    tree.setShowRoot(false);
    tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    tree.setFixedCellSize(24);
    tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    tree.setCellFactory(view -> new LineCell());
    tree.setContextMenu(editor.contextMenu());
    tree.getSelectionModel()
        .getSelectedItems()
        .addListener(
            (ListChangeListener<TreeItem<Line>>)
                change -> {
                  if (!updating) {
                    updating = true;
                    // A group's line stands for all its items.
                    document.select(
                        tree.getSelectionModel().getSelectedItems().stream()
                            .filter(Objects::nonNull)
                            .flatMap(
                                branch ->
                                    branch.getValue().id().isEmpty()
                                        ? branch.getChildren().stream()
                                        : Stream.of(branch))
                            .map(branch -> branch.getValue().id())
                            .toList());
                    updating = false;
                  }
                });
    tree.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            document.select(Set.of());
          }
        });
    document.historyProperty().subscribe(history -> refill());
    editor.findings().subscribe(findings -> refill());
    document.selectionProperty().subscribe(ids -> syncSelection(true));
    tree.visibleProperty().subscribe(visible -> syncSelection(true));
  }

  public Region node() {
    return tree;
  }

  private void refill() {
    Items items = document.committed().items();
    Map<String, Finding> worst = new HashMap<>();
    editor.findings().get().stream()
        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
        .forEach(finding -> worst.putIfAbsent(finding.itemId(), finding));
    List<Line> next =
        items.all().stream()
            .map(
                item ->
                    new Line(
                        item.id(),
                        item.name(),
                        ItemKind.of(item),
                        item instanceof User user ? items.users().indexOf(user) : -1,
                        item instanceof Opening opening ? opening.wallId() : "",
                        Optional.ofNullable(worst.get(item.id()))))
            .toList();
    if (!next.equals(lines)) {
      lines = next;
      updating = true;
      tree.getSelectionModel().clearSelection();
      tree.getRoot().getChildren().setAll(groups());
      updating = false;
      syncSelection(false);
    }
  }

  /** Builds the branches. Those that the user has closed stay closed. */
  private Collection<TreeItem<Line>> groups() {
    Set<ItemKind> closedGroups =
        tree.getRoot().getChildren().stream()
            .filter(group -> !group.isExpanded())
            .map(group -> group.getValue().kind())
            .collect(Collectors.toSet());
    Map<String, TreeItem<Line>> before = Map.copyOf(branches);
    Map<ItemKind, TreeItem<Line>> groups = new LinkedHashMap<>();
    branches.clear();
    for (Line line : lines) {
      TreeItem<Line> branch = new TreeItem<>(line);
      branch.setExpanded(
          Optional.ofNullable(before.get(line.id())).map(TreeItem::isExpanded).orElse(true));
      branches.put(line.id(), branch);
      Optional.ofNullable(branches.get(line.wallId()))
          .orElseGet(
              () ->
                  groups.computeIfAbsent(
                      line.kind(),
                      kind -> {
                        TreeItem<Line> group =
                            new TreeItem<>(
                                new Line("", titleOf(kind), kind, -1, "", Optional.empty()));
                        group.setExpanded(!closedGroups.contains(kind));
                        return group;
                      }))
          .getChildren()
          .add(branch);
    }
    return groups.values();
  }

  private static String titleOf(ItemKind kind) {
    return switch (kind) {
      case BASE_STATION -> "Base station";
      case PANEL -> "Panels";
      case USER -> "Users";
      case ZONE -> "Zones";
      case WALL, DOOR, WINDOW -> "Walls";
      case OBSTACLE -> "Obstacles";
    };
  }

  private void syncSelection(boolean scrollToSelection) {
    if (updating || !tree.isVisible()) {
      return;
    }
    updating = true;
    tree.getSelectionModel().clearSelection();
    for (String id : document.selection()) {
      for (TreeItem<Line> above = branches.get(id);
          above != null && above.getParent() != null;
          above = above.getParent()) {
        above.getParent().setExpanded(true);
      }
    }
    int[] chosen =
        IntStream.range(0, tree.getExpandedItemCount())
            .filter(row -> document.selection().contains(tree.getTreeItem(row).getValue().id()))
            .toArray();
    if (chosen.length > 0) {
      tree.getSelectionModel().selectIndices(chosen[0], chosen);
      if (scrollToSelection) {
        tree.scrollTo(
            Math.max(0, chosen[0] - (int) (tree.getHeight() / tree.getFixedCellSize() / 2)));
      }
    }
    updating = false;
  }

  private static final class LineCell extends TreeCell<Line> {
    LineCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null ? null : line.name());
      setGraphic(line == null || line.id().isEmpty() ? null : icon(line));
      pseudoClassStateChanged(
          PseudoClass.getPseudoClass("group"), line != null && line.id().isEmpty());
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
