package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.UserTarget;

/**
 * All designs of a file stand in one building, and working on one of them loses none of the others.
 */
class OneBuildingTest {
  private static final Path CASES = Path.of("src/test/resources/cases/surveys");
  private static final Path RELEASED =
      Path.of("src/test/resources/released/b4e0aa4/files/project.json");
  private static final String CORNER = "AP in the corner";
  private static final String PANELS =
      "passive-panel,amplifying-panel,transmitting-panel,add-station";

  @TempDir Path folder;

  private static Project read(Path file) {
    return ProjectFile.read(file, note -> {});
  }

  private static Scenario design(Project project, String name) {
    return project.designs().named(name).orElseThrow().scenarioIn(project.scenario());
  }

  private Path calibrated(Object... flags) throws IOException {
    Path file = Files.copy(CASES.resolve("kept-design.json"), folder.resolve("plan.json"));
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of(
                        "calibrate",
                        file,
                        "--survey",
                        CASES.resolve("kept-survey.csv"),
                        "--out",
                        file),
                    Stream.of(flags))
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return file;
  }

  @Test
  void aCalibrationReachesTheKeptDesignAndItsOptionsLoseNothing() throws IOException {
    Path file = calibrated();
    Project before = read(file);

    assertThat(design(before, CORNER).items().walls())
        .isEqualTo(before.scenario().items().walls())
        .isNotEqualTo(read(CASES.resolve("kept-design.json")).scenario().items().walls());
    assertThat(
            Invocation.of("assess", file, "--design", CORNER, "--drops", 4, "--json")
                .json()
                .get("served_share")
                .asDouble())
        .isZero();
    assertThat(Files.readString(file)).containsOnlyOnce("\"walls\"");

    assertThat(
            Invocation.of(
                    "suggest",
                    file,
                    "--design",
                    CORNER,
                    "--options",
                    "--drops",
                    3,
                    "--without",
                    PANELS,
                    "--out",
                    file)
                .code())
        .isZero();
    Project after = read(file);
    assertThat(after.scenario()).isEqualTo(before.scenario());
    assertThat(design(after, CORNER)).isEqualTo(design(before, CORNER));
    assertThat(after.comparison().optionsFor(design(after, CORNER))).hasSize(2);
  }

  @Test
  void calibratingThroughADesignCalibratesTheOneBuilding() throws IOException {
    Scenario drawn = read(CASES.resolve("kept-design.json")).scenario();

    Project after = read(calibrated("--design", CORNER));

    assertThat(after.scenario().items().stations())
        .isEqualTo(
            drawn
                .withEachStation(
                    station ->
                        station.withOffsetDb(
                            design(after, CORNER).items().stations().get(0).offsetDb()))
                .items()
                .stations())
        .isNotEqualTo(drawn.items().stations());
    assertThat(after.scenario().items().walls()).isNotEqualTo(drawn.items().walls());
    assertThat(after.scenario().calibratedRmsDb()).isPresent();
    assertThat(after.designs().variants()).isEmpty();
  }

  @Test
  void aVariantIsNamedAndKeepsItsWallsToItself() throws IOException {
    Path file = Files.copy(RELEASED, folder.resolve("plan.json"));

    Invocation run =
        Invocation.of(
            "suggest",
            file,
            "--design",
            CORNER,
            "--options",
            "--drops",
            3,
            "--without",
            PANELS,
            "--out",
            file);

    assertThat(run.err()).contains("variant \"Building of AP in the corner\"");
    Project after = read(file);
    assertThat(after.scenario()).isEqualTo(read(RELEASED).scenario());
    assertThat(after.designs().variants()).isEqualTo(read(RELEASED).designs().variants());
    assertThat(after.comparison().optionsFor(design(after, CORNER))).hasSize(2);
  }

  @Test
  void anOptionThatIsWorkedOnOutlivesTheNewOptions() throws IOException {
    Path file = Files.copy(RELEASED, folder.resolve("plan.json"));

    JsonNode printed =
        Invocation.of(
                "suggest",
                file,
                "--design",
                "Station moved",
                "--options",
                "--drops",
                3,
                "--without",
                PANELS,
                "--json",
                "--out",
                file)
            .json();

    assertThat(design(read(file), "Station moved"))
        .isEqualTo(design(read(RELEASED), "Station moved"));
    assertThat(printed.get("options").valueStream().map(option -> option.get("name").asText()))
        .containsExactlyElementsOf(
            read(file).designs().options().stream().map(KeptDesign::name).toList());
  }

  @Test
  void flagsForADesignLeaveTheMainTargetsAndCalibration() throws IOException {
    Path file = calibrated();
    Scenario before = read(file).scenario();

    Invocation run =
        Invocation.of(
            "suggest",
            file,
            "--design",
            CORNER,
            "--sinr",
            3,
            "--radio",
            "5g-3.5",
            "--options",
            "--drops",
            3,
            "--without",
            PANELS + ",move-station",
            "--out",
            file);

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(read(file).scenario()).isEqualTo(before);
    assertThat(design(read(file), CORNER).items().zones().get(0).target())
        .isEqualTo(UserTarget.sinrDb(3));
  }

  @Test
  void aCalibrationAtAnotherCarrierDoesNotReplaceOneThatHolds() throws IOException {
    Project project = read(calibrated());
    Scenario other =
        design(project, CORNER)
            .withRadio(RadioPreset.WIFI_6.applyTo(Radio.DEFAULT))
            .withEachStation(station -> station.withOffsetDb(-7));
    Scenario recalibrated =
        other.withSurvey(
            other
                .survey()
                .withCalibration(new Survey.Calibration(2, Survey.checksumOf(other), -7)));

    assertThat(
            project
                .withChanged(project.designs().named(CORNER).orElseThrow(), recalibrated)
                .scenario())
        .isEqualTo(project.scenario());
  }

  @Test
  void inAnotherFileTheDesignBecomesTheMainOneAndAllOthersStay() {
    Path other = folder.resolve("other.json");
    Project before = read(RELEASED);

    Invocation.of(
        "suggest", RELEASED, "--design", "More users", "--add", "station", "--out", other);

    Project after = read(other);
    assertThat(after.scenario().items().stations()).hasSize(2);
    assertThat(after.scenario().items().zones())
        .isEqualTo(design(before, "More users").items().zones());
    assertThat(design(after, "Design 1")).isEqualTo(before.scenario());
    assertThat(before.designs().all())
        .allSatisfy(
            kept -> assertThat(design(after, kept.name())).isEqualTo(design(before, kept.name())));
  }
}
