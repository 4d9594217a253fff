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
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.History;

/**
 * Keeps a draft of unsaved work a moment after each edit, and offers drafts that a killed process
 * has left.
 */
public final class Autosave {
  private static final Duration DELAY = Duration.millis(400);

  private final Shell shell;
  private final Document document;
  private final Path folder;
  private final Draft draft;
  private final PauseTransition pause = new PauseTransition(DELAY);
  private boolean warned;

  /** Starts watching a document. */
  public Autosave(Shell shell, Document document, Path home) {
    this.shell = shell;
    this.document = document;
    folder = home.resolve("recovery");
    draft = Draft.in(folder);
    pause.setOnFinished(event -> update(() -> {}));
    // The pause is not restarted, so a stream of edits cannot put the draft off.
    document.historyProperty().addListener((property, before, now) -> pause.play());
    document.dirty().addListener((property, before, now) -> pause.play());
  }

  /** Looks for an orphaned draft, and asks what to do with it. */
  public void offerRecovery() {
    shell
        .background()
        .file(
            () -> Draft.newestOrphan(folder),
            found -> found.ifPresent(this::offer),
            shell.notices()::failure);
  }

  /** Deletes the draft, as the window closes with the user's consent. */
  public void discard() {
    pause.stop();
    shell.background().write(draft::delete, () -> {}, shell.notices()::failure);
  }

  private void offer(Draft.Orphan orphan) {
    ButtonType recover = new ButtonType("Recover", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.LEFT);
    String when =
        DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault())
            .format(orphan.written());
    Controls.ask(
        shell.stage(),
        "Recover your unsaved work?",
        "RIS Designer ended before \""
            + orphan.history().current().name()
            + "\" was saved. Its last change was on "
            + when
            + ".",
        answer -> {
          if (answer.equals(recover)) {
            document.recover(orphan.history(), orphan.origin());
            shell
                .notices()
                .inform("Recovered, but not saved yet. Optimize brings the result back.");
            // The old draft goes only once the new one is on disk.
            update(orphan.draft()::delete);
          } else {
            shell
                .background()
                .write(orphan.draft()::delete, this::offerRecovery, shell.notices()::failure);
          }
        },
        recover,
        discard,
        new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE));
  }

  private void update(Runnable afterwards) {
    History history = document.historyProperty().getValue();
    Optional<Path> origin = document.fileProperty().getValue();
    boolean dirty = document.dirty().get();
    shell
        .background()
        .write(
            () -> {
              if (dirty) {
                draft.write(history, origin);
              } else {
                draft.delete();
              }
              afterwards.run();
            },
            () -> warned = false,
            error -> {
              if (!warned) {
                shell
                    .notices()
                    .problem("Autosave does not work, so save often. " + error.getMessage());
              }
              warned = true;
            });
  }
}
