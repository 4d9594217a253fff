package org.risdesigner.ui.common;

import javafx.scene.Node;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.scenario.Heap;
import org.risdesigner.scenario.InvalidInputException;

/** Tells the user things: in a bar above the content, or in the status bar. */
public final class Notices {
  private final NotificationPane pane = new NotificationPane();
  private final StatusBar status = new StatusBar();

  /** Creates the bars. */
  public Notices() {
    status.setText("");
    pane.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    pane.setShowFromTop(true);
  }

  /** Returns the pane that shows problems above {@code content}. */
  public Node around(Node content) {
    pane.setContent(content);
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
    pane.show(text);
  }

  /** Takes the last problem away, once the user has moved on. */
  public void clear() {
    pane.hide();
  }

  /** Shows bad input as a problem, and passes anything else on as the defect that it is. */
  public void failure(Throwable error) {
    if (error instanceof InvalidInputException) {
      problem(String.valueOf(error.getMessage()));
    } else if (error instanceof OutOfMemoryError) {
      problem(Heap.EXHAUSTED);
    } else {
      Thread.currentThread()
          .getUncaughtExceptionHandler()
          .uncaughtException(Thread.currentThread(), error);
    }
  }
}
