package org.risdesigner.ui.common;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.task.MemoryLimit;

/**
 * Shows messages to the user: problems in a bar above the content, and other messages in the status
 * bar.
 */
public final class Notifications {
  private final Label problem = Controls.paragraph("");
  private final Button remedy = Controls.collapsing(new Button());
  private final HBox bar;
  private final StatusBar status = new StatusBar();

  /** Creates the bars. */
  public Notifications() {
    status.setText("");
    problem.setId("problem");
    remedy.setId("remedy");
    remedy.setMinWidth(Region.USE_PREF_SIZE);
    problem.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(problem, Priority.ALWAYS);
    // ControlsFX's NotificationPane shows only one line, and would cut off a message's advice.
    bar =
        new HBox(
            8,
            new FontIcon(Feather.ALERT_TRIANGLE),
            problem,
            remedy,
            new Command("Close", this::clear).iconButton("close-problem", Feather.X));
    bar.getStyleClass().add("problem-bar");
    bar.setMaxHeight(Region.USE_PREF_SIZE);
    bar.visibleProperty().bind(problem.textProperty().isNotEmpty());
    StackPane.setAlignment(bar, Pos.TOP_CENTER);
  }

  /** Returns the pane that shows problems above {@code content}. */
  public Region around(Node content) {
    StackPane pane = new StackPane(content, bar);
    pane.setMinSize(0, 0);
    return pane;
  }

  public StatusBar statusBar() {
    return status;
  }

  /** Shows a line in the status bar. */
  public void inform(String text) {
    status.setText(text);
  }

  /** Shows a problem until it is closed or {@link #clear} is called. */
  public void problem(String text) {
    problem.setText(text);
    remedy.setVisible(false);
    bar.getStyleClass().remove("offer");
  }

  /** Shows an offer in the same bar, with a button that accepts it. */
  public void offer(String text, String buttonText, Runnable accepted) {
    problem(text);
    bar.getStyleClass().add("offer");
    remedy.setText(buttonText);
    remedy.setVisible(true);
    remedy.setOnAction(
        event -> {
          clear();
          accepted.run();
        });
  }

  /** Takes the last problem away, but leaves an offer that is still open. */
  public void clearUnlessOffer() {
    if (!remedy.isVisible()) {
      clear();
    }
  }

  /** Takes the last problem away, once the user has moved on. */
  public void clear() {
    problem.setText("");
  }

  /**
   * Shows bad input or a lack of memory as a problem. Any other error is a bug, and goes to the
   * uncaught-exception handler.
   */
  public void failure(Throwable error) {
    if (error instanceof InvalidInputException) {
      problem(String.valueOf(error.getMessage()));
    } else if (error instanceof OutOfMemoryError) {
      problem(MemoryLimit.EXHAUSTED);
    } else {
      Thread.currentThread()
          .getUncaughtExceptionHandler()
          .uncaughtException(Thread.currentThread(), error);
    }
  }
}
