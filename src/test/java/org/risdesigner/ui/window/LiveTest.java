package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.results.DisplayedRun;

class LiveTest extends WindowTestBase {
  private Optional<DisplayedRun> shown() {
    return window.runner().playback().shown();
  }

  @Test
  void followsADragAndSettlesOnTheColdResult() {
    clickOn("#live");
    double before = Fixtures.powerDbm(awaitResult().result());
    drag(plan(23.5, 2.8), MouseButton.PRIMARY).moveTo(plan(19, 2));
    Job held = new ScenarioJob(scenario());
    await(() -> shown().orElseThrow().job().equals(held));
    SolverResult following = onFx(() -> shown().orElseThrow().jobResult().orElseThrow().result());
    assertThat(following.iterations()).allMatch(step -> step.stage() == SolverStage.REFINE);
    assertThat(Fixtures.powerDbm(following))
        .isCloseTo(Fixtures.powerDbm(held.run(Progress.NONE).result()), within(0.2))
        .isNotCloseTo(before, within(0.1));
    assertThat(onFx(() -> lookup("#stale").query().isVisible())).isFalse();

    drop();
    await(() -> shown().orElseThrow().snapshot().iterations().get(0).stage() == SolverStage.TILE);
    assertThat(Fixtures.powerDbm(awaitResult().result()))
        .isEqualTo(Fixtures.powerDbm(held.run(Progress.NONE).result()));
    shortcut(KeyCode.Z);
    await(() -> !shown().orElseThrow().job().equals(held));
    assertThat(Fixtures.powerDbm(awaitResult().result())).isEqualTo(before);
  }

  @Test
  @Tag("slow")
  void provesTheGapAndComparesWithAKeptResult() {
    clickOn("#optimize");
    double continuous = Fixtures.powerDbm(awaitResult().result());
    awaitNote("dB of the best possible");
    press("#keep");
    press("#accept-name");
    press("#more-notes");
    scrollTo(find("#field-how-the-optimizer-works"));
    press("#field-how-the-optimizer-works");
    interact(() -> lookup("#field-phase-bits").queryComboBox().getSelectionModel().select(1));
    clickOn("#optimize");
    await(
        () ->
            shown()
                .flatMap(DisplayedRun::jobResult)
                .filter(jobResult -> jobResult.result().settings().phaseBits() == 1)
                .isPresent());
    double loss = Fixtures.powerDbm(awaitResult().result()) - continuous;
    await(() -> shows("+" + NumberText.fixed(loss, 1)));
    press("#chart-alpha");
    LegendItemCollection legend =
        onFx(
            () ->
                lookup("#convergence-chart")
                    .queryAs(ChartViewer.class)
                    .getChart()
                    .getPlot()
                    .getLegendItems());
    assertThat(IntStream.range(0, legend.getItemCount()).mapToObj(i -> legend.get(i).getLabel()))
        .contains("tiles", "refinement", "1-bit phases");
  }
}
