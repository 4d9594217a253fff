package org.risdesigner.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.Mnemonics;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Form;

/** A window in which a study is set up, run and read. */
public final class StudyWindow {
  private static final FilePrompts.Type STUDY = new FilePrompts.Type("Study", "json");

  private final WindowServices services;
  private final StudyCache cache;
  private final ObjectProperty<Study> study;
  private final ObjectProperty<Optional<StudyResults>> results =
      new SimpleObjectProperty<>(Optional.empty());
  private final Form<Study> form;
  private final BackgroundTask<StudyResults> task;
  private final Label headline = Controls.paragraph("", "headline");
  private final ObservableValue<Scenario> editorScenario;

  /** Whether the study's scenario is the editor's, and not a file's. */
  private boolean followsEditor = true;

  /**
   * Opens the window on the editor's scenario.
   *
   * @param openInEditor opens a trial's scenario in an editor of its own
   */
  public StudyWindow(
      WindowServices parent,
      StudyCache cache,
      ObservableValue<Scenario> editorScenario,
      Consumer<Scenario> openInEditor) {
    this.cache = cache;
    this.editorScenario = editorScenario;
    services = parent.child();
    study = new SimpleObjectProperty<>(Study.of(editorScenario.getValue()));
    form = new Form<>(study::get, (name, change) -> study.set(change.apply(study.get())));
    task = new BackgroundTask<>(services, this::show);
    headline.setId("study-headline");
    headline.setMinWidth(Region.USE_PREF_SIZE);
    Label stale =
        Controls.badge(
            "The settings have changed since these results. Press Run to bring them up to date.");
    stale
        .visibleProperty()
        .bind(
            Bindings.createBooleanBinding(
                () ->
                    results
                        .get()
                        .filter(current -> !current.study().equals(study.get()))
                        .isPresent(),
                results,
                study));
    StudyResultsPane pane =
        new StudyResultsPane(
            services, study.get(), results, new HBox(8, headline, stale), openInEditor);

    Command run = new Command("Run", this::run).keys("F5").disabledWhen(task.runningProperty());
    Command cancel =
        new Command("Cancel", this::cancel)
            .keys("Shift+F5")
            .disabledWhen(task.runningProperty().not());
    Menu export = new Menu("Export");
    export.getItems().setAll(pane.exportItems());
    MenuBar menus =
        new MenuBar(
            Controls.menu(
                "_File",
                new Command("Open a study…", this::open).keys("Shortcut+O"),
                new Command("Save the study as…", this::save).keys("Shortcut+S"),
                export,
                null,
                new Command("Close", services.stage()::hide).keys("Shortcut+W")),
            Controls.menu("_Run", run, cancel));
    ToolBar toolbar =
        new ToolBar(
            Controls.primary(run.button("run", Feather.PLAY, "Run the trials on all cores")),
            cancel.button("cancel", Feather.X, "Stop; Run goes on from there"));
    Label empty =
        Controls.paragraph(
            "One draw of the fading is an anecdote. Choose what to compare at the left, and press"
                + " Run (F5) to average over many.",
            Styles.TEXT_MUTED);
    empty.setMaxWidth(420);
    services.show(
        new BorderPane(
            services.notifications().around(new StackPane(empty, pane.node())),
            new VBox(Mnemonics.of(menus), toolbar),
            null,
            services.notifications().statusBar(),
            settings()),
        "Study");
    services
        .stage()
        .setOnHidden(
            event -> {
              if (task.runningProperty().get()) {
                cancel();
              }
            });
    task.showInStatusBar("Working");
    services
        .background()
        .file(
            cache::last,
            found -> found.ifPresent(earlier -> offerToResume(toolbar, earlier)),
            services.notifications()::failure);
  }

  /**
   * Shows the window again with its settings and results, and takes over the editor's current
   * scenario.
   */
  public void reopen() {
    if (followsEditor && !task.runningProperty().get()) {
      takeScenario();
    }
    services.stage().show();
    services.stage().toFront();
  }

