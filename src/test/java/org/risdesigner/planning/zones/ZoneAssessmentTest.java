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
import org.risdesigner.Fixtures;
import org.risdesigner.TwoRooms;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class ZoneAssessmentTest {

  private static final double RADIUS_M = 5;
  private static final Zone DISC =
      zone(
          IntStream.range(0, 360)
              .mapToObj(Math::toRadians)
              .map(
                  angle -> new Vec2(6 + RADIUS_M * Math.cos(angle), 6 + RADIUS_M * Math.sin(angle)))
              .toList());

  private static Zone zone(List<Vec2> polygon) {
    return Zone.of("zone-1", "Zone", polygon, 1, 1, UserTarget.sinrDb(7));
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
            .withRoom(Room.DEFAULT)
            .withPlanning(PlanningSettings.DEFAULT.withErrorDb(0.0));
    DoubleUnaryOperator percentileDbm =
        share ->
            scenario.radio().noiseDbm()
                + 7
                - station.gainDbi()
                - scenario.radio().user().gainDbi()
                + Decibels.of(
                    Math.pow(4 * Math.PI / scenario.radio().wavelengthM(), 2)
                        * (share * RADIUS_M * RADIUS_M + 1));

    ZoneAssessment found =
        ZoneAssessment.of(
            scenario.withOptimizer(
                scenario.optimizer().withPowerBudgetDbm(percentileDbm.applyAsDouble(0.6))),
            1500,
            Progress.NONE);

    assertThat(found.withPanels().p95Dbm())
        .isCloseTo(percentileDbm.applyAsDouble(0.95), within(0.08));
    assertThat(found.withPanels().medianDbm())
        .isCloseTo(percentileDbm.applyAsDouble(0.5), within(0.08));
    assertThat(found.verdict().servedShare()).isCloseTo(0.6, within(0.01));
    assertThat(found.withoutPanels()).isEqualTo(found.withPanels());
    assertThat(found.withPanels().failedDrops()).isZero();
  }

  @Test
  void theTextAndTheTableOfDesignsGiveTheSameFigures() {
    Scenario scenario =
        TwoRooms.ROOMS.withoutZones().with(TwoRooms.zone("West", 0.2)).withBudgetDbm(-40);
    ZoneAssessment assessment = ZoneAssessment.of(scenario, 400, Progress.NONE);
    List<String> row =
        new DesignTable(
                List.of(
                    new ComparedDesign(
                        "Today",
                        new ScenarioJob(scenario),
                        Optional.of(assessment.figures()),
                        Optional.empty(),
                        Optional.empty())))
            .rows(pending -> "")
            .get(1);

    assertThat(assessment.text())
        .contains(
            row.get(2) + " of the users",
            "takes " + row.get(3) + " dBm",
            "draws " + row.get(5) + " W");
  }

  @Test
  void aDropThatIsTooLargeIsNotOptimizedButJudged() {
    Scenario crowded = Fixtures.scenario(Fixtures.station(12, 6, 4), DISC.withUsers(180));

    assertThatThrownBy(() -> Fixtures.solve(crowded))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("at most 64", "180 users");
    assertThat(ZoneAssessment.of(crowded, 20, Progress.NONE).verdict().stations().get(0).users())
        .isEqualTo(180);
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
}
