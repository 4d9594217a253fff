package org.risdesigner.planning.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Radio;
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

  /** Makes up a survey with 3 dB of noise, in which the stations have offsets of 20 and 12 dB. */
  private static Survey surveyOf(Scenario truth, long seed) {
    RandomStream random = new RandomStream(seed, "survey");
    List<Survey.Reading> blank =
        Stream.generate(() -> new Vec3(12 * random.uniform(), 8 * random.uniform(), 1))
            .filter(truth::isFreeForUser)
            .limit(60)
            .flatMap(place -> Stream.of("bs", "bs-2").map(id -> new Survey.Reading(id, place, -50)))
            .toList();
    SurveyFit fit = SurveyFit.of(truth.withSurvey(new Survey(blank, null)), Progress.NONE);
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
            .toList(),
        null);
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
    assertThat(calibration.after().offsetsDb().get("bs")).isCloseTo(20, within(1.0));
    assertThat(calibration.after().outliers()).isEmpty();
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

    assertThat(SurveyFit.of(drawn, Progress.NONE).outliers().get(0)).startsWith("AP 2 is ");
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
        "x,y,BS,rssi_bs;1,2,-50,-51|mean the same"
      })
  void aBadTableIsRefusedWithTheReason(String text, String reason) {
    assertThatThrownBy(
            () ->
                SurveyTable.parse(
                    "survey.csv", text.replace(';', '\n'), building(BRICK, BRICK), note -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }
}
