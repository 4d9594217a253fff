package org.risdesigner.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.DesignFigures;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.job.OptionKind;
import org.risdesigner.job.Project;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class OptionsTest {
  private static final Slab METAL = new Slab(ItuMaterial.METAL, 0.1, 3);

  /** Two rooms with a metal wall between them. The station stands in the west one. */
  private static final Scenario ROOMS =
      Scenario.EMPTY
          .withRadio(new Radio(5.5, 1e6, 8))
          .withRoom(Room.DEFAULT.withSize(new Vec3(6, 3, 3)))
          .withModel(ChannelSettings.Model.TRACED)
          .withTracing(tracing -> tracing.withReflections(1).withTail(false).withDiffraction(false))
          .with(
              List.of(
                  Fixtures.station(1, 1.5, 2).withConsumption(Consumption.OfStation.FEMTOCELL),
                  Fixtures.wall(1, 3, 0, 3, 3, METAL),
                  zone("East", 3.2)))
          .withBudgetDbm(-20);

  @TempDir Path folder;

  private static Zone zone(String name, double fromX) {
    return new Zone(
        name,
        name,
        Zone.rectangle(new Vec2(fromX, 0.2), new Vec2(fromX + 2.6, 2.8)),
        1,
        1,
        UserTarget.sinrDb(10));
  }

  private static Recommendation recommend(Scenario scenario, OptionKind... kinds) {
    return new Recommendation(
        new OptionSearch(scenario, Set.of(kinds), Map.of(), 20).run(Progress.NONE, partial -> {}));
  }

  private static KeptDesign option(OptionKind kind, double served, double watts, double price) {
    return new KeptDesign(
        kind.label(),
        new ScenarioJob(ROOMS),
        Optional.of(new DesignFigures(100, served, 0, Double.NaN, watts, List.of())),
        Optional.empty(),
        Optional.of(new KeptDesign.Option(kind, price, List.of(), List.of())));
  }

  @ParameterizedTest
  @CsvSource({
    "0.95, 1, NaN, As it is",
    "0.94, 1, 5, Station moved",
    "0, 0.5, NaN, Passive panel",
    "0, 0.5, 5, Another station",
    "0, 0.5, 20, Passive panel"
  })
  void theSimplestOptionThatServesIsRecommended(
      double today, double moved, double stationPrice, String name) {
    Recommendation recommendation =
        new Recommendation(
            List.of(
                option(OptionKind.TODAY, today, 10, 0),
                option(OptionKind.MOVE_STATION, moved, 10, 0),
                option(OptionKind.ADD_STATION, 1, 20, stationPrice),
                option(OptionKind.PASSIVE_PANEL, 0.96, 15, 10),
                option(OptionKind.AMPLIFYING_PANEL, 0.9, 11, 1)));

    assertThat(recommendation.choice().orElseThrow().name()).isEqualTo(name);
  }

  @Test
  void theStationMovesIfItCanAndIsAddedIfItMust() {
    Recommendation one = recommend(ROOMS, OptionKind.MOVE_STATION, OptionKind.ADD_STATION);
    Recommendation both =
        recommend(ROOMS.with(zone("West", 0.2)), OptionKind.MOVE_STATION, OptionKind.ADD_STATION);

    assertThat(one.sentence())
        .startsWith("Move BS to (")
        .contains("100% of the drops", "against 0% today");
    assertThat(one.changedDevice(one.choice().orElseThrow()).orElseThrow().position().x())
        .isGreaterThan(3);
    assertThat(both.sentence()).startsWith("Add a base station at (");
    assertThat(both.choice().orElseThrow().figures().orElseThrow().consumptionW())
        .isCloseTo(2 * 9.6, within(0.01));
    assertThat(both.today().figures().orElseThrow().zones())
        .extracting(DesignFigures.InZone::areaServedShare)
        .containsExactly(0.0, 1.0);
  }

  @Test
  void aSearchThatIsStoppedSaysWhatItHasNotTried() {
    List<List<KeptDesign>> partials = new ArrayList<>();
    List<KeptDesign> finished =
        new OptionSearch(ROOMS, Set.of(OptionKind.MOVE_STATION), Map.of(), 5)
            .run(Progress.NONE, partials::add);

    assertThat(new Recommendation(partials.get(0)).hangsOn())
        .singleElement()
        .asString()
        .contains("stopped before it had tried \"Station moved\"");
    assertThat(new Recommendation(finished).hangsOn()).isEmpty();
  }

  @Test
  void onlyATransmittingPanelGetsThroughAMetalWall() {
    Recommendation passive = recommend(ROOMS, OptionKind.PASSIVE_PANEL);
    Recommendation transmitting =
        recommend(ROOMS, OptionKind.PASSIVE_PANEL, OptionKind.TRANSMITTING_PANEL);

    assertThat(passive.sentence()).startsWith("Nothing that was tried is enough");
    assertThat(transmitting.sentence())
        .startsWith("Add a transmitting panel")
        .contains("set into Wall 1");
    assertThat(transmitting.notes())
        .anyMatch(note -> note.contains("2 bits and 3 dB loss"))
        .anyMatch(note -> note.contains("must know where the users are"));
  }

  @ParameterizedTest
  @CsvSource({"TWO_FLATS, ADD_STATION", "WINDING_HALL, AMPLIFYING_PANEL"})
  @Tag("slow")
  void oneSampleCallsForAStationAndOneForAPanel(Sample sample, OptionKind answer) {
    Recommendation recommendation =
        new Recommendation(
            new OptionSearch(
                    sample.load(),
                    Set.of(OptionKind.ADD_STATION, OptionKind.AMPLIFYING_PANEL),
                    Map.of(),
                    6)
                .run(Progress.NONE, partial -> {}));
    assertThat(recommendation.choice().map(Recommendation::kindOf)).contains(answer);
  }

  @Test
  @Tag("slow")
  void anOptionThatNarrowlyMissesTheBudgetGetsALongerSearch() {
    Scenario generous = Fixtures.plain(Sample.OFFICE).withBudgetDbm(40);
    OptionSearch search = new OptionSearch(generous, Set.of(OptionKind.MOVE_STATION), Map.of(), 10);
    double shortSearchDbm =
        search.run(Progress.NONE, partial -> {}).get(1).figures().orElseThrow().powerDbm();

    Recommendation recommendation =
        new Recommendation(
            search
                .withScenario(generous.withBudgetDbm(shortSearchDbm - 1))
                .run(Progress.NONE, partial -> {}));

    assertThat(recommendation.choice().map(Recommendation::kindOf))
        .contains(OptionKind.MOVE_STATION);
    assertThat(recommendation.notes()).anyMatch(note -> note.contains("from a short search"));
  }

  @Test
  void aDoorOrAFadeThatChangesTheAnswerIsNamed() {
    Opening door =
        Opening.Kind.DOOR
            .create("door", "Steel door", "wall-1", 1.5)
            .withWidthM(2.9)
            .withSlab(METAL)
            .withOpen(true);
    Scenario open = ROOMS.with(door);
    Recommendation recommendation =
        recommend(
            open.withSurvey(
                Survey.NONE.withCalibration(new Survey.Calibration(90, Survey.checksumOf(open)))),
            OptionKind.MOVE_STATION);

    assertThat(recommendation.sentence()).startsWith("Nothing is needed");
    assertThat(recommendation.hangsOn())
        .satisfiesExactly(
            sentence ->
                assertThat(sentence)
                    .isEqualTo(
                        "With all doors shut, the answer would be \"Station moved\". Check on site"
                            + " how Steel door usually stands."),
            sentence ->
                assertThat(sentence).startsWith("The answer does not survive a fade of 90.0 dB"));
  }

  @Test
  void designsAreSavedWithTheirFiguresAndKnowWhenTheyAreOutOfDate() throws IOException {
    Path file = folder.resolve("project.json");
    KeptDesigns designs =
        KeptDesigns.NONE
            .with(
                new KeptDesign(
                    "No zones",
                    new ScenarioJob(ROOMS.withoutZones()),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()))
            .withOptions(recommend(ROOMS, OptionKind.ADD_STATION).options());
    ProjectFile.write(new Project(ROOMS, designs), file);

    Project read = ProjectFile.read(file, note -> {});

    assertThat(read).isEqualTo(new Project(ROOMS, designs));
    assertThat(Files.readString(file)).containsOnlyOnce("\"walls\"");
    assertThat(read.designs().optionsFor(designs.options().get(1).scenario())).hasSize(2);
    assertThat(read.designs().optionsFor(ROOMS.withBudgetDbm(0))).isEmpty();
    Files.writeString(file, Files.readString(file).replace("metal", "glass"));
    assertThat(ProjectFile.read(file, note -> {}).designs().all())
        .allMatch(design -> design.figures().isEmpty());
  }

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
