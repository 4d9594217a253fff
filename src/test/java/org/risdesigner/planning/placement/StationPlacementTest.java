package org.risdesigner.planning.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.risdesigner.TwoRooms.ROOMS;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class StationPlacementTest {
  @Test
  void theAdvisorsStationIsWithinHalfADecibelOfAnExhaustiveSearch() {
    Scenario scenario =
        ROOMS
            .withoutZones()
            .with(List.of(Fixtures.user(1, 4, 0.6, 5), Fixtures.user(2, 5.5, 2.4, 5)))
            .withEachStation(station -> station.withArray(station.array().withGrid(2, 4)));
    BaseStation station = scenario.items().stations().get(0);
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, Progress.NONE);

    double advisedW =
        PlacementAdvisor.advise(evaluator, station, PlacementAdvisor.Surfaces.WALLS, partial -> {})
            .best()
            .get(0)
            .powerW();

    assertThat(
            Decibels.of(
                advisedW
                    / StationPlaces.all(scenario, station, false, Progress.NONE).stream()
                        .mapToDouble(place -> evaluator.powerW(scenario.with(place.device())))
                        .min()
                        .orElseThrow()))
        .isBetween(0.0, 0.5);
  }

  @Test
  void aStationsNeighboursAreATurnOrAStepAway() {
    BaseStation station =
        ROOMS.items().stations().get(0).withPattern(StationPattern.Standard.THREE_GPP);
    List<CandidatePlace> all = StationPlaces.all(ROOMS, station, false, Progress.NONE);
    Vec2 onSouthWall = new Vec2(1.25, 0.1);
    CandidatePlace place =
        all.stream()
            .filter(other -> other.position().floor().equals(onSouthWall))
            .findFirst()
            .orElseThrow();

    assertThat(StationPlaces.neighbours(place, all))
        .extracting(other -> other.position().floor(), other -> other.device().array().azimuthDeg())
        .containsExactlyInAnyOrder(
            tuple(onSouthWall, 60.0),
            tuple(onSouthWall, 120.0),
            tuple(new Vec2(0.25, 0.1), 90.0),
            tuple(new Vec2(0.75, 0.1), 90.0),
            tuple(new Vec2(1.75, 0.1), 90.0),
            tuple(new Vec2(2.25, 0.1), 90.0));
  }

  /** Mean gains rank the factory's best place, which {@link PlacementBenchmark} finds, too low. */
  @Test
  @Tag("slow")
  void theAdvisorFindsAPlaceThatMeanGainsUnderrate() {
    Scenario scenario = Fixtures.plain(Sample.FACTORY);
    BaseStation station = scenario.items().stations().get(0);
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, Progress.NONE);
    BaseStation best =
        station.withArray(
            station.array().withCentre(new Vec3(4, 2.31, 6.7)).withAzimuthDeg(0).withTiltDeg(0));

    double advisedW =
        PlacementAdvisor.advise(evaluator, station, PlacementAdvisor.Surfaces.WALLS, partial -> {})
            .best()
            .get(0)
            .powerW();

    assertThat(Decibels.of(advisedW / evaluator.powerW(scenario.with(best)))).isLessThan(0.5);
  }
}