  private void takeScenario() {
    Study current = study.get();
    followsEditor = true;
    study.set(
        current
            .withScenario(editorScenario.getValue())
            .withGoal(
                current.goal() == current.scenario().optimizer().goal()
                    ? editorScenario.getValue().optimizer().goal()
                    : current.goal())
            .withName(
                current.name().equals(current.scenario().name())
                    ? editorScenario.getValue().name()
                    : current.name()));
  }

  private Node settings() {
    Label summaryLabel = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    study.subscribe(
        current -> {
          form.show("", StudyFields.of(current));
          Items items = current.scenario().items();
          summaryLabel.setText(
              String.join(
                  " · ",
                  current.scenario().name(),
                  NumberText.counted(items.panels().size(), "panel"),
                  NumberText.counted(items.elementCount(), "element"),
                  NumberText.counted(
                      (long) current.trials() * current.points() * current.methods().size(),
                      "run")));
        });
    Button update =
        Controls.collapsing(
            new Command("Take the editor's scenario", this::takeScenario)
                .button(
                    "take-scenario",
                    Feather.REFRESH_CW,
                    "The main window's scenario differs from this study's"));
    update
        .visibleProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> !editorScenario.getValue().equals(study.get().scenario()),
                editorScenario,
                study));
    return Controls.sidePanel(310, summaryLabel, update, form.node());
  }

  private void offerToResume(ToolBar toolbar, Study earlier) {
    Button resume =
        Controls.collapsing(
            new Command(
                    "Bring back the last study, “" + earlier.name() + "”",
                    () -> {
                      followsEditor = false;
                      study.set(earlier);
                      run();
                    })
                .button(
                    "resume",
                    Feather.ROTATE_CW,
                    "Its finished trials are kept, and only the missing ones are run"));
    resume.visibleProperty().bind(results.map(Optional::isEmpty));
    toolbar.getItems().add(resume);
  }

  private void run() {
    if (Form.allValid(services)) {
      Study studyToRun = study.get();
      services.notifications().clear();
      task.start(
          (report, progress) ->
              cache.run(
                  studyToRun,
                  StudyRunner.onAllCores(progress, report),
                  note -> Platform.runLater(() -> services.notifications().problem(note))),
          () -> services.notifications().inform("Done. Right-click a chart to export it."));
    }
  }

  private void cancel() {
    task.cancel();
    results
        .get()
        .ifPresent(
            current ->
                headline.setText(
                    "Stopped after " + NumberText.counted(current.trials().size(), "trial")));
    services.notifications().inform("The finished trials are kept, and Run goes on from there.");
  }

  private void show(StudyResults now) {
    results.set(Optional.of(now));
    int total = now.study().trials() * now.study().points();
    headline.setText(
        now.trials().size() < total
            ? String.format(Locale.ROOT, "%,d of %,d trials", now.trials().size(), total)
            : NumberText.counted(now.study().trials(), "trial")
                + (now.study().points() > 1 ? " of each case" : ""));
  }

  private void open() {
    List<String> notes = new ArrayList<>();
    services
        .prompts()
        .open(services.stage(), "Open a study", STUDY)
        .ifPresent(
            file ->
                services
                    .background()
                    .file(
                        () -> StudyFile.read(file, notes::add),
                        read -> {
                          followsEditor = false;
                          study.set(read);
                          services.notifications().clear();
                          services
                              .notifications()
                              .inform("Opened " + file + ". " + String.join(" ", notes));
                        },
                        services.notifications()::failure));
  }

  private void save() {
    Study current = study.get();
    services
        .prompts()
        .save(services.stage(), "Save the study", current.name() + " study.json", List.of(STUDY))
        .ifPresent(file -> services.write(() -> StudyFile.write(current, file), "Saved " + file));
  }
}
