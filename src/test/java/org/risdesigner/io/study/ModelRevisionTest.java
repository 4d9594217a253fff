package org.risdesigner.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.Trial;
import org.risdesigner.task.Progress;

/** Trials of two revisions of the models never end up in one study. */
class ModelRevisionTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/b4e0aa4");
  private static final Study STUDY =
      StudyFile.read(RELEASED.resolve("files/study.json"), note -> {});
  private static final StudyRunner RUNNER = new StudyRunner(1, Progress.NONE, partial -> {});

  @TempDir Path home;

  /**
   * Stores half a traced study of release b4e0aa4, as if an earlier or a later program had written
   * it.
   */
  private Path stored(String from, String to) throws IOException {
    Path folder = Files.createDirectories(home.resolve("stored"));
    Files.writeString(
        folder.resolve(ProgressJournal.FILE),
        Files.readString(RELEASED.resolve("half-study/progress.jsonl")).replace(from, to));
    return folder;
  }

  @Test
  void trialsOfTheSameModelResumeAndRecordTheirRevision() throws IOException {
    Path folder = stored("\"parts\":1", "\"parts\":1,\"model_revision\":" + ModelRevision.CURRENT);
    List<String> before = Files.readAllLines(folder.resolve(ProgressJournal.FILE));

    new StudyCache(home)
        .run(
            STUDY,
            RUNNER,
            note -> {
              throw new AssertionError(note);
            });

    List<String> after = Files.readAllLines(folder.resolve(ProgressJournal.FILE));
    assertThat(after).hasSize(2 + 4).containsSequence(before.subList(2, 4));
    assertThat(after.get(0)).contains("\"model_revision\":" + ModelRevision.CURRENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\":3 | \"format\":2 | the traced channel model has changed",
        "\"parts\":1 | \"parts\":1 | the optimizer for a band has changed",
        "\"parts\":1 | \"parts\":1,\"model_revision\":99 | a newer RIS Designer"
      })
  void trialsOfAnotherModelAreNeitherResumedNorMerged(String from, String to, String reason)
      throws IOException {
    Path folder = stored(from, to);
    String before = Files.readString(folder.resolve(ProgressJournal.FILE));

    assertThatThrownBy(() -> new StudyFolder(folder).run(STUDY, StudyPart.WHOLE, RUNNER))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
    assertThatThrownBy(() -> new StudyFolder(home.resolve("whole")).merge(List.of(folder)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);

    List<String> notes = new ArrayList<>();
    assertThat(new StudyCache(home).run(STUDY, RUNNER, notes::add).trials()).hasSize(4);
    assertThat(notes).singleElement().asString().contains("run anew", reason);
    assertThat(folder.resolve(ProgressJournal.FILE)).hasContent(before);
  }

  @Test
  void aFinishedStudyOfAnEarlierModelOpensByMergingIt() throws IOException {
    Path folder = stored("\"trials\":4", "\"trials\":1");
    StudyFolder whole = new StudyFolder(home.resolve("whole"));

    assertThat(whole.merge(List.of(folder)).trials()).hasSize(1);
    assertThatThrownBy(() -> whole.run(STUDY, StudyPart.WHOLE, RUNNER))
        .hasMessageContaining("cannot be mixed");
  }

  @Test
  void aSumRateOfZeroIsKeptInTheJournal() {
    Scenario dark =
        Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(5, 5, 1), Fixtures.user(1, 1, 1, 0)),
            DirectLinkSettings.Model.NONE);
    Study study = STUDY.withScenario(dark).withGoal(OptimizerSettings.Goal.SUM_RATE);

    new StudyFolder(home).run(study, StudyPart.WHOLE, RUNNER);

    assertThat(ProgressJournal.read(home).trials())
        .hasSize(4)
        .flatMap(Trial::results)
        .allMatch(result -> result.score() == 0 && !result.failed());
  }
}
