package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;

/** The slider that steps through a run's iterations, with buttons to replay and to skip. */
final class PlaybackBar {
  private final HBox row = new HBox(6);
  private final Slider slider = new Slider(1, 1, 1);
  private final Label label = new Label();
  private boolean updating;

  PlaybackBar(Playback playback) {
    slider.setId("iteration");
    slider.setBlockIncrement(1);
    slider.getStyleClass().add(Styles.SMALL);
    slider.setTooltip(
        Controls.tooltip(
            "Step through the iterations. The charts and beams show the one you choose."));
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!updating) {
                playback.seek((int) Math.round(now.doubleValue()));
              }
            });
    label.setId("iteration-label");
    label.setMinWidth(185);
    label.getStyleClass().addAll(Styles.TEXT_SMALL, Styles.TEXT_MUTED);
    playback
        .shownProperty()
        .subscribe(shown -> shown.map(DisplayedRun::snapshot).ifPresent(this::show));
    HBox.setHgrow(slider, Priority.ALWAYS);
    row.setAlignment(Pos.CENTER_LEFT);
    row.getStyleClass().add("playback");
    row.getChildren()
        .addAll(
            List.of(
                new Command("Play the iterations again", playback::replay)
                    .iconButton("replay", Feather.PLAY),
                new Command("Skip to the answer", playback::skip)
                    .iconButton("skip", Feather.SKIP_FORWARD),
                slider,
                label));
  }

  private void show(RunSnapshot run) {
    int count = run.iterations().size();
    updating = true;
    slider.setMax(Math.max(1, count));
    if (!slider.isValueChanging()) {
      slider.setValue(run.current() + 1);
    }
    slider.setDisable(count < 2);
    updating = false;
    label.setText(run.iteration().map(step -> describe(step, count)).orElse(""));
  }

  private static String describe(Iteration step, int count) {
    double dbm = Decibels.dbm(step.powerW());
    String power = Double.isFinite(dbm) ? NumberText.fixed(dbm, 2) + " dBm" : "infeasible";
    return "Iteration " + step.number() + " of " + count + ": " + power;
  }

  Region node() {
    return row;
  }
}
