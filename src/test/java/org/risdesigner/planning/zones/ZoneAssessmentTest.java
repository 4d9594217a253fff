package org.risdesigner.planning.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.study.MethodResult;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.Trial;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

class ZoneAssessmentTest {
  /** Makes an assessment without panels, whose last drops no power serves. */
  private static ZoneAssessment assessed(int drops, int unserved) {
    Scenario scenario = Sample.FLAT.load();
    OptimizerSettings settings =
        scenario.optimizer().withMethod(Methods.NO_RIS).withPowerBudgetDbm(30);
    Study study =
        Study.of(scenario.withOptimizer(settings))
            .withTrials(drops)
            .withMethods(List.of(settings.method()));
    return new ZoneAssessment(
        new StudyResults(
            study,
            IntStream.rangeClosed(1, drops)
                .mapToObj(
                    n ->
                        new Trial(
                            0,
                            n,
                            List.of(
                                new MethodResult(
                                    SolverStatus.CONVERGED,
                                    "",
                                    n > drops - unserved ? Double.NaN : 0.001 * n,
                                    new double[0],
                                    new double[0],
                                    0,
                                    Double.NaN))))
                .toList()));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 5, served in 95% of the drops, serving 95% takes 19.8 dBm",
    "100, 6, served in 94% of the drops, no power serves 95%",
    "200, 11, served in 94% of the drops, no power serves 95%",
    "400, 1, served in 99.8% of the drops, serving 95% takes 25.8 dBm"
  })
  void theTwoHalvesOfTheVerdictAgree(int drops, int unserved, String share, String power) {
    assertThat(assessed(drops, unserved).verdict()).contains(share, power);
  }

  private static final double RADIUS_M = 5;
  private static final Zone DISC =
      zone(
          IntStream.range(0, 360)
              .mapToObj(Math::toRadians)
              .map(
                  angle -> new Vec2(6 + RADIUS_M * Math.cos(angle), 6 + RADIUS_M * Math.sin(angle)))
              .toList());

  private static Zone zone(List<Vec2> polygon) {
    return new Zone("zone-1", "Zone", polygon, 1, 1, UserTarget.sinrDb(7));
  }

  /**
   * One antenna hangs 1 m above the centre of a disc in free space. The power grows with r² + 1,
   * and r² is evenly distributed.
   */
  @Test
  void thePercentileAndTheServedShareFollowFromFriis() {
    BaseStation station = Fixtures.station(6, 6, 1);
    Scenario scenario =
        Fixtures.scenario(station, DISC)
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT);
    DoubleUnaryOperator percentileDbm =
        share ->
            scenario.radio().noiseDbm()
                + 7
                - station.gainDbi()
                - User.DEFAULT_GAIN_DBI
                + Decibels.of(
                    Math.pow(4 * Math.PI / scenario.radio().wavelengthM(), 2)
                        * (share * RADIUS_M * RADIUS_M + 1));

    ZoneAssessment found =
        ZoneAssessment.of(
            scenario.withOptimizer(
                scenario.optimizer().withPowerBudgetDbm(percentileDbm.applyAsDouble(0.6))),
            1500,
            Progress.NONE,
            progress -> {});

    assertThat(found.withPanels().percentileDbm(95))
        .isCloseTo(percentileDbm.applyAsDouble(0.95), within(0.08));
    assertThat(found.servedShare(found.withPanels())).isCloseTo(0.6, within(0.04));
    assertThat(found.servedShare(found.withoutPanels()))
        .isEqualTo(found.servedShare(found.withPanels()));
  }

  @Property(tries = 30, seed = "161")
  void aDropLiesInItsZoneAndOutsideObstacles(@ForAll @IntRange(max = 100_000) int seed) {
    Zone corner =
        zone(List.of(
                new Vec2(1, 1),
                new Vec2(9, 1),
                new Vec2(9, 3),
                new Vec2(3, 3),
                new Vec2(3, 9),
                new Vec2(1, 9)))
            .withUsers(8);
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.station(12, 6, 8),
            corner,
            Fixtures.wall(1, 5, 0, 5, 4, new Slab(ItuMaterial.BRICK, 1, 3)));

    assertThat(
            scenario
                .withChannelSettings(scenario.channelSettings().withSeed(seed))
                .withDrop()
                .items()
                .users())
        .hasSize(8)
        .extracting(User::position)
        .allMatch(
            at ->
                at.z() == 1
                    && Math.min(at.x(), at.y()) >= 1
                    && Math.min(at.x(), at.y()) <= 3
                    && Math.max(at.x(), at.y()) <= 9)
        .noneMatch(at -> Math.abs(at.x() - 5) < 0.5);
  }

  @Test
  void zonesAloneAreOptimizedAsOneDrop() {
    assertThat(
            Fixtures.solve(Fixtures.scenario(Fixtures.station(12, 6, 4), DISC.withUsers(3)))
                .solution()
                .orElseThrow()
                .sinr())
        .hasSize(3);
  }

  @Test
  void aScenarioWithoutZonesIsToldHowToGetOne() {
    assertThatThrownBy(
            () -> ZoneAssessment.of(Sample.FAR_FIELD.load(), 5, Progress.NONE, progress -> {}))
        .hasMessageContaining("Zone tool");
  }

  @Test
  void theHeadlineAndTheTableOfDesignsGiveTheSameFigures() {
    ZoneAssessment assessment = assessed(400, 1);
    DesignFigures figures = assessment.figures(Progress.NONE);
    ComparedDesign design =
        new ComparedDesign(
            "Today",
            new ScenarioJob(Sample.FLAT.load()),
            Optional.of(figures),
            Optional.empty(),
            Optional.empty());
    String watts = NumberText.significant(figures.consumptionW());

    assertThat(assessment.verdict()).contains("takes 25.8 dBm");
    assertThat(assessment.mainsText().orElseThrow()).contains("draws " + watts + " W");
    assertThat(new DesignTable(List.of(design)).rows(pending -> "").get(1)).contains("25.8", watts);
  }
}
