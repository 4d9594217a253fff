package org.risdesigner.ui.window;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;
import javafx.scene.control.Alert;
import javafx.scene.control.Label;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;

/** Handles an unexpected error: logs it, tells the user, and leaves the document as it is. */
final class DefectDialog implements Thread.UncaughtExceptionHandler {
  private final WindowServices services;
  private final Path log;
  private boolean showing;

  DefectDialog(WindowServices services, Path log) {
    this.services = services;
    this.log = log;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable error) {
    // An error in drawing would come again with every frame.
    if (showing) {
      return;
    }
    showing = true;
    services
        .background()
        .write(
            () -> append(error),
            () -> show(error, "The details are in " + log + "."),
            failure -> show(error, ""));
  }

  private void append(Throwable error) {
    FileAccess.createFolder(Objects.requireNonNull(log.getParent()));
    try (PrintWriter out =
        new PrintWriter(
            Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
      out.println(Instant.now());
      error.printStackTrace(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void show(Throwable error, String where) {
    Alert alert = new Alert(Alert.AlertType.ERROR);
    alert.initOwner(services.stage());
    alert.setHeaderText("Something went wrong inside RIS Designer");
    Label text =
        Controls.paragraph(
            "Your scenario is unchanged, and you can go on or save it. " + where + "\n\n" + error);
    text.setPrefWidth(460);
    alert.getDialogPane().setContent(text);
    alert.setOnHidden(event -> showing = false);
    alert.show();
  }
}
