package org.risdesigner.planning.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Holds calibration and the panel model against other people's measurements, which {@code
 * -Dris.data=FOLDER} names. The test prints the figures that docs/validation.md quotes.
 */
@EnabledIfSystemProperty(named = "ris.data", matches = ".+")
class MeasurementsTest {
  private static final int SPLITS = 30;

  private static Path file(String name) {
    return Path.of(System.getProperty("ris.data"), "measured", name);
  }

  private static SurveyFit surveyed(String name) {
    Scenario floor = ScenarioReader.read(file(name + ".json"));
    return SurveyFit.of(
        floor.withSurvey(SurveyTable.read(file(name + ".csv"), floor, note -> {})), Progress.NONE);
  }

  /** The survey is by J. Zhang and colleagues at ShanghaiTech. */
  @Test
  void theCampusFloorIsCalibratedAlsoFromTwentyPlaces() {
    SurveyFit drawn = surveyed("campus_floor");
    WallFit walls = new WallFit(drawn, Progress.NONE);

    Calibration whole = Calibration.of(drawn, walls, drawn.places(), Progress.NONE);
    SummaryStatistics fromTwenty = new SummaryStatistics();
    for (int split = 0; split < SPLITS; split++) {
      List<Vec3> places = new ArrayList<>(drawn.places());
      Collections.shuffle(places, new Random(split));
      List<Vec3> surveyed = places.subList(0, 20);
      IntPredicate fitted = k -> surveyed.contains(drawn.readings().get(k).place());
      double[] errors =
          Calibration.of(drawn, walls, surveyed, Progress.NONE).after().errorsDb(fitted);
      fromTwenty.addValue(
          Math.sqrt(
              IntStream.range(0, errors.length)
                  .filter(fitted.negate())
                  .mapToDouble(k -> errors[k] * errors[k])
                  .average()
                  .orElseThrow()));
    }

    System.out.printf(
        Locale.ROOT,
        "The campus floor: %.2f dB held out, and %.2f dB from 20 places. %s%n",
        whole.heldOutDb(),
        fromTwenty.getMean(),
        whole.text());
    assertThat(whole.heldOutDb()).isLessThanOrEqualTo(6.6);
    assertThat(fromTwenty.getMean()).isLessThanOrEqualTo(6.6);
  }

  /**
   * The measurements are by Kaltiokallio, Rastorgueva-Foi, Talvitie, Ge, Wymeersch and Valkama
   * (arXiv:2404.10291). Only the station's offset is fitted.
   */
  @Test
  void theHallAt60GhzIsPredictedFarBetterThanByFreeSpace() {
    SurveyFit traced = surveyed("tampere_60ghz");
    Vec3 station = traced.scenario().items().stations().get(0).position();
    SurveyFit free =
        new SurveyFit(
            traced.scenario(),
            traced.readings(),
            traced.readings().stream()
                .mapToDouble(reading -> -2 * Decibels.of(reading.place().distanceTo(station)))
                .toArray());
    System.out.printf(
        Locale.ROOT,
        "The hall at 60 GHz: %d places, %.2f dB rms, and %.2f dB in free space%n",
        traced.places().size(),
        traced.rmsDb(),
        free.rmsDb());
    assertThat(traced.rmsDb()).isLessThan(2.2).isLessThan(free.rmsDb() - 1);
  }

  /**
   * The measurements are by Tewes, Heinrichs, Weinberger, Kronberger and Sezgin (VTC2023-Spring).
   * The target is 0 dB, so the gain is the noise over the power.
   */
  @Test
  void theBochumPanelHasItsMeasuredGainWithNothingFitted() throws IOException {
    Scenario chamber = ScenarioReader.read(file("bochum_panel.json"));
    Vec3 panel = chamber.items().panels().get(0).position();
    SummaryStatistics errors = new SummaryStatistics();
    for (String line : Files.readAllLines(file("bochum_panel.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      Scenario placed =
          chamber
              .with(
                  chamber
                      .items()
                      .stations()
                      .get(0)
                      .withPosition(panel.plus(new Vec3(0, Double.parseDouble(cells[0]), 0))))
              .with(
                  chamber
                      .items()
                      .users()
                      .get(0)
                      .withPosition(
                          panel.plus(Vec2.heading(45).times(Double.parseDouble(cells[1])).at(0))));
      errors.addValue(
          chamber.radio().noiseDbm()
              - Fixtures.powerDbm(Fixtures.solve(placed))
              - Double.parseDouble(cells[2]));
    }

    System.out.printf(
        Locale.ROOT,
        "The Bochum panel: %.2f dB rms, %+.2f dB in the mean%n",
        errors.getQuadraticMean(),
        errors.getMean());
    assertThat(errors.getN()).isEqualTo(9);
    assertThat(errors.getQuadraticMean()).isLessThanOrEqualTo(1.3);
  }
}
