package org.risdesigner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Tiling;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.CurveSelection;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class StudyTest {
  private static final Method REFINED = Methods.REFINED;
  private static final Method NO_RIS = Methods.NO_RIS;
  private static final Scenario ROOM =
      Fixtures.scenario(
          Fixtures.station(19, 6, 4),
          Fixtures.panel(1, 0, 6, 0, 4, 8),
          Fixtures.user(1, 5, 4, 0),
          Fixtures.user(2, 6, 9, 0));
  private static final Study RANDOM = Study.of(ROOM).withUsers(Optional.of(RandomUsers.like(ROOM)));

  private static StudyResults run(Study study) {
    return new StudyRunner(2, Progress.NONE, partial -> {})
        .run(study, StudyPart.WHOLE, List.of(), trial -> {});
  }

  private static Scenario at(SweepParameter parameter, double value) {
    return RANDOM
        .withSweeps(List.of(new Sweep(parameter, List.of(value))))
        .scenarioOf(0, 1, REFINED);
  }

  @Test
  void theMeanOverRayleighFadingMatchesItsClosedForm() {
    // One user and M antennas need Γσ²/‖h‖², and the mean of 1/‖h‖² is 1/(g·(M−1)).
    User user = Fixtures.user(1, 5, 4, 3);
    Scenario scenario = Fixtures.scenario(Fixtures.station(19, 6, 8), user);
    PowerStatistics summary =
        run(Study.of(scenario).withMethods(List.of(NO_RIS)).withTrials(2000)).summary(0, NO_RIS);
    double expected =
        3
            + scenario.radio().noiseDbm()
            - Decibels.of(7 * LinkBudget.of(scenario, user).directGain());
    assertThat(summary.meanDbm()).isCloseTo(expected, within(3 * summary.standardErrorDb()));
    // Its variance over its squared mean is 1/(M−2).
    assertThat(summary.standardErrorDb())
        .isCloseTo(10 / Math.log(10) / Math.sqrt(6 * 2000), within(0.006));
    assertThat(summary.confidenceHalfWidthDb() / summary.standardErrorDb())
        .isCloseTo(1.961, within(0.001));
  }

  @Test
  void aTrialOpenedAsAScenarioRepeatsItsPower() {
    Study study =
        RANDOM
            .withTrials(3)
            .withSweeps(
                List.of(
                    Sweep.parse(SweepParameter.PHASE_BITS, "0 1"),
                    Sweep.parse(SweepParameter.USERS, "1 3")));
    assertThat(run(study).entries())
        .hasSize(36)
        .allSatisfy(
            entry -> {
              Scenario trial = study.scenarioOf(entry.point(), entry.trial(), entry.method());
              Scenario reopened =
                  ScenarioReader.read(
                      "trial", ScenarioWriter.text(trial).getBytes(StandardCharsets.UTF_8));
              assertThat(Fixtures.powerDbm(Fixtures.solve(reopened)))
                  .isCloseTo(Decibels.dbm(entry.result().powerW()), within(1e-9));
              assertThat(
                      entry.result().historyW()[entry.result().historyW().length - 1]
                          / entry.result().powerW())
                  .isCloseTo(1, within(1e-9));
            });
  }

  @Test
  void eachSweepChangesWhatItNames() {
    assertThat(at(SweepParameter.SINR_DB, 7).items().users())
        .extracting(User::target)
        .containsOnly(UserTarget.sinrDb(7));
    assertThat(at(SweepParameter.USERS, 5).items().users())
        .hasSize(5)
        .containsAll(at(SweepParameter.USERS, 2).items().users());
    assertThat(Tiling.of(at(SweepParameter.TILES, 3)).count()).isEqualTo(3);
    assertThat(at(SweepParameter.PANEL_SIZE, 128).items().panels().get(0).array())
        .extracting(PlanarArray::rows, PlanarArray::columns)
        .containsExactly(8, 16);
    assertThat(at(SweepParameter.ANTENNAS, 16).items().stations().get(0).array())
        .extracting(PlanarArray::rows, PlanarArray::columns)
        .containsExactly(1, 16);
    assertThat(at(SweepParameter.RICE, 9).channelSettings())
        .extracting(
            ChannelSettings::riceBsPanel,
            ChannelSettings::ricePanelUser,
            links -> links.direct().rice())
        .containsOnly(9.0);
    assertThat(
            at(SweepParameter.MALL_PROBABILITY, 0.7).channelSettings().direct().mallProbability())
        .isEqualTo(0.7);
    assertThat(at(SweepParameter.PHASE_BITS, 2).optimizer().phaseBits()).isEqualTo(2);
  }

  @Test
  void usersFillADiscEvenlyAndKeepOutOfObstacles() {
    Obstacle box = Obstacle.of("box", "Box", new Vec2(10, 6), new Vec2(1, 1));
    Study study =
        RANDOM
            .withScenario(ROOM.with(box))
            .withUsers(
                Optional.of(
                    RandomUsers.like(ROOM)
                        .withCount(50)
                        .withArea(new UserArea.Disc(box.centre(), 4))));
    List<Vec3> spots =
        IntStream.rangeClosed(1, 80)
            .boxed()
            .flatMap(trial -> study.scenarioOf(0, trial, REFINED).items().users().stream())
            .map(User::position)
            .toList();
    assertThat(spots)
        .noneMatch(box::contains)
        .allMatch(spot -> spot.floor().distanceTo(box.centre()) < 4.001);
    assertThat(
            spots.stream().filter(spot -> spot.floor().distanceTo(box.centre()) < 2).count()
                / 4000.0)
        .isCloseTo((4 * Math.PI - 1) / (16 * Math.PI - 1), within(0.02));
  }

  @Test
  void infeasibleTrialsAreCountedAndEndNothing() {
    StudyResults results =
        run(
            RANDOM
                .withTrials(4)
                .withSweeps(
                    List.of(
                        Sweep.parse(SweepParameter.SINR_DB, "10"),
                        Sweep.parse(SweepParameter.USERS, "8 2"))));
    assertThat(results.summary(0, REFINED))
        .extracting(PowerStatistics::trials, PowerStatistics::failed, PowerStatistics::meanDbm)
        .containsExactly(4, 4, Double.NaN);
    assertThat(results.summary(1, REFINED).failed()).isZero();
    assertThat(new StudyText(results).warnings().get(0))
        .contains("12 of 24 runs", "8 users", "No power can meet");
    assertThat(
            StudyChart.all(results)
                .map(figure -> Fixtures.colourfulPixels(figure.render(720, 450, 1))))
        .hasSize(4)
        .allMatch(count -> count > 100);
  }

  @Test
  void runsOverTheBudgetAreCounted() {
    Study study = Study.of(ROOM).withTrials(5).withMethods(List.of(NO_RIS));
    StudyResults free = run(study);
    assertThat(new StudyText(free).warnings()).isEmpty();
    double[] powers = free.summary(0, NO_RIS).distribution().sortedDbm();
    Scenario tight =
        ROOM.withOptimizer(ROOM.optimizer().withPowerBudgetDbm((powers[2] + powers[3]) / 2));
    assertThat(new StudyText(run(study.withScenario(tight))).warnings())
        .singleElement()
        .asString()
        .endsWith("no RIS in 2 of 5 runs.");
  }

  @Test
  void theCasesOfOneMethodShareAChartThatCanShedItsNote() {
    StudyResults results =
        run(
            Study.of(ROOM)
                .withTrials(3)
                .withSweeps(List.of(Sweep.parse(SweepParameter.PHASE_BITS, "0 1"))));
    Figure figure =
        StudyChart.CDF.forSelection(
            results, CurveSelection.all(results.study()).get(0), ChartStyle.PRINT);
    assertThat(figure.data().rows())
        .extracting(row -> row.get(1))
        .containsOnly("continuous (refined)", "1 bit (refined)");
    assertThat(figure.data().rows())
        .filteredOn(row -> row.get(1).equals("1 bit (refined)"))
        .extracting(row -> row.get(3))
        .containsOnly(
            Arrays.stream(results.summary(1, REFINED).distribution().sortedDbm())
                .boxed()
                .toArray());
    assertThat(figure.chart().getSubtitleCount()).isEqualTo(2);
    assertThat(figure.untitled().chart().getSubtitleCount()).isEqualTo(1);
    assertThat(figure.chart().getLegend()).isNotNull();
  }

  @Test
  void casesThatShareANameAreNotLaidOverEachOther() {
    Study study =
        Study.of(ROOM)
            .withSweeps(List.of(new Sweep(SweepParameter.SINR_DB, List.of(0.3, 0.1 + 0.2))));
    assertThat(CurveSelection.all(study))
        .containsExactly(new CurveSelection.OneCase(0), new CurveSelection.OneCase(1));
  }

  @Test
  void percentilesCountFailedRunsAsUnserved() {
    PowerStatistics summary =
        new PowerStatistics(
            DoubleStream.of(1e-3, 1, Double.NaN, 1e-2, 1e-1)
                .mapToObj(
                    watts ->
                        new MethodResult(
                            SolverStatus.CONVERGED,
                            "",
                            watts,
                            new double[0],
                            new double[0],
                            0,
                            Double.NaN))
                .toList(),
            Measure.POWER);
    assertThat(summary.distribution().percentileDbm(5)).isCloseTo(0, within(1e-9));
    assertThat(summary.distribution().percentileDbm(50)).isCloseTo(20, within(1e-9));
    assertThat(summary.distribution().percentileDbm(95)).isInfinite();
  }

  @Test
  void aPairedDifferenceIsFreeOfTheFadingThatBothShare() {
    // One user's power is proportional to its target in every draw.
    StudyResults results =
        run(
            Study.of(ROOM)
                .withTrials(20)
                .withMethods(List.of(NO_RIS))
                .withSweeps(
                    List.of(
                        Sweep.parse(SweepParameter.SINR_DB, "0 7"),
                        Sweep.parse(SweepParameter.USERS, "1"))));
    assertThat(results.summary(1, NO_RIS).confidenceHalfWidthDb()).isGreaterThan(0.5);
    assertThat(new StudyText(results).comparison().orElseThrow())
        .endsWith("SINR 7 dB: +7.00 ± 0.00 dB.");
  }

  @Test
  void listsReadAsPeopleTypeThem() {
    assertThat(Sweep.parse(SweepParameter.SINR_DB, "−3; 2,5 10, 20,").values())
        .containsExactly(-3.0, 2.5, 10.0, 20.0);
    assertThat(Sweep.parse(SweepParameter.SINR_DB, "0,5,10").values())
        .containsExactly(0.0, 5.0, 10.0);
    assertThat(Sweep.parse(SweepParameter.USERS, "2,4").values()).containsExactly(2.0, 4.0);
    assertThatThrownBy(() -> Sweep.parse(SweepParameter.USERS, "2 many"))
        .hasMessageContaining("list of numbers");
  }

  @Property(tries = 300, seed = "1")
  void aDamagedFileGivesAStudyOrAClearError(@ForAll long seed) {
    Fixtures.assertResultOrClearError(
        () ->
            StudyFile.read(
                "damaged.json", Fixtures.mutated(Fixtures.resource("/formats/study-1.json"), seed)),
        "damaged.json");
  }

  @Test
  void formatOneOpensAndSurvivesSaving() {
    Study study = StudyFile.read("study", Fixtures.resource("/formats/study-1.json"));
    assertThat(study.users().orElseThrow().area()).isEqualTo(new UserArea.Disc(new Vec2(8, 6), 4));
    assertThat(study.values(3))
        .containsExactly(
            Map.entry(SweepParameter.SINR_DB, 5.0),
            Map.entry(SweepParameter.RICE, Double.POSITIVE_INFINITY));
    assertThat(study.scenario().optimizer().iterations()).isEqualTo(5);
    assertThat(StudyFile.read("again", StudyFile.line(study).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(study);
  }
}
