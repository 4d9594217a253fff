package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.engine.BetterStart;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

@Tag("display")
class MainJobTest extends WindowTestBase {
  private RunSnapshot snapshot() {
    return window.runner().playback().shown().orElseThrow().snapshot();
  }

  /** A run that takes minutes, of iterations that are short. */
  private static Scenario slow() {
    Scenario scenario = Sample.OUTDOOR_2GHZ.load().withTargets(UserTarget.sinrDb(40));
    return scenario.withOptimizer(
        scenario.optimizer().withIterations(10_000).withTolerance(0).withTiles(256));
  }

  private List<?> beamsOfFirstTile(String panelId) {
    return window.editor().beams().get().byPanel().get(panelId).get(0).shares();
  }

  @Test
  void buildsARoomOptimizesItAndExportsAChart() throws IOException {
    shortcut(KeyCode.N);
    assertThat(items().all()).isEmpty();
    drag("#palette-base_station").dropTo(plan(2, 6));
    drag("#palette-panel").dropTo(plan(10, 11.8));
    drag("#palette-user").dropTo(plan(16, 4));
    clickOn("#palette-user").clickOn(plan(12, 2));
    assertThat(items().stations().get(0).position().floor()).isEqualTo(new Vec2(2, 6));
    assertThat(items().panels().get(0).array().azimuthDeg()).isEqualTo(270);
    assertThat(items().users()).hasSize(2);

    clickOn("#optimize");
    JobResult jobResult = awaitResult();
    assertThat(text("#headline")).contains("The panels save", "fits the budget");
    await(() -> snapshot().drawn() == jobResult.result().iterations().size());
    settle();
    awaitColour("#convergence-chart", 300);
    awaitColour("#second-chart", 10_000);
    await(() -> !beamsOfFirstTile("ris-1").isEmpty());

    Path png = folder.resolve("convergence.png");
    answers.add(png);
    menu("#export", "Convergence chart…");
    enter("width", "900");
    enter("height", "600");
    press("#accept");
    await(() -> Files.exists(png));
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 600);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(Fixtures.colourfulPixels(image)).isGreaterThan(1000);
  }

  @Test
  void offersABetterStartAndCanRepeatIt() {
    // Without a direct link, the power has many local minima.
    Scenario sample =
        Sample.NEAR_FIELD
            .load()
            .withTargets(UserTarget.sinrDb(10))
            .withChannelSettings(
                ChannelSettings.DEFAULT.withDirect(
                    DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE)));
    Scenario small =
        sample.with(
            sample.items().panels().stream()
                .map(panel -> panel.withArray(panel.array().withRows(8).withColumns(40)))
                .toList());
    load(
        LongStream.range(1, 100)
            .mapToObj(seed -> small.withChannelSettings(small.channelSettings().withSeed(seed)))
            .filter(
                scenario -> {
                  Job job = new ScenarioJob(scenario);
                  return BetterStart.find(job, job.run(Progress.NONE), Progress.NONE).isPresent();
                })
            .findFirst()
            .orElseThrow());
    press("#optimize");
    double firstDbm = Fixtures.powerDbm(awaitResult().result());
    await(() -> shows("Use a start that is"));
    double promisedDb = Double.parseDouble(text("#better-start").replaceAll("[^\\d.]", ""));
    press("#better-start");
    assertThat(Fixtures.powerDbm(awaitResult().result()))
        .isCloseTo(firstDbm - promisedDb, within(0.006));
    assertThat(scenario().optimizer().starts()).isEqualTo(4);
    assertThat(shows("Use a start that is")).isFalse();
  }

  @Test
  @Tag("slow")
  void playsBackStepsAndGoesOutOfDate() {
    clickOn("#optimize");
    JobResult jobResult = awaitResult();
    clickOn("#skip");
    assertThat(onFx(() -> snapshot().iteration()))
        .contains(jobResult.result().solution().orElseThrow().iteration());
    interact(() -> lookup("#iteration").query().requestFocus());
    type(KeyCode.HOME).type(KeyCode.RIGHT);
    assertThat(text("#iteration-label")).startsWith("Iteration 2 of");

    Node badge = lookup("#stale").query();
    assertThat(onFx(badge::isVisible)).isFalse();
    dragFromTo(plan(17, 7.5), plan(17, 9));
    assertThat(onFx(badge::isVisible)).isTrue();
    shortcut(KeyCode.Z);
    assertThat(onFx(badge::isVisible)).isFalse();
  }

  @Test
  @Tag("slow")
  void everyChartShowsExportsAndSelects() {
    clickOn("#optimize");
    awaitResult();
    clickOn("#skip");
    for (String tab : List.of("phases", "dual", "alpha")) {
      press("#chart-" + tab);
      awaitColour("#second-chart", 200);
    }
    clickOn(point("#second-chart").atPosition(new Point2D(0.55, 0.12)));
    assertThat(onFx(document::selection)).containsExactly("ue-1");

    answers.add(folder.resolve("all"));
    menu("#export", "All charts…");
    press("#accept");
    await(() -> shows("Exported to"));
    assertThat(folder.resolve("all").toFile().list())
        .contains("convergence.png", "alpha.png", "users.png", "dual.png", "phases-4.png");
    menu("#export", "Copy to clipboard", "Convergence");
    await(() -> Clipboard.getSystemClipboard().hasImage());
  }

  @Test
  @Tag("slow")
  void aChartForAPaperIsAPdfOfOneColumn() {
    clickOn("#optimize");
    awaitResult();
    Path pdf = folder.resolve("alpha.pdf");
    answers.add(pdf);
    menu("#export", "Beams α chart…");
    press("#field-for");
    press("A paper, one column");
    press("#accept");
    await(() -> Files.exists(pdf));
    assertThat(pdf).content(StandardCharsets.ISO_8859_1).contains("/MediaBox [0.0 0.0 249.4");
  }

  @Test
  void theResultsUnfoldWithTheFirstRunAndAUselessPanelHasNoBeams() {
    load(
        Fixtures.scenario(
            Fixtures.station(18, 6, 4),
            Fixtures.panel(1, 5, 6, 0, 20, 20),
            Fixtures.panel(2, 14, 12, 270, 20, 20),
            Fixtures.user(1, 9, 4, 5),
            Fixtures.wall(1, 10, 10, 13.5, 10, Wall.DEFAULT_SLAB)));
    double tall = onFx(view("plan")::getHeight);
    press("#optimize");
    awaitResult();
    await(() -> view("plan").getHeight() < tall - 200 && shows("dBm"));
    await(() -> beamsOfFirstTile("ris-1").size() == 1);
    await(() -> beamsOfFirstTile("ris-2").isEmpty());
    load(Scenario.EMPTY);
    await(() -> view("plan").getHeight() == tall);
  }

  @Test
  void aLongRunShowsItsIterationsAndCancelKeepsTheBest() {
    load(slow());
    clickOn("#optimize");
    await(
        () ->
            window
                .runner()
                .playback()
                .shown()
                .filter(shown -> shown.snapshot().drawn() > 2)
                .isPresent());
    assertThat(text("#headline")).isEqualTo("Optimizing…");
    clickOn("#cancel");
    JobResult jobResult = awaitResult();
    assertThat(jobResult.result().status()).isEqualTo(SolverStatus.CANCELLED);
    // The curve is computed in single precision, and the result in double precision.
    assertThat(jobResult.result().solution().orElseThrow().powerW())
        .isCloseTo(
            jobResult.result().iterations().stream()
                .mapToDouble(Iteration::powerW)
                .min()
                .orElseThrow(),
            withinPercentage(1e-3));
  }

  @Test
  void aLateResultNeverReplacesANewerOne() {
    load(slow());
    clickOn("#optimize");
    await(() -> window.runner().playback().shown().isPresent());
    interact(
        () ->
            document.edit(
                "Quick",
                scenario ->
                    scenario.withOptimizer(scenario.optimizer().withMethod(Methods.NO_RIS))));
    clickOn("#optimize");
    assertThat(awaitResult().result().settings().method()).isEqualTo(Methods.NO_RIS);
    // A new run starts only once the old one has ended, so all that it sent has arrived.
    settle();
    assertThat(text("#headline")).contains("needs").doesNotContain("panels");
  }

  @Test
  void saysWhyThereIsNoResult() {
    load(Fixtures.scenario(Fixtures.station(10, 5, 1)));
    clickOn("#optimize");
    await(
        () ->
            lookup(".problem-bar").tryQuery().filter(Node::isVisible).isPresent()
                && shows("has no users"));
    load(
        Fixtures.scenario(
            Fixtures.station(10, 5, 1), Fixtures.user(1, 2, 2, 10), Fixtures.user(2, 3, 8, 10)));
    push(KeyCode.F5);
    awaitResult();
    assertThat(text("#headline")).isEqualTo("The targets cannot be met.");
    assertThat(text("#remarks")).contains("Lower every target by 11 dB");
  }

  @Test
  @Tag("slow")
  void everyReleasedSampleGivesTheReleasedPowerOrSavesByTurns() throws IOException {
    JsonNode released =
        new ObjectMapper().readTree(new File("src/test/resources/released/b4e0aa4/commands.json"));
    for (Sample sample : Sample.values()) {
      double expected =
          released
              .valueStream()
              .filter(run -> run.get("file").asText().equals("samples/" + sample.key() + ".json"))
              .findFirst()
              .orElseThrow()
              .at("/printed/power_dbm")
              .asDouble();
      load(
          ScenarioReader.read(
              "released",
              Files.readString(
                      Path.of(
                          "src/test/resources/released/b4e0aa4/samples", sample.key() + ".json"))
                  .replace("\"radio\": {", "\"radio\": {\"system\": \"ideal\", ")
                  .getBytes(StandardCharsets.UTF_8)));
      press("#optimize");
      assertThat(Fixtures.powerDbm(awaitResult().result()))
          .as(sample.title())
          .isBetween(expected - (sample.load().band().count() > 1 ? 0.3 : 0.05), expected + 0.05);
    }
  }
}
