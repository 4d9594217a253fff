package org.risdesigner.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.ScenarioJob;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.files.Autosave;
import org.risdesigner.ui.files.DocumentFiles;
import org.risdesigner.ui.files.Preferences;
import org.risdesigner.ui.results.ResultsPane;
import org.risdesigner.ui.run.Live;
import org.risdesigner.ui.run.Runner;
import org.risdesigner.ui.scene.Tool;
import org.risdesigner.ui.scene.Workspace;
import org.risdesigner.ui.sidebar.Outline;
import org.risdesigner.ui.sidebar.Palette;
import org.risdesigner.ui.view.RoomView;

/** Wires the document, the views, the optimizer and the files into one window. */
final class MainWindow {
  /** In a narrower window, the lesser tools show only their icons. */
  private static final double ROOMY_PIXELS = 1150;

  private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

  private final Shell shell;
  private final Preferences preferences;
  private final Runnable closed;
  private final Document document;
  private final Workspace workspace;
  private final Runner runner;
  private final Views views;
  private final DocumentFiles files;
  private final Autosave autosave;
  private final WindowLayout layout;

  /**
   * Builds the window.
   *
   * @param closed hears that the user has closed it
   */
  MainWindow(Shell shell, Preferences preferences, Scenario start, Runnable closed) {
    this.shell = shell;
    this.preferences = preferences;
    this.closed = closed;
    preferences.keep("theme", shell.theme());
    shell.theme().subscribe(Theme::install);
    document = new Document(start, shell.notices()::problem);
    workspace = Workspace.of(shell, document);
    runner = new Runner(shell, document.scenarioProperty().map(ScenarioJob::new));
    views = new Views(workspace);
    files = new DocumentFiles(workspace, preferences, file -> ChannelWindow.open(shell, file));
    autosave = new Autosave(shell, document, preferences.home());

    RunOverlay overlay = new RunOverlay(workspace, runner);
    ResultsPane results = new ResultsPane(shell, runner, overlay.emphasis(), overlay::selectUser);
    SidePages side = new SidePages(workspace, runner);
    Outline outline = new Outline(workspace);
    VBox sidebar = new VBox(new Palette(workspace, views.all()).node(), outline.node());
    VBox.setVgrow(outline.node(), Priority.ALWAYS);
    sidebar.setMinWidth(190);
    layout =
        new WindowLayout(
            shell.stage(),
            preferences,
            sidebar,
            shell.notices().around(views.node()),
            results.node(),
            runner.playback().shownProperty().map(Optional::isPresent),
            side.node());
    preferences.keep("view", views.mode());
    preferences.keep("chart", results.secondProperty());

    EditCommands edit = new EditCommands(workspace);
    RunControls run =
        new RunControls(
            shell,
            runner,
            new Live(shell, runner, document.previewing()),
            document.scenarioProperty().map(scenario -> scenario.optimizer().method()),
            method ->
                document.edit(
                    "Change the method",
                    scenario -> scenario.withOptimizer(scenario.optimizer().withMethod(method))));
    Menus builder = new Menus(workspace, files, views, results.exports());
    Menu studies =
        builder.studies(
            new StudyCache(preferences.home().resolve("studies")),
            () -> {
              shell.stage().toFront();
              runner.start();
            });
    Menu running = run.menu();
    running.getItems().addAll(side.menuItems());
    MenuBar menus =
        builder.bar(
            edit.menu(),
            List.of(running, studies),
            this::quit,
            outline.node()::requestFocus,
            side::focusInspector);
    BorderPane root = new BorderPane(layout.node());
    root.setTop(new VBox(menus, toolbar(edit, run)));
    root.setBottom(shell.notices().statusBar());
    Scene scene = new Scene(root);
    edit.addShortcuts(scene);
    shell.dress(scene);
    connect(scene);
  }

  Workspace workspace() {
    return workspace;
  }

  List<RoomView> views() {
    return views.all();
  }

  Runner runner() {
    return runner;
  }

  /** Shows the window, opens a file if one is given, and offers any work that can be recovered. */
  void show(Optional<Path> file) {
    layout.show();
    views.focus();
    file.ifPresent(files::open);
    autosave.offerRecovery();
  }

  private ToolBar toolbar(EditCommands edit, RunControls run) {
    ToolBar bar =
        new ToolBar(
            Controls.segments(
                "tool",
                workspace.tool(),
                List.of(Tool.SELECT, Tool.WALL, Tool.MEASURE, Tool.SCATTER),
                MainWindow::toolButton),
            edit.undo().iconButton("undo", Feather.CORNER_UP_LEFT),
            edit.redo().iconButton("redo", Feather.CORNER_UP_RIGHT),
            Controls.segments(
                "view",
                views.mode(),
                List.of(Views.Mode.values()),
                mode -> new ToggleButton(mode.label())),
            views.fit().iconButton("fit", Feather.MAXIMIZE),
            Controls.spring());
    bar.getItems().addAll(run.toolbarItems());
    bar.widthProperty()
        .subscribe(
            width -> bar.pseudoClassStateChanged(NARROW, width.doubleValue() < ROOMY_PIXELS));
    return bar;
  }

  private static ToggleButton toolButton(Tool tool) {
    ToggleButton button =
        switch (tool) {
          case WALL -> new ToggleButton("Wall", new FontIcon(Feather.EDIT_2));
          case MEASURE -> new ToggleButton("Measure", new FontIcon(Feather.MAXIMIZE_2));
          case SCATTER -> new ToggleButton("Scatter", new FontIcon(Feather.USERS));
          default -> new ToggleButton("Select", new FontIcon(Feather.MOUSE_POINTER));
        };
    button.setTooltip(Controls.tooltip(button.getText() + ": " + tool.hint()));
    return button;
  }

  private void connect(Scene scene) {
    Stage stage = shell.stage();
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    (document.dirty().get() ? "*" : "")
                        + document
                            .fileProperty()
                            .getValue()
                            .map(file -> String.valueOf(file.getFileName()))
                            .orElseGet(() -> document.committed().name())
                        + " – RIS Designer",
                document.dirty(),
                document.fileProperty(),
                document.historyProperty()));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          new Command("Quit", this::quit).run();
        });
    document.onLoad(runner::clear);
    document.historyProperty().addListener((property, before, now) -> shell.notices().clear());
    workspace
        .tool()
        .subscribe(
            tool -> {
              shell.notices().inform(tool.hint());
              views.focus();
            });
    Label cursor = new Label();
    cursor.textProperty().bind(workspace.cursor());
    cursor.getStyleClass().add("cursor");
    shell.notices().statusBar().getRightItems().add(cursor);
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> files.open(file.toPath()));
          event.setDropCompleted(true);
        });
  }

  private void quit() {
    files.confirmDiscard(
        () -> {
          runner.clear();
          layout.remember();
          autosave.discard();
          // Nobody is left to tell if the layout cannot be stored.
          shell.background().write(preferences::save, () -> {}, error -> {});
          shell.stage().hide();
          closed.run();
        });
  }
}
