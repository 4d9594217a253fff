package org.risdesigner.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/**
 * New, Open and Save. Unsaved work is never replaced without asking, nor by a file that turns out
 * to be unreadable.
 */
public final class DocumentFiles {
  private static final FilePrompts.Type SCENARIO = new FilePrompts.Type("Scenario", "json");
  private static final FilePrompts.Type OPENABLE =
      new FilePrompts.Type(
          "Scenario, drawing or channels", "json", "dxf", "pdf", "mat", "npz", "npy", "h5", "hdf5");
  private static final FilePrompts.Type TABLE =
      new FilePrompts.Type("Table of users", "csv", "tsv", "txt");

  private static final FilePrompts.Type SURVEY =
      new FilePrompts.Type("Survey", "csv", "tsv", "txt");

  private final EditorState editor;
  private final WindowServices services;
  private final Document document;
  private final Preferences preferences;

  private final Consumer<List<Path>> openChannels;

  /** Sets up the commands for an editor; channel files go to {@code openChannels}. */
  public DocumentFiles(
      EditorState editor, Preferences preferences, Consumer<List<Path>> openChannels) {
    this.openChannels = openChannels;
    this.editor = editor;
    this.preferences = preferences;
    services = editor.services();
    document = editor.document();
  }

  public List<String> recent() {
    return preferences.recent();
  }

  /** Starts an empty room. */
  public void create() {
    replace(Scenario.BLANK, Optional.empty());
  }

  /** Asks for a file, or for several channel files, and opens them. */
  public void open() {
    open(services.prompts().openSeveral(services.stage(), "Open", OPENABLE));
  }

  /** Opens one file of any kind, or several channel files as one. */
  public void open(List<Path> files) {
    if (files.size() == 1) {
      open(files.get(0));
    } else if (!files.isEmpty()) {
      services
          .background()
          .file(
              () -> files.stream().allMatch(ArrayFile::looksLikeArrayFile),
              channels -> {
                if (channels) {
                  openChannels.accept(files);
                } else {
                  services
                      .notifications()
                      .problem(
                          "Only channel files can be opened together. Open the others one at a"
                              + " time.");
                }
              },
              services.notifications()::failure);
    }
  }

  /** Opens a scenario or channels, takes the users of a table, or starts from a drawing. */
  public void open(Path file) {
    if (PlanFiles.TYPE.extensions().contains(FileAccess.extension(file))) {
      new PlanFiles(editor, this::confirmDiscard).open(file);
    } else if (TABLE.extensions().contains(FileAccess.extension(file))) {
      importUsers(file);
    } else {
      List<String> notes = new ArrayList<>();
      services
          .background()
          .file(
              () ->
                  ArrayFile.looksLikeArrayFile(file)
                      ? Optional.<Project>empty()
                      : Optional.of(ProjectFile.read(file, notes::add)),
              read ->
                  read.ifPresentOrElse(
                      project ->
                          confirmDiscard(
                              () -> {
                                load(project, Optional.of(file));
                                if (!notes.isEmpty()) {
                                  services.notifications().problem(String.join(" ", notes));
                                }
                              }),
                      () -> {
                        remember(file);
                        openChannels.accept(List.of(file));
                      }),
              services.notifications()::failure);
    }
  }

  /** Asks for a drawing, and opens it. */
  public void openDrawing() {
    new PlanFiles(editor, this::confirmDiscard).open();
  }

  /** Asks for a table, whose users then replace the scenario's. */
  public void importUsers() {
    services
        .prompts()
        .open(services.stage(), "Replace the users with a table's", TABLE)
        .ifPresent(this::importUsers);
  }

  private void importUsers(Path file) {
    Scenario now = document.committed();
    List<String> notes = new ArrayList<>();
    services
        .background()
        .file(
            () -> UserTable.read(file, Optional.empty(), now, notes::add),
            users -> {
              document.edit("Import users", scenario -> scenario.withUsers(users));
              services
                  .notifications()
                  .inform(
                      "Replaced the users with the "
                          + users.size()
                          + " of "
                          + file.getFileName()
                          + ". "
                          + String.join(" ", notes));
            },
            services.notifications()::failure);
  }

