package org.risdesigner.planning.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

class PlacementAdvisorTest {
  private static final Slab METAL = new Slab(ItuMaterial.METAL, 0.1, 3);
  private static final Wall DIVIDER = Fixtures.wall(1, 4, 0, 4, 3.5, METAL);

  /** A metal wall parts the base station from the users. */
  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(1, 1.5, 4),
              Fixtures.panel(1, 8, 5, 180, 8, 16),
              Fixtures.user(1, 6, 1, 0),
              Fixtures.user(2, 7, 3, 0),
              DIVIDER)
          .withRoom(Room.DEFAULT.withSize(new Vec3(8, 6, 3)))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE)));

  private static PlacementAdvice advise(Scenario scenario, Panel panel) {
    return PlacementAdvisor.advise(
        new PlacementEvaluator(scenario, Progress.NONE),
        panel,
        PlacementAdvisor.Surfaces.WALLS,
        partial -> {});
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBestPlaceIsNearlyThatOfAnExhaustiveSearch(boolean move) {
    Scenario scenario = ROOM.withTargets(UserTarget.sinrDb(-3));
    Panel panel = move ? scenario.items().panels().get(0) : scenario.nextPanel();
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, Progress.NONE);
    double best =
        CandidatePlace.all(scenario, panel, false, Progress.NONE).stream()
            .mapToDouble(place -> evaluator.powerW(scenario.with(place.device())))
            .min()
            .orElseThrow();
    PlacementAdvice advice = advise(scenario, panel);
    assertThat(Decibels.of(advice.best().get(0).powerW() / best)).isBetween(-1e-9, 0.2);
    assertThat(advice.best())
        .isSortedAccordingTo(Comparator.comparingDouble(PlacementAdvice.Rating::powerW));
    assertThat(
            advice
                .best()
                .get(0)
                .place()
                .position()
                .distanceTo(advice.best().get(1).place().position()))
        .isGreaterThanOrEqualTo(2);
    assertThat(scenario.with(advice.best().get(0).place().device()).items().panels())
        .hasSize(move ? 1 : 2);
  }

  @Test
  void placesLeaveOutDoorsWindowsOtherPanelsAndTheOutside() {
    Wall outer = Fixtures.wall(2, 0, 0, 8, 0, METAL);
    Scenario scenario =
        ROOM.with(
            List.of(
                outer,
                Opening.Kind.DOOR.create("door", "Door", DIVIDER.id(), 2),
                Opening.Kind.WINDOW.create("window", "Window", outer.id(), 6),
                Fixtures.wall(3, 1, 4, 3, 4, METAL.withHeightM(1))));
    List<CandidatePlace> places =
        CandidatePlace.all(scenario, scenario.nextPanel(), false, Progress.NONE);
    List<Vec3> spots = places.stream().map(CandidatePlace::position).toList();
    assertThat(spots)
        .anyMatch(at -> at.x() == 3.95)
        .anyMatch(at -> at.x() == 4.05)
        .anyMatch(at -> at.y() == 0.05)
        .anyMatch(at -> at.y() == 6)
        .noneMatch(at -> at.y() <= 0)
        .noneMatch(at -> Math.abs(at.x() - 4) < 0.1 && Math.abs(at.y() - 2) < 0.45)
        .noneMatch(at -> at.y() == 0.05 && Math.abs(at.x() - 6) < 0.75);
    assertThat(spots).filteredOn(at -> at.y() == 4.05).isNotEmpty().allMatch(at -> at.z() < 1);
    assertThat(places)
        .allSatisfy(
            place ->
                assertThat(ScenarioChecks.of(scenario.with(place.device())))
                    .extracting(Finding::label)
                    .noneMatch(label -> label.matches("(overlaps|inside|outside|on top).*")));
  }

  @Test
  void aFirstPanelCanMakeTheTargetsPossible() {
    Scenario bare = ROOM.withItems(ROOM.items().without(Set.of("ris-1", "ue-2")));
    PlacementAdvice advice = advise(bare, ROOM.items().panels().get(0));
    assertThat(PlacementText.saving(advice, advice.best().get(0))).isEqualTo("meets the targets");
    PlacementEvaluator after =
        new PlacementEvaluator(bare.with(advice.best().get(0).place().device()), Progress.NONE);
    assertThat(after.presentW()).isEqualTo(advice.best().get(0).powerW());
    assertThat(after.removalCostsDb().values()).containsExactly(Double.POSITIVE_INFINITY);
  }

  @Test
  void twoEqualPanelsForOneUserAreWorthSixDecibelsEach() {
    Scenario twins =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(19, 6, 1),
                Fixtures.panel(1, 0, 4, 0, 4, 4),
                Fixtures.panel(2, 0, 8, 0, 4, 4),
                Fixtures.user(1, 9, 6, 0)),
            DirectLinkSettings.Model.NONE);
    assertThat(new PlacementEvaluator(twins, Progress.NONE).removalCostsDb().values())
        .hasSize(2)
        .allSatisfy(cost -> assertThat(cost).isCloseTo(Decibels.of(4), within(0.001)));
  }

  @Test
  void aClearDirectPathLeavesNothingToGain() {
    Scenario clear =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(10, 6, 2),
                Fixtures.panel(1, 0, 6, 0, 2, 2),
                Fixtures.user(1, 9, 6, 0)),
            DirectLinkSettings.Model.GEOMETRIC);
    assertThat(
            PlacementPlan.of(
                    new PlacementEvaluator(clear, Progress.NONE),
                    DeviceKind.PANEL,
                    3,
                    PlacementAdvisor.Surfaces.WALLS,
                    steps -> {})
                .steps())
        .singleElement()
        .satisfies(
            advice -> {
              assertThat(advice.best()).isEmpty();
              assertThat(PlacementText.whyNoPlace(advice)).startsWith("No place helps");
            });
  }

  @Test
  void eachOfSeveralPanelsStartsWhereTheLastLeftOff() {
    List<PlacementAdvice> steps =
        PlacementPlan.of(
                new PlacementEvaluator(ROOM, Progress.NONE),
                DeviceKind.PANEL,
                3,
                PlacementAdvisor.Surfaces.WALLS,
                partial -> {})
            .steps();
    assertThat(steps)
        .extracting(step -> step.best().get(0).place().device().name())
        .containsExactly("RIS 2", "RIS 3", "RIS 4");
    assertThat(steps.get(2).presentW())
        .isEqualTo(steps.get(1).best().get(0).powerW())
        .isLessThan(steps.get(1).presentW());
  }

  @Test
  @Tag("slow")
  void aDirectionalStationDoesNotSendTheAdvisorBehindIt() {
    Scenario office = Fixtures.plain(Sample.OFFICE);
    BaseStation station = office.items().stations().get(0);
    Scenario bare =
        office
            .withItems(office.items().without(Set.of("ris-1", "ris-2", "ris-3", "ris-4")))
            .withTracing(
                tracing -> tracing.withReflections(1).withTail(false).withDiffraction(false));
    Panel panel = bare.nextPanel().withArray(bare.nextPanel().array().withGrid(24, 48));
    assertThat(
            advise(bare.with(station.withUsualAntenna(StationPattern.Standard.ISOTROPIC)), panel)
                .best())
        .anyMatch(rating -> !station.array().faces(rating.place().position()));
    assertThat(advise(bare, panel).best())
        .isNotEmpty()
        .allMatch(rating -> station.array().faces(rating.place().position()));
  }

  @Test
  void theCeilingServesAUserBehindLowWalls() {
    Slab low = new Slab(ItuMaterial.METAL, 0.01, 1.9);
    Scenario booth =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(4, 6, 2).withPosition(new Vec3(4, 6, 2.2)),
                Fixtures.user(1, 10, 6, 0).withPosition(new Vec3(10, 6, 1)),
                Fixtures.wall(1, 9, 5, 11, 5, low),
                Fixtures.wall(2, 11, 5, 11, 7, low),
                Fixtures.wall(3, 11, 7, 9, 7, low),
                Fixtures.wall(4, 9, 7, 9, 5, low)),
            DirectLinkSettings.Model.NONE);
    PlacementAdvice advice =
        PlacementAdvisor.advise(
            new PlacementEvaluator(booth, Progress.NONE),
            Fixtures.panel(1, 0, 0, 0, 8, 8),
            PlacementAdvisor.Surfaces.WALLS_AND_CEILING,
            partial -> {});
    assertThat(advice.best())
        .anyMatch(
            rating ->
                CeilingMount.holds(booth.room(), rating.place().device())
                    && rating.place().position().floor().distanceTo(new Vec2(10, 6)) < 2.3);
  }

  @Test
  void noPanelOfAPlanHasABetterPlaceLeft() {
    PlacementPlan plan =
        PlacementPlan.of(
            new PlacementEvaluator(ROOM, Progress.NONE),
            DeviceKind.PANEL,
            2,
            PlacementAdvisor.Surfaces.WALLS,
            steps -> {});
    List<ArrayDevice> added =
        plan.steps().stream().map(step -> step.best().get(0).place().device()).toList();

    assertThat(added)
        .hasSize(2)
        .allSatisfy(panel -> assertThat(advise(ROOM.with(added), (Panel) panel).best()).isEmpty());
  }

  /** Far from a lone panel, the power falls with the square of its area. */
  @Test
  void theSmallestSizeFollowsFromTheApertureLaw() {
    Scenario link =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(9, 6, 1),
                Fixtures.panel(1, 0, 6, 0, 40, 40),
                Fixtures.user(1, 8, 8, 0)),
            DirectLinkSettings.Model.NONE);
    double budgetDbm = Fixtures.powerDbm(Fixtures.solve(link)) + 40 * Math.log10(40 / 23.5);

    PanelSizes sizes =
        PanelSizes.of(
            new PlacementEvaluator(
                link.withOptimizer(link.optimizer().withPowerBudgetDbm(budgetDbm)), Progress.NONE),
            partial -> {});

    assertThat(sizes.text()).contains("The smallest size", "24 × 24 cells");
  }
}
