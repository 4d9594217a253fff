package org.risdesigner.planning.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.project.Design;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Reorientation;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

class CalibrationTest {
  private static final Layer BRICK = new Layer(ItuMaterial.BRICK, 0.2);
  private static final Layer PARTITION = new Layer(ItuMaterial.STUD_PARTITION, 0.1);

  /**
   * Six rooms. The walls across x are drawn 20 cm thick, and the long one 10 cm. One more wall
   * stands far away.
   */
  private static Scenario building(Layer across, Layer along) {
    Slab slab = Wall.DEFAULT_SLAB;
    return Scenario.EMPTY
        .withRadio(Radio.of(5.25, 20e6, 8))
        .withRoom(Room.DEFAULT.withSize(new Vec3(60, 8, 3)))
        .withModel(ChannelSettings.Model.TRACED)
        .withTracing(tracing -> tracing.withReflections(1).withTail(false).withDiffraction(false))
        .with(
            List.of(
                Fixtures.station(1.5, 1.5, 1),
                Fixtures.station(10.5, 6.2, 1).withIdentity("bs-2", "AP 2"),
                Fixtures.wall(1, 4, 0, 4, 8, slab.withLayer(across)),
                Fixtures.wall(2, 8, 0, 8, 8, slab.withLayer(across)),
                Fixtures.wall(3, 0, 4, 12, 4, slab.withLayer(along)),
                Fixtures.wall(4, 59, 0, 59, 1, slab.withThicknessM(0.3))));
  }

