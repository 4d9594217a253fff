package org.risdesigner.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.sidebar.Outline;
import org.risdesigner.ui.editor.sidebar.Palette;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;
import org.risdesigner.ui.files.Autosave;
import org.risdesigner.ui.files.DocumentFiles;
import org.risdesigner.ui.files.Preferences;
import org.risdesigner.ui.results.LiveUpdater;
import org.risdesigner.ui.results.OptimizationRunner;
import org.risdesigner.ui.results.Question;
import org.risdesigner.ui.results.QuestionBar;
import org.risdesigner.ui.results.ResultsPane;

/** Wires the document, the views, the optimizer and the files into one window. */
final class MainWindow {
  /** In a narrower window, the less important tools show only their icons. */
  private static final double NARROW_BELOW_PIXELS = 1330;

  private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

  private final WindowServices services;
  private final Preferences preferences;
  private final Runnable closed;
  private final Document document;
  private final EditorState editor;
  private final OptimizationRunner runner;
  private final RoomViews views;
  private final DocumentFiles files;
  private final Autosave autosave;
  private final WindowLayout layout;

  /**
   * Builds the window.
   *
   * @param closed runs when the user has closed the window
   */
  MainWindow(WindowServices services, Preferences preferences, Scenario start, Runnable closed) {
    this.services = services;
    this.preferences = preferences;
    this.closed = closed;
    preferences.bind("theme", services.theme());
    services.theme().subscribe(Theme::install);
    document = new Document(start, services.notifications()::problem);
    editor = EditorState.of(services, document);
    runner = new OptimizationRunner(services, document.scenarioProperty().map(ScenarioJob::new));
    views = new RoomViews(editor);
    files = new DocumentFiles(editor, preferences, paths -> ChannelWindow.open(services, paths));
    autosave = new Autosave(services, document, preferences.home());

    ResultOverlay overlay = new ResultOverlay(editor, runner);
    ResultsPane results =
        new ResultsPane(
            services, runner, overlay.highlights(), editor.findings(), overlay::selectUser);
    SidePages side = new SidePages(editor, runner);
    Outline outline = new Outline(editor);
    VBox sidebar = new VBox(new Palette(editor, views.all()).node(), outline.node());
    VBox.setVgrow(outline.node(), Priority.ALWAYS);
    sidebar.setMinWidth(190);
    layout =
        new WindowLayout(
            services.stage(),
            preferences,
            sidebar,
            services.notifications().around(views.node()),
            results.node(),
            runner.playback().shownProperty().map(Optional::isPresent),
            side.node());
    preferences.bind("view", views.mode());
    preferences.bind("chart", results.secondProperty());

    EditCommands edit = new EditCommands(editor);
    RunControls run =
        new RunControls(
            services,
            runner,
            new LiveUpdater(services, runner, document.previewing()),
            document.scenarioProperty().map(Scenario::optimizer),
            (name, settings) -> document.edit(name, scenario -> scenario.withOptimizer(settings)));
    Command report = new ReportExport(editor, views).command();
    connectQuestions(results.questions(), side, report);
    Menus builder = new Menus(editor, files, views, results.exports(), report);
    Menu studies =
        builder.studies(
            new StudyCache(preferences.home().resolve("studies")),
            () -> {
              services.stage().toFront();
              runner.start();
            });
    Menu running = run.menu();
    running.getItems().addAll(side.menuItems());
    Stream.of(Question.values())
        .forEach(
            question ->
                running
                    .getItems()
                    .add(
                        new Command(question.label(), () -> results.questions().ask(question))
                            .menuItem()));
    MenuBar menus =
        builder.bar(
            edit.menu(),
            List.of(running, studies),
            this::quit,
            outline.node()::requestFocus,
            side::focusInspector);
    BorderPane root = new BorderPane(layout.node());
    root.setTop(new VBox(menus, toolbar(edit, run)));
    root.setBottom(services.notifications().statusBar());
    Scene scene = new Scene(root);
    edit.addShortcuts(scene);
    services.setScene(scene);
    connect(scene);
  }

  EditorState editor() {
    return editor;
  }

  List<RoomPane> views() {
    return views.all();
  }

  OptimizationRunner runner() {
    return runner;
  }

  /** Shows the window, opens a file if one is given, and offers any work that can be recovered. */
  void show(Optional<Path> file) {
    layout.show();
    views.focus();
    file.ifPresent(files::open);
    autosave.offerRecovery();
  }

  private void connectQuestions(QuestionBar questions, SidePages side, Command report) {
    questions.extend(
        document.historyProperty(),
        new Command("Service map", side::showService)
            .button(
                "ask-service", Feather.MAP, "Where a lone user gets its rate within the budget"),
        new Command("More panels?", side::showPlacement)
            .button("ask-placement", Feather.PLUS_SQUARE, "How many panels, how large, and where"),
        report.button(
            "report", Feather.FILE_TEXT, "Write one page with everything, to hand to a client"));
    questions.onCut(
        cut -> {
          document.edit("Lower the targets", cut::applyTo);
          runner.start();
        });
  }

  private ToolBar toolbar(EditCommands edit, RunControls run) {
    ToolBar bar =
        new ToolBar(
            Controls.segments(
                "tool",
                editor.tool(),
                List.of(Tool.SELECT, Tool.WALL, Tool.ZONE, Tool.MEASURE, Tool.SCATTER),
                MainWindow::toolButton),
            edit.undo().iconButton("undo", Feather.CORNER_UP_LEFT),
            edit.redo().iconButton("redo", Feather.CORNER_UP_RIGHT),
            Controls.segments(
                "view",
                views.mode(),
                List.of(RoomViews.Mode.values()),
                mode -> new ToggleButton(mode.label())),
            views.fit().iconButton("fit", Feather.MAXIMIZE),
            Controls.spacer());
    bar.getItems().addAll(run.toolbarItems());
    bar.widthProperty()
        .subscribe(
            width ->
                bar.pseudoClassStateChanged(NARROW, width.doubleValue() < NARROW_BELOW_PIXELS));
    return bar;
  }

  private static ToggleButton toolButton(Tool tool) {
    ToggleButton button =
        switch (tool) {
          case WALL -> new ToggleButton("Wall", new FontIcon(Feather.EDIT_2));
          case ZONE -> new ToggleButton("Zone", new FontIcon(Feather.HEXAGON));
          case MEASURE -> new ToggleButton("Measure", new FontIcon(Feather.MAXIMIZE_2));
          case SCATTER -> new ToggleButton("Scatter", new FontIcon(Feather.USERS));
          default -> new ToggleButton("Select", new FontIcon(Feather.MOUSE_POINTER));
        };
    button.setTooltip(Controls.tooltip(button.getText() + ": " + tool.hint()));
    return button;
  }

  private void connect(Scene scene) {
    Stage stage = services.stage();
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
    document
        .historyProperty()
        .addListener((property, before, now) -> services.notifications().clear());
    editor
        .tool()
        .subscribe(
            tool -> {
              services.notifications().inform(tool.hint());
              views.focus();
            });
    Label cursor = new Label();
    cursor.textProperty().bind(editor.cursor());
    cursor.getStyleClass().add("cursor");
    services.notifications().statusBar().getRightItems().add(cursor);
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          files.open(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
  }

  private void quit() {
    files.confirmDiscard(
        () -> {
          runner.clear();
          layout.remember();
          autosave.discard();
          // A failure to store the layout is ignored, since no window is left to show it.
          services.background().write(preferences::save, () -> {}, error -> {});
          services.stage().hide();
          closed.run();
        });
  }
}