  /** Asks for a table of measured levels, which becomes the scenario's survey. */
  public void importSurvey() {
    Scenario now = document.committed();
    List<String> notes = new ArrayList<>();
    services
        .prompts()
        .open(services.stage(), "Survey of measured levels", SURVEY)
        .ifPresent(
            file ->
                services
                    .background()
                    .file(
                        () -> SurveyTable.read(file, now, notes::add),
                        survey -> editor.takeSurvey(survey, notes),
                        services.notifications()::failure));
  }

  /** Asks for a file, and writes the scenario's channels to it. */
  public void exportChannels() {
    Job job = new ScenarioJob(document.committed());
    services
        .prompts()
        .save(
            services.stage(),
            "Export channels",
            "channels",
            List.of(FilePrompts.MAT, FilePrompts.NPZ))
        .ifPresent(
            file ->
                services.write(
                    () -> ChannelWriter.write(job, file),
                    "Exported "
                        + file
                        + ChannelWriter.omission(job).map(note -> ". " + note).orElse("")));
  }

  /** Opens a sample, as a document without a file. */
  public void open(Sample sample) {
    services
        .background()
        .file(
            sample::load,
            scenario -> replace(scenario, Optional.empty()),
            services.notifications()::failure);
  }

  /** Saves to the document's file, or asks for one; {@code saved} runs only if that succeeds. */
  public void save(Runnable saved) {
    document
        .fileProperty()
        .getValue()
        .ifPresentOrElse(file -> write(file, saved), () -> saveAs(saved));
  }

  /** Asks for a file and saves to it. */
  public void saveAs(Runnable saved) {
    String name =
        document
            .fileProperty()
            .getValue()
            .map(file -> String.valueOf(file.getFileName()))
            .orElseGet(() -> document.committed().name() + ".json");
    services
        .prompts()
        .save(services.stage(), "Save as", name, List.of(SCENARIO))
        .ifPresent(file -> write(file, saved));
  }

  /**
   * Runs an action that would lose unsaved changes, once they are saved or the user has agreed to
   * discard them.
   */
  public void confirmDiscard(Runnable proceed) {
    if (!document.dirty().get()) {
      proceed.run();
      return;
    }
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    Controls.ask(
        services.stage(),
        "Save the changes first?",
        "\"" + document.committed().name() + "\" has changes that will otherwise be lost.",
        answer ->
            Platform.runLater(
                answer.equals(save) ? () -> save(() -> confirmDiscard(proceed)) : proceed),
        save,
        new ButtonType("Don't save", ButtonBar.ButtonData.LEFT),
        ButtonType.CANCEL);
  }

  private void replace(Scenario scenario, Optional<Path> file) {
    confirmDiscard(() -> load(new Project(scenario), file));
  }

  private void load(Project project, Optional<Path> file) {
    Scenario scenario = project.scenario();
    editor.tool().set(Tool.SELECT);
    document.load(project, file);
    services.notifications().clear();
    services.notifications().inform(file.map(path -> "Opened " + path).orElse(Tool.SELECT.hint()));
    file.ifPresent(this::remember);
    if (!scenario.channelSettings().isTraced() && !scenario.items().walls().isEmpty()) {
      services
          .notifications()
          .offer(
              "This scenario uses the statistical channel model, in which walls do not reflect."
                  + " Tracing the room gives the power that it really needs.",
              "Switch to traced",
              () ->
                  document.edit(
                      "Switch to the traced model",
                      now -> now.withModel(ChannelSettings.Model.TRACED)));
    }
  }

  private void write(Path file, Runnable saved) {
    Project project = document.project();
    Consumer<Path> markSaved = document.saving();
    services
        .background()
        .write(
            () -> ProjectFile.write(project, file),
            () -> {
              markSaved.accept(file);
              remember(file);
              services.notifications().clear();
              services.notifications().inform("Saved " + file);
              saved.run();
            },
            services.notifications()::failure);
  }

  private void remember(Path file) {
    preferences.remember(file);
    // A list of recent files is not worth an error message.
    services.background().write(preferences::save, () -> {}, error -> {});
  }
}
