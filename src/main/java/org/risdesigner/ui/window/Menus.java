package org.risdesigner.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Mnemonics;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.SpanDialogs;
import org.risdesigner.ui.editor.room3d.RoomView3D;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;
import org.risdesigner.ui.editor.state.UndoHistory;
import org.risdesigner.ui.files.DocumentFiles;
import org.risdesigner.ui.results.ResultExports;
import org.risdesigner.ui.study.PaperWindow;
import org.risdesigner.ui.study.StudyWindow;

/** Builds the menu bar. */
record Menus(
    EditorState editor,
    DocumentFiles files,
    RoomViews views,
    ResultExports exports,
    Command report,
    ResultsDock dock) {
  MenuBar bar(
      Menu edit, List<Menu> jobs, Runnable quit, Runnable focusOutline, Runnable focusInspector) {
    Menu samples = new Menu("_Samples");
    for (Sample sample : Sample.values()) {
      samples.getItems().add(new Command(sample.title(), () -> files.open(sample)).menuItem());
    }
    Menu help =
        Controls.menu(
            "_Help",
            new Command("Quick guide", () -> HelpDialogs.quickGuide(editor.services().stage()))
                .keys("F1"),
            new Command(
                "What the words mean", () -> HelpDialogs.glossary(editor.services().stage())),
            new Command("About RIS Designer", () -> HelpDialogs.about(editor.services().stage())));
    MenuBar bar = new MenuBar(file(quit), edit, insert(), view(focusOutline, focusInspector));
    bar.getMenus().addAll(jobs);
    bar.getMenus().addAll(List.of(samples, help));
    return Mnemonics.of(bar);
  }

  /** Builds the menu of studies; {@code openTrial} shows a trial in a window of its own. */
  Menu studies(StudyCache cache, Consumer<Scenario> openTrial) {
    WindowServices services = editor.services();
    Menu paper = new Menu("Reproduce the paper");
    for (int figure : PaperFigure.figures()) {
      Runnable open = () -> new PaperWindow(services, cache, figure);
      paper.getItems().add(new Command(PaperFigure.title(figure), open).menuItem());
    }
    ObservableValue<Scenario> scenario =
        editor.document().historyProperty().map(UndoHistory::current);
    List<StudyWindow> opened = new ArrayList<>();
    Runnable openStudy =
        () -> {
          if (opened.isEmpty()) {
            opened.add(new StudyWindow(services, cache, scenario, openTrial));
          } else {
            opened.get(0).reopen();
          }
        };
    Command study = new Command("Monte Carlo: average over many trials…", openStudy);
    return Controls.menu("S_tudy", study.keys("Shortcut+T"), paper);
  }

  private Menu file(Runnable quit) {
    Menu recent = new Menu("Open recent");
    Menu export = Controls.menu("Export", report, null, views.exportPlan(), views.export3D(), null);
    export.getItems().addAll(exports.menuItems());
    export.getItems().add(new Command("Channels…", files::exportChannels).menuItem());
    Menu menu =
        Controls.menu(
            "_File",
            new Command("New", files::create).keys("Shortcut+N"),
            new Command("Open…", files::open).keys("Shortcut+O"),
            recent,
            new Command("From a drawing…", files::openDrawing).keys("Shortcut+I"),
            new Command("Start screen", () -> dock.starting().set(true)),
            null,
            new Command("Save", () -> files.save(() -> {})).keys("Shortcut+S"),
            new Command("Save as…", () -> files.saveAs(() -> {})).keys("Shortcut+Shift+S"),
            null,
            new Command("Import users…", files::importUsers),
            new Command("Import a survey…", files::importSurvey),
            export,
            null,
            new Command("Quit", quit).keys("Shortcut+Q"));
    menu.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  files.recent().stream()
                      .map(path -> new Command(path, () -> files.open(Path.of(path))).plainItem())
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return menu;
  }

  private Menu insert() {
    Document document = editor.document();
    Menu menu = new Menu("_Insert");
    for (ItemKind kind : ItemKind.values()) {
      menu.getItems()
          .add(
              new Command(
                      kind.label(),
                      () -> {
                        document.insert(kind);
                        views.focus();
                      })
                  .menuItem());
    }
    ObservableValue<Boolean> noPlan =
        document.scenarioProperty().map(scenario -> scenario.room().floorPlan() == null);
    menu.getItems()
        .addAll(
            List.of(
                new SeparatorMenuItem(),
                new Command("Zone, corner by corner", () -> editor.tool().set(Tool.ZONE_CORNERS))
                    .menuItem(),
                new Command(
                        "Scatter users…",
                        () ->
                            SpanDialogs.scatter(
                                editor,
                                new Segment(Vec2.ZERO, document.committed().room().size().floor())))
                    .menuItem(),
                new SeparatorMenuItem(),
                new Command("Floor plan to trace…", files::openDrawing).menuItem(),
                new Command("Scale the floor plan", () -> editor.tool().set(Tool.SCALE))
                    .disabledWhen(noPlan)
                    .menuItem(),
                new Command(
                        "Remove the floor plan",
                        () ->
                            document.edit(
                                "Remove the floor plan",
                                scenario -> scenario.withRoom(scenario.room().withFloorPlan(null))))
                    .disabledWhen(noPlan)
                    .menuItem()));
    return menu;
  }

  private Menu view(Runnable focusOutline, Runnable focusInspector) {
    Menu presets = new Menu("3D camera");
    Arrays.stream(RoomView3D.Preset.values())
        .forEach(preset -> presets.getItems().add(views.preset(preset).menuItem()));
    ObjectProperty<Theme> theme = editor.services().theme();
    return Controls.menu(
        "_View",
        Controls.radio("Plan", "Shortcut+1", views.mode(), RoomViews.Mode.PLAN),
        Controls.radio("3D", "Shortcut+2", views.mode(), RoomViews.Mode.SPACE),
        Controls.radio("Both", "Shortcut+3", views.mode(), RoomViews.Mode.BOTH),
        presets,
        null,
        views.fit(),
        views.zoomIn(),
        views.zoomOut(),
        null,
        mapToggle(),
        dock.fold(),
        dock.move(),
        null,
        Controls.menu(
            "Tool",
            Controls.radio("Select", "V", editor.tool(), Tool.SELECT),
            Controls.radio("Wall", "W", editor.tool(), Tool.WALL),
            Controls.radio("Zone", "Z", editor.tool(), Tool.ZONE),
            Controls.radio("Measure", "M", editor.tool(), Tool.MEASURE),
            Controls.radio("Scatter users", "S", editor.tool(), Tool.SCATTER)),
        Controls.menu(
            "Go to",
            new Command("Inspector", focusInspector).keys("F8"),
            new Command("Outline", focusOutline).keys("F6"),
            new Command("Room", views::focus).keys("F7")),
        null,
        Controls.radio("Light theme", "", theme, Theme.LIGHT),
        Controls.radio("Dark theme", "", theme, Theme.DARK));
  }

  private MenuItem mapToggle() {
    CheckMenuItem item = new CheckMenuItem("Signal map");
    item.setAccelerator(KeyCombination.keyCombination("H"));
    item.selectedProperty().bindBidirectional(editor.mapWanted());
    return item;
  }
}
