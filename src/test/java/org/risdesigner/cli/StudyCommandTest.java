package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.study.PaperReproduction;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.study.Study;
import org.risdesigner.study.paper.PaperExperiment;

class StudyCommandTest {
  private static final List<String> REPEATABLE =
      List.of(
          "trials.csv",
          "summary.csv",
          "iterations.csv",
          "study-as-run.json",
          "sweep.png",
          "cdf.png");

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    study = Files.write(folder.resolve("study.json"), Fixtures.resource("/formats/study-1.json"));
  }

  private Path run(String name, Object... flags) {
    Path out = folder.resolve(name);
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of("study", study, "--out", out, "--chart-size", "400x300"),
                    Stream.of(flags))
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return out;
  }

  private static void assertSameFiles(Path one, Path other) {
    REPEATABLE.forEach(
        name -> assertThat(one.resolve(name)).hasSameBinaryContentAs(other.resolve(name)));
  }

  @Test
  void threadsAndPartsChangeNoFile() throws IOException {
    Path whole = run("whole", "--threads", 1);
    assertThat(Files.readAllLines(whole.resolve("summary.csv")))
        .hasSize(9)
        .first()
        .asString()
        .startsWith("sinr_db,rice,method,trials,failed,mean_power_dbm,");
    assertThat(Files.readAllLines(whole.resolve("trials.csv")))
        .hasSize(41)
        .last()
        .asString()
        .startsWith("5,inf,refined,5,");
    assertSameFiles(run("threads", "--threads", 3), whole);
    Path merged = folder.resolve("merged");
    assertThat(
            Invocation.of(
                    "merge",
                    run("c", "--part", "3/3"),
                    run("a", "--part", "1/3"),
                    run("b", "--part", "2/3"),
                    "--out",
                    merged,
                    "--chart-size",
                    "400x300")
                .code())
        .isZero();
    assertSameFiles(merged, whole);
  }

  @Test
  void aKilledStudyResumesAndKeepsWhatItHad() throws IOException {
    Path out = run("killed");
    Path journal = out.resolve("progress.jsonl");
    List<String> lines = Files.readAllLines(journal);
    Files.writeString(
        journal, String.join("\n", lines.subList(0, 9)) + "\n" + lines.get(9).substring(0, 70));
    run("killed", "--trials", 7);
    // The times in these lines would differ if the trials had been made again.
    assertThat(Files.readAllLines(journal)).hasSize(2 + 4 * 7).containsAll(lines.subList(2, 9));
    assertSameFiles(out, run("fresh", "--trials", 7));
  }

  @Test
  void aJournalOfFormatOneResumes() throws IOException {
    Path old = Files.createDirectory(folder.resolve("old"));
    Files.write(old.resolve("progress.jsonl"), Fixtures.resource("/formats/progress-1.jsonl"));
    List<String> before = Files.readAllLines(old.resolve("progress.jsonl"));
    assertThat(Files.readAllLines(run("old").resolve("progress.jsonl")))
        .hasSize(22)
        .containsAll(before.subList(2, 6));
  }

  @Test
  void mergeRefusesWhatDoesNotAddUp() throws IOException {
    Path first = run("a", "--part", "1/2");
    Path second = run("b", "--part", "2/2");
    Path out = folder.resolve("merged");
    Invocation.of("merge", first, "--out", out).assertBadInput("Missing: part 2/2");
    Invocation.of("merge", first, second, first, "--out", out).assertBadInput("1/2 is given twice");
    Invocation.of("merge", first, run("third", "--part", "2/3"), "--out", out)
        .assertBadInput("parts of one split");
    Invocation.of("merge", first, folder, "--out", out).assertBadInput("has no progress.jsonl");
    Invocation.of("merge", first, second, "--out", first).assertBadInput("holds part 1/2");
    Files.write(
        second.resolve("progress.jsonl"),
        Files.readAllLines(second.resolve("progress.jsonl")).subList(0, 4));
    Invocation.of("merge", first, second, "--out", out).assertBadInput("only 2 of the 8 trials");
    Files.writeString(study, Files.readString(study).replace("\"seed\": 3", "\"seed\": 4"));
    Invocation.of("merge", first, run("foreign", "--part", "2/2"), "--out", out)
        .assertBadInput("another study");
    Invocation.of("study", study, "--out", first, "--part", "1/2").assertBadInput("another study");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "sweep": {"sinr": [0]}                    | the nearest is "sinr_db"
          "sweep": {"users": [2.5]}                 | whole numbers
          "sweep": {"users": [6, 7]}                | At 7 users: The scenario has only 6
          "sweep": {"rice": []}                     | at least one value
          "methods": ["best"]                       | must be one of
          "methods": ["sdr"]                        | would take about
          "trials": 0                               | trials must be from 1
          "users": {"disc_m": [1, 2]}               | a list of 3 numbers
          "format": 3 | update RIS Designer
          """)
  void aBadStudyIsRefusedBeforeAnyTrial(String entry, String words) throws IOException {
    Files.writeString(study, "{\"scenario\": \"far-field.json\", " + entry + "}");
    Invocation.of("study", study, "--out", folder.resolve("out"))
        .assertBadInput("study.json", words);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aStudyAndAScenarioAreToldApart() {
    Invocation.of("optimize", study).assertBadInput("makes this a study");
    Invocation.of("study", "sample-scenarios/office.json", "--out", folder)
        .assertBadInput("belongs in a scenario");
    Invocation.of("study", study, "--out", folder, "--part", "0/4")
        .assertBadInput("--part", "from 1 to N");
  }

  @Test
  void reproduceWritesFiguresWithThePrintedPointsAndAReport() throws IOException {
    Invocation run =
        Invocation.of(
            "reproduce",
            "--out",
            folder,
            "--figure",
            "3,4,5,6,7,8",
            "--trials",
            2,
            "--chart-size",
            "800x500");
    assertThat(run.code()).as(run.err()).isZero();
    for (int figure = 3; figure <= 8; figure++) {
      assertThat(
              Fixtures.colourfulPixels(
                  ImageIO.read(folder.resolve("figure-" + figure + ".png").toFile())))
          .isGreaterThan(1000);
    }
    assertThat(folder.resolve("figure-5.csv"))
        .content()
        .contains("Paper,without,Iteration,20,Power (dBm),11.1105", "Ours,\"refined, at its end\"");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Table I", "Ours: 2 trials", "figure-7.png", "does not hold")
        .doesNotContain("NaN", "{claims}");
    Invocation.of("reproduce", "--out", folder, "--figure", 11)
        .assertBadInput("--figure must be from 2 to 10");
  }

  @Test
  void everyExperimentIsAFileThatCanRun() {
    for (PaperExperiment experiment : PaperExperiment.values()) {
      Study file =
          StudyFile.read(Path.of("studies", experiment.key() + ".json"), note -> fail(note));
      assertThat(file).isEqualTo(PaperReproduction.study(experiment));
      assertThat(file.requireRunnable()).isPositive();
    }
  }
}
