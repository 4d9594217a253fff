package org.risdesigner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Stage;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.study.Job;
import org.risdesigner.study.ScenarioJob;
import org.risdesigner.ui.run.Shown;

class LiveTest extends WindowTestBase {
  private Optional<Shown> shown() {
    return window.runner().playback().shown();
  }

  @Test
  void followsADragAndSettlesOnTheColdResult() {
    clickOn("#live");
    double before = Fixtures.powerDbm(awaitOutcome().result());
    drag(plan(23.5, 2.8), MouseButton.PRIMARY).moveTo(plan(19, 2));
    Job held = new ScenarioJob(scenario());
    await(() -> shown().orElseThrow().job().equals(held));
    Result following = onFx(() -> shown().orElseThrow().outcome().orElseThrow().result());
    assertThat(following.iterations()).allMatch(step -> step.stage() == Stage.REFINE);
    assertThat(Fixtures.powerDbm(following)).isLessThan(before);
    assertThat(onFx(() -> lookup("#stale").query().isVisible())).isFalse();

    drop();
    await(() -> shown().orElseThrow().snapshot().iterations().get(0).stage() == Stage.TILE);
    assertThat(Fixtures.powerDbm(awaitOutcome().result()))
        .isEqualTo(Fixtures.powerDbm(held.run(Monitor.NONE).result()));
    shortcut(KeyCode.Z);
    await(() -> !shown().orElseThrow().job().equals(held));
    assertThat(Fixtures.powerDbm(awaitOutcome().result())).isEqualTo(before);
  }

  @Test
  void provesTheGapAndComparesWithAPinnedResult() {
    clickOn("#optimize");
    double continuous = Fixtures.powerDbm(awaitOutcome().result());
    await(() -> shows("Other phases could save at most"));
    press("#pin");
    interact(() -> lookup("#field-phase-bits").queryComboBox().getSelectionModel().select(1));
    clickOn("#optimize");
    await(
        () ->
            shown()
                .flatMap(Shown::outcome)
                .filter(outcome -> outcome.result().settings().phaseBits() == 1)
                .isPresent());
    double loss = Fixtures.powerDbm(awaitOutcome().result()) - continuous;
    assertThat(text("#pin")).isEqualTo("+" + Numbers.fixed(loss, 1) + " dB");
    settle();
    LegendItemCollection legend =
        onFx(
            () ->
                lookup("#convergence-chart")
                    .queryAs(ChartViewer.class)
                    .getChart()
                    .getPlot()
                    .getLegendItems());
    assertThat(IntStream.range(0, legend.getItemCount()).mapToObj(i -> legend.get(i).getLabel()))
        .contains(
            "tiles",
            "refinement",
            "1-bit phases",
            "pinned " + Numbers.fixed(continuous, 1) + " dBm");
  }
}
