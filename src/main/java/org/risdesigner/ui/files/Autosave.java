package org.risdesigner.ui.files;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.util.Duration;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * Saves a draft of unsaved work shortly after each edit, and offers to recover drafts that a killed
 * process has left.
 */
public final class Autosave {
  private static final Duration DELAY = Duration.millis(400);

  private final WindowServices services;
  private final Document document;
  private final Path folder;
  private final Draft draft;
  private final PauseTransition pause = new PauseTransition(DELAY);
  private boolean warned;

  /** Starts watching a document. */
  public Autosave(WindowServices services, Document document, Path home) {
    this.services = services;
    this.document = document;
    folder = home.resolve("recovery");
    draft = Draft.in(folder);
    pause.setOnFinished(event -> saveDraft(() -> {}));
    // The pause is not restarted, so a stream of edits cannot postpone the save.
    document.historyProperty().addListener((property, before, now) -> pause.play());
    document.keptDesigns().addListener((property, before, now) -> pause.play());
    document.dirty().addListener((property, before, now) -> pause.play());
  }

  /** Looks for an orphaned draft, and asks what to do with it. */
  public void offerRecovery() {
    services
        .background()
        .file(
            () -> Draft.newestOrphan(folder),
            found -> found.ifPresent(this::offer),
            services.notifications()::failure);
  }

  /** Deletes the draft, as the window closes with the user's consent. */
  public void discard() {
    pause.stop();
    services.background().write(draft::delete, () -> {}, services.notifications()::failure);
  }

  private void offer(Draft.Orphan orphan) {
    ButtonType recover = new ButtonType("Recover", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.LEFT);
    String when =
        DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault())
            .format(orphan.written());
    Controls.ask(
        services.stage(),
        "Recover your unsaved work?",
        "RIS Designer ended before \""
            + orphan.history().current().name()
            + "\" was saved. Its last change was on "
            + when
            + ".",
        answer -> {
          if (answer.equals(recover)) {
            document.recover(orphan.history(), orphan.designs(), orphan.origin());
            services
                .notifications()
                .inform("Recovered, but not saved yet. Optimize brings the result back.");
            // The old draft is deleted only once the new one is on disk.
            saveDraft(orphan.draft()::delete);
          } else {
            services
                .background()
                .write(
                    orphan.draft()::delete, this::offerRecovery, services.notifications()::failure);
          }
        },
        recover,
        discard,
        new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE));
  }

  private void saveDraft(Runnable afterwards) {
    UndoHistory history = document.historyProperty().getValue();
    Optional<Path> origin = document.fileProperty().getValue();
    KeptDesigns designs = document.keptDesigns().get();
    boolean dirty = document.dirty().get();
    services
        .background()
        .write(
            () -> {
              if (dirty) {
                draft.write(history, designs, origin);
              } else {
                draft.delete();
              }
              afterwards.run();
            },
            () -> warned = false,
            error -> {
              if (!warned) {
                services
                    .notifications()
                    .problem("Autosave does not work, so save often. " + error.getMessage());
              }
              warned = true;
            });
  }
}
