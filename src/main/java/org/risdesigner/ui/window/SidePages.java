package org.risdesigner.ui.window;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.inspector.Inspector;
import org.risdesigner.ui.planning.CoveragePage;
import org.risdesigner.ui.planning.PlacementPage;
import org.risdesigner.ui.planning.RoomMap;
import org.risdesigner.ui.results.OptimizationRunner;

/**
 * The right side of the window: the inspector, the coverage map's settings or the placement
 * advisor.
 */
final class SidePages {
  private enum Page {
    INSPECTOR("Settings", "The settings of what is selected, or of the whole scenario."),
    COVERAGE(
        "Coverage",
        "Choose what the map shows: levels, service, or where the optimized signal goes."),
    PLACEMENT(
        "Placement",
        "Find out where a panel or a base station should hang, and what each panel is worth.");

    private final String label;
    private final String help;

    Page(String label, String help) {
      this.label = label;
      this.help = help;
    }
  }

  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.INSPECTOR);

  private final EditorState editor;
  private final OptimizationRunner runner;

  /** These pages are built when they are first opened, so that the window appears sooner. */
  private @Nullable Inspector inspector;

  private @Nullable CoveragePage coverage;

  private @Nullable PlacementPage placement;
  private final RoomMap roomMap;
  private final BorderPane root = new BorderPane();

  SidePages(EditorState editor, OptimizationRunner runner) {

    this.editor = editor;
    this.runner = runner;
    roomMap = new RoomMap(editor, runner, page.isEqualTo(Page.COVERAGE));
    root.setTop(
        Controls.header(
            Controls.segments(
                "side",
                page,
                List.of(Page.values()),
                choice -> {
                  ToggleButton button = new ToggleButton(choice.label);
                  button.setTooltip(Controls.tooltip(choice.help));
                  return button;
                })));
    root.setMinWidth(255);

    Document document = editor.document();
    document.onLoad(() -> page.set(Page.INSPECTOR));
    // The advisor only uses selected panels and stations, so selecting another item opens the
    // inspector.
    document
        .selectionProperty()
        .subscribe(
            ids -> {
              if (page.get() == Page.PLACEMENT
                  && !document.selectedItems().stream().allMatch(ArrayDevice.class::isInstance)) {
                page.set(Page.INSPECTOR);
              }
            });
  }

  /** Shows the chosen page, now and whenever another is chosen. */
  void fill() {
    page.subscribe(
        now ->
            root.setCenter(
                switch (now) {
                  case INSPECTOR -> inspector().node();
                  case COVERAGE -> coverage().node();
                  case PLACEMENT -> placement().node();
                }));
  }

  private Inspector inspector() {
    if (inspector == null) {
      inspector = new Inspector(editor);
    }
    return inspector;
  }

  private CoveragePage coverage() {
    if (coverage == null) {
      coverage = build(Page.COVERAGE, open -> new CoveragePage(editor, runner, roomMap, open));
    }
    return coverage;
  }

  private PlacementPage placement() {
    if (placement == null) {
      placement = build(Page.PLACEMENT, open -> new PlacementPage(editor, open, runner::start));
    }
    return placement;
  }

  /**
   * Builds a page as closed and then opens it, because a page starts its work when it is opened.
   */
  private <T> T build(Page which, Function<ObservableValue<Boolean>, T> builder) {
    BooleanProperty open = new SimpleBooleanProperty();
    T built = builder.apply(open);
    page.subscribe(now -> open.set(now == which));
    return built;
  }

  Region node() {
    return root;
  }

  void focusInspector() {
    page.set(Page.INSPECTOR);
    root.applyCss();
    inspector().focus();
  }

  /** Returns the commands for the Run menu. */
  List<MenuItem> menuItems() {
    return List.of(
        new SeparatorMenuItem(),
        new Command("Map the coverage", () -> page.set(Page.COVERAGE)).keys("F9").menuItem(),
        new Command(
                "Suggest a place for a panel",
                () -> {
                  page.set(Page.PLACEMENT);
                  placement().suggest();
                })
            .keys("F4")
            .menuItem());
  }
}