  /** Makes up a survey with 3 dB of noise, in which the stations seem to send 20 and 12 dBm. */
  private static Survey surveyOf(Scenario truth, long seed) {
    RandomStream random = new RandomStream(seed, "survey");
    List<Survey.Reading> blank =
        Stream.generate(() -> new Vec3(12 * random.uniform(), 8 * random.uniform(), 1))
            .filter(truth::isFreeForUser)
            .limit(60)
            .flatMap(place -> Stream.of("bs", "bs-2").map(id -> new Survey.Reading(id, place, -50)))
            .toList();
    SurveyFit fit = SurveyFit.of(truth.withSurvey(new Survey(blank)), Progress.NONE);
    return new Survey(
        IntStream.range(0, blank.size())
            .mapToObj(
                k ->
                    new Survey.Reading(
                        fit.readings().get(k).stationId(),
                        fit.readings().get(k).place(),
                        fit.gainsDb()[k]
                            + (fit.readings().get(k).stationId().equals("bs") ? 20 : 12)
                            + 3 * random.normal()))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aNoisySurveyRecoversTheWallsThatMadeIt(long seed) {
    Scenario truth = building(BRICK, PARTITION);
    Scenario drawn =
        building(Layer.CONCRETE, Layer.CONCRETE.withThicknessM(0.1))
            .withSurvey(surveyOf(truth, seed));

    Calibration calibration = Calibration.of(drawn, Progress.NONE);

    assertThat(calibration.scenario().items().walls()).isEqualTo(truth.items().walls());
    assertThat(calibration.heldOutDb()).isBetween(2.5, 3.6);
    assertThat(calibration.after().sentDbm().get("bs")).isCloseTo(20, within(1.0));
    assertThat(calibration.scenario().items().stations().get(1).offsetDb())
        .isCloseTo(-8, within(1.0));
    assertThat(calibration.scenario().nextStation().offsetDb()).isCloseTo(-4, within(1.0));
    assertThat(new SurveyErrors(calibration.after()).outliers()).isEmpty();
    assertThat(
            ScenarioReader.read(
                "saved",
                ScenarioWriter.text(calibration.scenario()).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(calibration.scenario());
    assertThat(calibration.scenario().calibratedRmsDb()).isPresent();
    assertThat(calibration.scenario().with(drawn.items().walls()).calibratedRmsDb()).isEmpty();
  }

  @Test
  void rightWallsAreLeftAlone() {
    Scenario truth = building(BRICK, PARTITION);

    assertThat(Calibration.of(truth.withSurvey(surveyOf(truth, 4)), Progress.NONE).changes())
        .isEmpty();
  }

  @Test
  void aMisplacedStationIsPointedOut() {
    Scenario truth = building(BRICK, PARTITION);
    Scenario drawn =
        truth
            .withSurvey(surveyOf(truth, 5))
            .with(truth.items().stations().get(1).withPosition(new Vec3(2, 6.2, 2)));

    assertThat(new SurveyErrors(SurveyFit.of(drawn, Progress.NONE)).outliers().get(0))
        .startsWith("AP 2 is ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station,x,y,z,dbm\n"
            + "BS,1,2,1,-60.5\n"
            + "AP 2,1,2,1,-70\n"
            + "ap2,3,2,1,-100\n"
            + "AP 9,3,2,1,-40\n"
            + "BS,99,2,1,-50",
        "x (cm);y (cm);BS;RSSI_AP2 (dBm);Floor\n"
            + "100;200;-60,5;-70;1\n"
            + "300;200;0;;1\n"
            + "9900;200;-50;n/a;1",
        "X\tY\tZ\tAccess point\tRSSI\n"
            + "m\tm\tm\t\tdBm\n"
            + "1\t2\t1\tbs\t−60.5 dBm\n"
            + "1\t2\t1\tAP 2\t-70\n"
            + "3\t2\t1\tBS\t100\n"
            + "99\t2\t1\tBS\t-50"
      })
  void longAndWideTablesGiveTheSameSurvey(String text) {
    List<String> notes = new ArrayList<>();

    Survey survey = SurveyTable.parse("survey.csv", text, building(BRICK, BRICK), notes::add);

    assertThat(survey.readings())
        .filteredOn(reading -> !reading.heard())
        .extracting(Survey.Reading::place)
        .containsExactly(new Vec3(3, 2, 1));
    assertThat(survey.readings())
        .filteredOn(reading -> reading.heard() && reading.place().x() < 99)
        .containsExactly(
            new Survey.Reading("bs", new Vec3(1, 2, 1), -60.5),
            new Survey.Reading("bs-2", new Vec3(1, 2, 1), -70));
    assertThat(String.join(" ", notes))
        .contains("not heard", "(99.00, 2.00) m lie outside the room");
    assertThat(notes.stream().anyMatch(note -> note.contains("AP 9")))
        .isEqualTo(text.contains("AP 9"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "station,x,y,dbm;BS,1,2,67|line 2: \"dbm\" must be a received level",
        "station,x,y,level (mW);BS,1,2,0.1|must be in dBm",
        "x,y,other;1,2,-50|The scenario has BS and AP 2",
        "station,x,y,dbm;AP 9,1,2,-50|has no level of a base station",
        "x,y,BS,rssi_bs;1,2,-50,-51|mean the same",
        "x,y,ssid,bssid,rssi;1,2,BS,aa,-50;1,2,BS,bb,-70|come from 2 transmitters",
        "x,y,BS;100,200,-50;300,400,-60|at a place in the room"
      })
  void aBadTableIsRefusedWithTheReason(String text, String reason) {
    assertThatThrownBy(
            () ->
                SurveyTable.parse(
                    "survey.csv", text.replace(';', '\n'), building(BRICK, BRICK), note -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SHIFT")
  void aSurveyWithOtherAxesIsRecognisedAndChangesNothing(Reorientation wrong) {
    Scenario truth =
        building(BRICK, PARTITION).withRoom(Room.DEFAULT.withSize(new Vec3(12, 12, 3)));
    Scenario surveyed = truth.withSurvey(surveyOf(truth, 6));
    Scenario drawn = wrong.applyTo(surveyed);

    Calibration calibration = Calibration.of(drawn, Progress.NONE);

    assertThat(calibration.scenario()).isEqualTo(drawn);
    assertThat(
            calibration
                .offer()
                .orElseThrow()
                .reorientation()
                .applyTo(drawn)
                .survey()
                .readings()
                .get(0)
                .place()
                .distanceTo(surveyed.survey().readings().get(0).place()))
        .isLessThan(1e-6);
  }

  @Test
  void aSurveyThatNothingExplainsIsNoCalibration() {
    Scenario truth = building(BRICK, PARTITION);
    RandomStream random = new RandomStream(7, "levels");
    Scenario drawn =
        truth.withSurvey(
            new Survey(
                surveyOf(truth, 7).readings().stream()
                    .map(reading -> reading.withDbm(-30 - 60 * random.uniform()))
                    .toList()));

    Calibration calibration = Calibration.of(drawn, Progress.NONE);

    assertThat(calibration.scenario()).isEqualTo(drawn);
    assertThat(calibration.offer()).isEmpty();
    assertThat(calibration.text()).startsWith("The building is not calibrated");
  }

  @Test
  void levelsThatAreAllLowerNeedThatMuchMorePowerInEveryDesign() {
    Scenario truth = building(BRICK, PARTITION).with(Fixtures.user(1, 6, 2, 10));
    Survey survey = surveyOf(truth, 8);
    Design kept = Design.of(truth.with(truth.nextStation().withPosition(new Vec3(6, 3, 2))));
    Function<Double, Scenario> calibrated =
        db ->
            Calibration.of(
                    truth.withSurvey(
                        new Survey(
                            survey.readings().stream()
                                .map(reading -> reading.withDbm(reading.dbm() - db))
                                .toList())),
                    Progress.NONE)
                .scenario();
    Scenario first = calibrated.apply(0.0);
    Scenario lower = calibrated.apply(15.0);

    assertThat(Fixtures.powerDbm(Fixtures.solve(lower)) - Fixtures.powerDbm(Fixtures.solve(first)))
        .isCloseTo(15, within(0.02));
    assertThat(
            Fixtures.powerDbm(Fixtures.solve(kept.in(lower)))
                - Fixtures.powerDbm(Fixtures.solve(kept.in(first))))
        .isCloseTo(15, within(0.02));
  }

  @Test
  void rowsOfAnotherBandAreLeftOut() {
    Survey survey =
        SurveyTable.parse(
            "survey.csv",
            "x,y,SSID,BSSID,Frequency (MHz),RSSI\n1,2,BS,aa,5240,-60\n1,2,BS,bb,2437,-50",
            building(BRICK, BRICK),
            note -> {});

    assertThat(survey.readings()).extracting(Survey.Reading::dbm).containsExactly(-60.0);
  }

  @Test
  void aStationThatAScanLacksWasNotHeard() {
    Survey survey =
        SurveyTable.parse(
            "survey.csv",
            "x,y,SSID,Avg RSSI,Max RSSI\n"
                + "1,2,BS,-60,-55\n"
                + "1,2,Cafe,-70,-66\n"
                + "5,2,Cafe,-70,-66\n"
                + "7,2,BS,<-95,",
            building(BRICK, BRICK),
            note -> {});

    assertThat(survey.readings())
        .extracting(reading -> reading.place().x(), Survey.Reading::heard)
        .containsExactly(tuple(1.0, true), tuple(7.0, false), tuple(5.0, false));
  }

  @Test
  void aSurveyFromAnotherCornerIsToldHowToGetIntoTheRoom() {
    Scenario truth = building(BRICK, PARTITION);
    Scenario drawn =
        truth.withSurvey(
            new Survey(
                surveyOf(truth, 9).readings().stream()
                    .map(reading -> reading.withPlace(reading.place().minus(new Vec3(0, 8, 0))))
                    .toList()));

    assertThatThrownBy(() -> Calibration.of(drawn, Progress.NONE))
        .hasMessageContaining("--orient shift");
    assertThat(Calibration.of(Reorientation.SHIFT.applyTo(drawn), Progress.NONE).holds()).isTrue();
  }
}
