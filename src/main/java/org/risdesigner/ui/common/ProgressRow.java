package org.risdesigner.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.task.ProgressTracker;

/** A progress bar with the time left and a Cancel button, which shows only while its task runs. */
public final class ProgressRow extends HBox {
  /** Builds the row; {@code cancel} runs when the button is pressed. */
  public ProgressRow(String cancelId, BackgroundTask<?> task, Runnable cancel) {
    super(6);
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(task.status().map(ProgressTracker.Status::share));
    bar.setMinWidth(24);
    bar.setMaxWidth(Double.MAX_VALUE);
    setHgrow(bar, Priority.ALWAYS);
    Label label = new Label();
    label.textProperty().bind(task.status().map(ProgressTracker.Status::amount));
    label.getStyleClass().add(Styles.TEXT_SMALL);
    label.setMinWidth(Region.USE_PREF_SIZE);
    getChildren()
        .addAll(List.of(bar, label, new Command("Cancel", cancel).iconButton(cancelId, Feather.X)));
    setAlignment(Pos.CENTER_LEFT);
    Controls.collapsing(this).visibleProperty().bind(task.runningProperty());
  }
}
