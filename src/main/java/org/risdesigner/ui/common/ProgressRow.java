package org.risdesigner.ui.common;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.text.ProgressText;

/** A progress bar with the time left and a Cancel button, which shows only while its work runs. */
public final class ProgressRow {
  private final ProgressBar bar = new ProgressBar(0);
  private final Label label = new Label();
  private final HBox row;
  private ProgressText text = new ProgressText();

  public ProgressRow(String cancelId, ObservableValue<Boolean> running, Runnable cancel) {
    row =
        Controls.collapsing(
            new HBox(6, bar, label, new Command("Cancel", cancel).iconButton(cancelId, Feather.X)));
    row.setAlignment(Pos.CENTER_LEFT);
    row.visibleProperty().bind(running);
    running.subscribe(
        now -> {
          text = new ProgressText();
          label.setText("");
        });
    label.getStyleClass().add(Styles.TEXT_SMALL);
    label.setMinWidth(Region.USE_PREF_SIZE);
    bar.setMinWidth(24);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
  }

  public Node node() {
    return row;
  }

  /** Shows the share of the work that is done. */
  public void show(double share) {
    bar.setProgress(share);
    label.setText(text.of("", share));
  }
}
