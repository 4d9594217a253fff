package org.risdesigner.planning.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.risdesigner.TwoRooms.METAL;
import static org.risdesigner.TwoRooms.ROOMS;
import static org.risdesigner.TwoRooms.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.network.Reason;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.Progress;

class OptionsTest {

  private static Recommendation recommend(Scenario scenario, OptionKind... kinds) {
    return new Recommendation(
        new OptionSearch(scenario, Set.of(kinds), Map.of(), 100).run(Progress.NONE, partial -> {}));
  }

  private static ComparedDesign option(OptionKind kind, double served, double watts, double price) {
    return new ComparedDesign(
        kind.label(),
        new ScenarioJob(ROOMS),
        Optional.of(
            new DesignFigures(
                100, Verdict.Answer.of(served >= 0.95), served, 0, Double.NaN, watts, List.of())),
        Optional.empty(),
        Optional.of(Option.of(kind, price)));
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

    assertThat(new RecommendationText(one).sentence())
        .startsWith("Move BS to (")
        .contains("100% of the users", "against 0% today");
    assertThat(one.changedDevice(one.choice().orElseThrow()).orElseThrow().position().x())
        .isGreaterThan(3);
    assertThat(new RecommendationText(both).sentence()).startsWith("Add a base station at (");
    assertThat(both.choice().orElseThrow().figures().orElseThrow().consumptionW())
        .isCloseTo(2 * 9.6, within(0.01));
    assertThat(both.today().figures().orElseThrow().zones())
        .extracting(DesignFigures.InZone::areaServedShare)
        .containsExactly(0.0, 1.0);
  }

  @Test
  void aSearchThatIsStoppedSaysWhatItHasNotTried() {
    List<List<ComparedDesign>> partials = new ArrayList<>();
    List<ComparedDesign> finished =
        new OptionSearch(ROOMS, Set.of(OptionKind.MOVE_STATION), Map.of(), 5)
            .run(Progress.NONE, partials::add);

    assertThat(new RecommendationText(new Recommendation(partials.get(0))).hangsOn())
        .singleElement()
        .asString()
        .contains("stopped before it had tried \"Station moved\"");
    assertThat(new RecommendationText(new Recommendation(finished)).hangsOn()).isEmpty();
  }

  @Test
  void onlyATransmittingPanelGetsThroughAMetalWall() {
    Recommendation passive = recommend(ROOMS, OptionKind.PASSIVE_PANEL);
    Recommendation transmitting =
        recommend(ROOMS, OptionKind.PASSIVE_PANEL, OptionKind.TRANSMITTING_PANEL);

    assertThat(new RecommendationText(passive).sentence())
        .startsWith("Nothing that was tried is enough");
    assertThat(new RecommendationText(transmitting).sentence())
        .startsWith("Add a transmitting panel")
        .contains("set into Wall 1");
    assertThat(new RecommendationText(transmitting).notes())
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
                    100)
                .run(Progress.NONE, partial -> {}));
    assertThat(recommendation.choice().map(Recommendation::kindOf)).contains(answer);
  }

  @Test
  void anOverloadedStationGetsANeighbourOnAnotherChannel() {
    Scenario crowded =
        ROOMS
            .withRadio(RadioPreset.WIFI_5.applyTo(ROOMS.radio()))
            .withBudgetDbm(17)
            .withoutZones()
            .with(
                zone("West", 0.2)
                    .withUsers(150)
                    .withTarget(new UserTarget(UserTarget.Unit.RATE_BPS, 8e6)));

    Recommendation recommendation =
        recommend(crowded, OptionKind.MOVE_STATION, OptionKind.ADD_STATION);

    assertThat(recommendation.today().figures().orElseThrow().zones().get(0).reason())
        .isEqualTo(Reason.AIRTIME);
    assertThat(recommendation.choice().map(Recommendation::kindOf))
        .contains(OptionKind.ADD_STATION);
  }

  @Test
  void aDoorThatChangesTheAnswerIsNamed() {
    Opening door =
        Opening.Kind.DOOR
            .create("door", "Steel door", "wall-1", 1.5)
            .withWidthM(2.9)
            .withSlab(METAL)
            .withOpen(true);
    Scenario ample = ROOMS.with(door);
    Scenario open =
        ample.withBudgetDbm(
            recommend(ample, OptionKind.MOVE_STATION).today().figures().orElseThrow().powerDbm()
                + 1);
    Recommendation recommendation = recommend(open, OptionKind.MOVE_STATION);

    assertThat(new RecommendationText(recommendation).sentence()).startsWith("Nothing is needed");
    assertThat(new RecommendationText(recommendation).hangsOn())
        .containsExactly(
            "With all doors shut, the answer would be \"Station moved\". Check on site"
                + " how Steel door usually stands.");
  }
}
