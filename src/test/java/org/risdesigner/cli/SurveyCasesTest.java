package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** A survey must move the answer, and one that does not fit must move nothing. */
class SurveyCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/surveys");
  private static final Scenario FLAT = ScenarioReader.read(CASES.resolve("flat.json"));

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("calibrated.json");
  }

  /** The tail is left out, which makes each of the many traces quick. */
  private Path quick(String name) {
    Path file = folder.resolve(name);
    ProjectFile.write(
        new Project(
            ScenarioReader.read(CASES.resolve(name))
                .withTracing(tracing -> tracing.withTail(false))),
        file);
    return file;
  }

  private Invocation calibrate(Path scenario, String survey, Object... flags) {
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of(
                        "calibrate",
                        scenario,
                        "--survey",
                        CASES.resolve(survey),
                        "--json",
                        "--out",
                        out()),
                    Stream.of(flags))
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  @ParameterizedTest
  @CsvSource({"calib-drawn.json, calib-survey.csv, 0", "not-heard.json, not-heard.csv, 6"})
  void weakOrUnheardLevelsLeaveTheZoneUnserved(String scenario, String survey, int notHeard)
      throws IOException {
    assertThat(calibrate(CASES.resolve(scenario), survey).json().get("not_heard").intValue())
        .isEqualTo(notHeard);

    assertThat(
            Invocation.of("assess", out(), "--drops", 4, "--json")
                .json()
                .get("served_share")
                .doubleValue())
        .isZero();
  }

  @Test
  void aWallFarFromTheDrawnOneIsFound() throws IOException {
    JsonNode result = calibrate(CASES.resolve("thin-wall-drawn.json"), "kept-survey.csv").json();

    assertThat(result.get("held_out_rms_db").doubleValue()).isLessThan(2.5);
    assertThat(result.at("/changes/0/to/material").asText()).isEqualTo("concrete");
  }

  @Test
  void theSurveyedPlaceAndPowerOfAStationCount() throws IOException {
    JsonNode first = calibrate(quick("not-heard.json"), "kept-survey.csv").json();
    Scenario calibrated = ScenarioReader.read(out());
    Path moved = folder.resolve("moved.json");
    ProjectFile.write(
        new Project(
            calibrated
                .withEachStation(
                    station -> (BaseStation) station.withPosition(new Vec3(11.5, 3, 2.2)))
                .withBudgetDbm(17)),
        moved);

    for (Invocation again :
        List.of(Invocation.of("calibrate", moved, "--json"), calibrate(moved, "kept-survey.csv"))) {
      assertThat(again.json().get("rms_after_db")).isEqualTo(first.get("rms_after_db"));
      assertThat(again.json().get("station_offsets_db")).isEqualTo(first.get("station_offsets_db"));
      assertThat(again.err()).contains("AP has been moved");
    }
    assertThat(
            Invocation.of("calibrate", moved, "--stations-as-drawn", "--json")
                .json()
                .get("rms_before_db")
                .doubleValue())
        .isGreaterThan(20);
  }

  @Test
  void aMirroredSurveyChangesNothingUntilItIsMirroredBack() throws IOException {
    Path flat = quick("flat.json");
    Invocation run = calibrate(flat, "y-down.csv");

    assertThat(run.err()).contains("--orient mirror-y");
    assertThat(run.json().get("calibrated").booleanValue()).isFalse();
    assertThat(ScenarioReader.read(out()).items()).isEqualTo(FLAT.items());
    assertThat(ScenarioReader.read(out()).survey().calibration()).isNull();
    assertThat(calibrate(flat, "y-down.csv", "--orient", "mirror-y").json())
        .isEqualTo(calibrate(flat, "control.csv").json());
  }

  @Test
  void exportsOfOtherProgramsGiveTheControlsFit() throws IOException {
    List<String> control = Files.readAllLines(CASES.resolve("control.csv"));
    Path wide =
        Files.write(
            folder.resolve("wide-large.csv"),
            Stream.concat(
                    Stream.of(
                        control.get(0)
                            + IntStream.range(0, 500)
                                .mapToObj(k -> ",N" + k)
                                .collect(Collectors.joining())),
                    Collections.nCopies(22, control).stream()
                        .flatMap(lines -> lines.stream().skip(1))
                        .map(line -> line + ",100".repeat(500)))
                .toList());

    assertThat(Files.size(wide)).isGreaterThan(1 << 20);
    for (Path table :
        List.of(
            CASES.resolve("control.csv"),
            CASES.resolve("neighbours-bssid.csv"),
            CASES.resolve("titles.csv"),
            wide)) {
      List<String> notes = new ArrayList<>();
      Survey survey = SurveyTable.read(table, FLAT, notes::add);
      assertThat(SurveyFit.of(FLAT.withSurvey(survey), Progress.NONE).rmsDb())
          .isCloseTo(2.3, within(0.1));
      assertThat(notes).hasSizeLessThan(4);
    }
  }

  @ParameterizedTest
  @CsvSource({"wigle.csv, latitude and longitude", "two-floors.csv, Which one does the plan show?"})
  void aSurveyThatCannotBePlacedIsRefusedWithTheCause(String survey, String cause) {
    Invocation.of("calibrate", CASES.resolve("flat.json"), "--survey", CASES.resolve(survey))
        .assertBadInput(cause);
  }
}
