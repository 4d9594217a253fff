package org.risdesigner.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.project.Design;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.drawing.DrawnExtent;
import org.risdesigner.ui.editor.sidebar.Outline;
import org.risdesigner.ui.editor.sidebar.Palette;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.UndoHistory;
import org.risdesigner.ui.files.Autosave;
import org.risdesigner.ui.files.DocumentFiles;
import org.risdesigner.ui.files.Preferences;
import org.risdesigner.ui.results.DesignActions;
import org.risdesigner.ui.results.LiveUpdater;
import org.risdesigner.ui.results.OptimizationRunner;
import org.risdesigner.ui.results.ResultPage;
import org.risdesigner.ui.results.ResultsPane;

/** Wires the document, the views, the optimizer and the files into one window. */
final class MainWindow {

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
  private final ResultsPane results;
  private final ResultsDock dock;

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
    results =
        new ResultsPane(
            services,
            runner,
            overlay.highlights(),
            editor.findings(),
            overlay::selectUser,
            document.keptDesigns(),
            new DesignActions(
                kept ->
                    document.edit(
                        "Return to a kept design",
                        now -> Design.of(kept.scenario().orElseThrow()).in(now)),
                this::openApart));
    results.forResearchers().set(preferences.number("researcher").orElse(0) > 0);
    results.forResearchers().subscribe(shown -> preferences.put("researcher", shown ? 1 : 0));
    SidePages side = new SidePages(editor, runner);
    Outline outline = new Outline(editor);
    dock =
        new ResultsDock(
            preferences,
            new VerdictBar(editor, views, results).node(),
            results,
            Bindings.createBooleanBinding(
                () ->
                    runner.playback().shown().isPresent()
                        || !document.keptDesigns().get().all().isEmpty()
                        || results.options().runningProperty().get()
                        || results.asked().get(),
                results.asked(),
                runner.playback().shownProperty(),
                document.keptDesigns(),
                results.options().runningProperty()),
            new StartScreen(editor, files, this::closeStartScreen).node(),
            () -> DrawnExtent.of(document.committed()).size());
    layout =
        new WindowLayout(
            services.stage(),
            preferences,
            new Palette(editor, views.all()).node(),
            outline.node(),
            dock.node(),
            side.node());
    preferences.bind("view", views.mode());

    EditCommands edit = new EditCommands(editor);
    RunControls run =
        new RunControls(
            services,
            runner,
            new LiveUpdater(services, runner, document.previewing()),
            document.scenarioProperty().map(Scenario::optimizer),
            (name, settings) -> document.edit(name, scenario -> scenario.withOptimizer(settings)));
    Command report = new ReportExport(editor, views, results.options()::searchOf).command();
    results.extend(
        document.historyProperty(),
        report.button(
            "report", Feather.FILE_TEXT, "Write one page with everything, to hand to a client"));
    acceptOffers();
    MenuBar menus = menus(report, run, edit, side, outline);
    BorderPane root = new BorderPane(layout.node());
    root.setTop(
        new VBox(
            menus,
            MainToolbar.of(editor, views, edit, run, results.forResearchers(), optionsCommand())));
    root.setBottom(services.notifications().statusBar());
    Scene scene = new Scene(root);
    edit.addShortcuts(scene);
    services.setScene(scene);
    connect(scene);
    // Styling the settings and the outline is slow, so the room is drawn first.
    afterFirstFrame(scene, side::fill);
    afterFirstFrame(scene, layout::fill);
  }

  /** Says what the offers under the headline do to the document. */
  private void acceptOffers() {
    results.headline().onCure(cure -> document.edit(cure.label(), cure::applyTo));
    results
        .headline()
        .onCut(
            cut -> {
              document.edit("Lower the targets", cut::applyTo);
              runner.start();
            });
    results
        .headline()
        .onBetterStart(
            settings ->
                document.edit("Try more starts", scenario -> scenario.withOptimizer(settings)));
  }

  private static void afterFirstFrame(Scene scene, Runnable action) {
    scene.addPostLayoutPulseListener(
        new Runnable() {
          @Override
          public void run() {
            scene.removePostLayoutPulseListener(this);
            Platform.runLater(action);
          }
        });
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
    dock.starting().set(file.isEmpty());
    layout.show();
    views.focus();
    file.ifPresent(files::open);
    autosave.offerRecovery();
  }

  private MenuBar menus(
      Command report, RunControls run, EditCommands edit, SidePages side, Outline outline) {
    Menus builder = new Menus(editor, files, views, results.exports(), report, dock);
    Menu studies =
        builder.studies(new StudyCache(preferences.home().resolve("studies")), this::openApart);
    Menu running = run.menu();
    CheckMenuItem researcher = new CheckMenuItem("Show the method, the phases and the solver");
    researcher.selectedProperty().bindBidirectional(results.forResearchers());
    running.getItems().addAll(List.of(researcher, optionsCommand().menuItem()));
    running.getItems().addAll(side.menuItems());
    running
        .getItems()
        .addAll(
            List.of(
                new Command("Let the users move", () -> results.open(ResultPage.MOVEMENT))
                    .menuItem(),
                new Command("Show the verdict in full", () -> results.open(ResultPage.ZONES))
                    .menuItem()));
    return builder.bar(
        edit.menu(),
        List.of(running, studies),
        this::quit,
        () -> {
          layout.openOutline();
          outline.node().requestFocus();
        },
        side::focusInspector);
  }

  private Command optionsCommand() {
    return new Command(
            "Options",
            () -> {
              if (Form.allValid(services)) {
                results.tryOptions();
              }
            })
        .keys("F3");
  }

  private void closeStartScreen() {
    dock.starting().set(false);
  }

  /** Optimizes a study's trial in a window of its own, so that the user's design stays as it is. */
  private void openApart(Scenario scenario) {
    MainWindow other = new MainWindow(services.child(), preferences, scenario, () -> {});
    other.layout.show();
    other.services.stage().setX(other.services.stage().getX() + 30);
    other.runner.start();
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
    document.onLoad(() -> results.asked().set(false));
    document.onLoad(results.options()::cancel);
    document.onLoad(
        () ->
            results
                .pageProperty()
                .set(
                    document.keptDesigns().get().all().isEmpty()
                        ? ResultPage.ALPHA
                        : ResultPage.COMPARE));
    document.onLoad(this::closeStartScreen);
    // Hiding the strip moves the plan, so that waits for a new building, and does not happen in the
    // middle of the user's edits.
    document
        .historyProperty()
        .map(history -> history.current().room().floorPlan() != null)
        .subscribe((before, now) -> closeStartScreen());
    // A new drawing without the old devices is another building, to which the result does not
    // belong.
    document
        .historyProperty()
        .map(UndoHistory::current)
        .subscribe(
            (before, now) -> {
              if (now.items().stations().isEmpty()
                  && !Objects.equals(before.room().floorPlan(), now.room().floorPlan())) {
                runner.clear();
              }
            });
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
    files.confirmDiscard(this::close);
  }

  private void close() {
    results.stop();
    runner.clear();
    layout.remember();
    dock.remember();
    autosave.discard();
    // A failure to store the layout is ignored, since no window is left to show it.
    services.background().write(preferences::save, () -> {}, error -> {});
    services.stage().hide();
    closed.run();
  }
}
