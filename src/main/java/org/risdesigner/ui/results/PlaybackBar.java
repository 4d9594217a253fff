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
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;

/** The slider that steps through a run's iterations, with buttons to replay and to skip. */
final class PlaybackBar {
  private final HBox row = new HBox(6);
  private boolean updating;

  PlaybackBar(Playback playback) {
    Slider slider = new Slider(1, 1, 1);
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
    Label label = new Label();
    label.setId("iteration-label");
    label.setMinWidth(185);
    label.getStyleClass().addAll(Styles.TEXT_SMALL, Styles.TEXT_MUTED);
    playback
        .shownProperty()
        .subscribe(
            shown ->
                shown
                    .map(DisplayedRun::snapshot)
                    .ifPresent(
                        run -> {
                          updating = true;
                          slider.setMax(Math.max(1, run.iterations().size()));
                          if (!slider.isValueChanging()) {
                            slider.setValue(run.current() + 1);
                          }
                          slider.setDisable(run.iterations().size() < 2);
                          updating = false;
                          label.setText(
                              run.iteration()
                                  .map(
                                      step ->
                                          "Iteration "
                                              + step.number()
                                              + " of "
                                              + run.iterations().size()
                                              + ": "
                                              + (Double.isFinite(step.powerW())
                                                  ? NumberText.fixed(Decibels.dbm(step.powerW()), 2)
                                                      + " dBm"
                                                  : "infeasible"))
                                  .orElse(""));
                        }));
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

  Region node() {
    return row;
  }
}
