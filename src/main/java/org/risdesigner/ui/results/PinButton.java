package org.risdesigner.ui.results;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Controls;

/** Pins the result on screen, and then shows how much more or less power later results need. */
final class PinButton {
  private final ToggleButton button = new ToggleButton("Pin", new FontIcon(Feather.BOOKMARK));

  PinButton(Playback playback, ObjectProperty<Optional<RunSnapshot>> pinned) {
    button.setId("pin");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setTooltip(
        Controls.tooltip(
            "Keep this result on the chart, to compare later ones with it. The button then shows"
                + " their power against it; click again to let it go."));
    button.setOnAction(
        event ->
            pinned.set(
                button.isSelected()
                    ? playback.shown().flatMap(DisplayedRun::jobResult).map(RunSnapshot::of)
                    : Optional.empty()));
    Runnable update =
        () -> {
          Optional<FeasibleSolution> now =
              playback.shown().flatMap(shown -> shown.snapshot().solution());
          button.setSelected(pinned.get().isPresent());
          button.setDisable(now.isEmpty() && pinned.get().isEmpty());
          button.setText(
              pinned
                  .get()
                  .flatMap(RunSnapshot::solution)
                  .map(
                      before ->
                          now.map(after -> signed(Decibels.of(after.powerW() / before.powerW())))
                              .orElse("Pinned"))
                  .orElse("Pin"));
        };
    pinned.subscribe(value -> update.run());
    playback.shownProperty().subscribe(value -> update.run());
  }

  Node node() {
    return button;
  }

  private static String signed(double db) {
    return Math.abs(db) < 0.05 ? "Pinned" : (db > 0 ? "+" : "") + NumberText.fixed(db, 1) + " dB";
  }
}
