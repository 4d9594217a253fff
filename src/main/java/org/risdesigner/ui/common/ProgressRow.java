package org.risdesigner.ui.common;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** A progress bar with a Cancel button, which shows only while its work runs. */
public final class ProgressRow {
  private final ProgressBar bar = new ProgressBar(0);
  private final HBox row;

  public ProgressRow(String cancelId, ObservableValue<Boolean> running, Runnable cancel) {
    row =
        Controls.collapsing(
            new HBox(6, bar, new Command("Cancel", cancel).iconButton(cancelId, Feather.X)));
    row.setAlignment(Pos.CENTER_LEFT);
    row.visibleProperty().bind(running);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
  }

  public Node node() {
    return row;
  }

  /** Shows the share of the work that is done. */
  public void show(double share) {
    bar.setProgress(share);
  }
}
