package org.risdesigner.io.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;

/**
 * The folder in which studies started from the window keep their progress. A study that was stopped
 * or killed resumes from there, and a finished one is loaded at once. Only the newest few studies
 * are kept.
 */
public record StudyCache(Path path) {
  private static final int MAX_STUDIES = 20;

  /** Returns the folder for a name. Each revision of the models has its own folders. */
  public Path folder(String name) {
    return path.resolve(
        UUID.nameUUIDFromBytes(
                (ModelRevision.CURRENT + " " + name).getBytes(StandardCharsets.UTF_8))
            .toString());
  }

  /**
   * Runs a study, or what is left of it.
   *
   * @param notes receives the reason if stored trials are run anew
   */
  public StudyResults run(Study study, StudyRunner runner, Consumer<String> notes) {
    study.requireRunnable();
    FileAccess.createFolder(path);
    StudyFile.write(study, lastFile());
    StudyResults results =
        new StudyFolder(folderOf(study, notes)).run(study, StudyPart.WHOLE, runner);
    deleteOldStudies();
    return results;
  }

  /**
   * Finds a study's trials by what the journals hold, so that those of any earlier release are
   * found too.
   */
  private Path folderOf(Study study, Consumer<String> notes) {
    Optional<String> outdated = Optional.empty();
    for (Path folder : newestFirst()) {
      Optional<ProgressJournal> journal =
          startOf(folder).filter(stored -> stored.study().hasSameTrialsAs(study));
      if (journal.isPresent() && journal.get().whyOutdated().isEmpty()) {
        return folder;
      }
      outdated = outdated.or(() -> journal.flatMap(ProgressJournal::whyOutdated));
    }
    outdated.ifPresent(
        reason -> notes.accept("The trials of this study are run anew, because " + reason + "."));
    return folder(StudyFile.line(study.withTrials(1)));
  }

  private static Optional<ProgressJournal> startOf(Path folder) {
    try {
      return Optional.of(ProgressJournal.readStart(folder));
    } catch (InvalidInputException damaged) {
      return Optional.empty();
    }
  }

  private List<Path> newestFirst() {
    try (Stream<Path> folders = Files.list(path)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve(ProgressJournal.FILE)))
          .sorted(
              Comparator.comparingLong(
                  folder -> -folder.resolve(ProgressJournal.FILE).toFile().lastModified()))
          .toList();
    } catch (IOException e) {
      throw FileAccess.failure("read", path, e);
    }
  }

  /** Returns the study that was started last. */
  public Optional<Study> last() {
    try {
      return Optional.of(StudyFile.read(lastFile(), note -> {}));
    } catch (InvalidInputException none) {
      return Optional.empty();
    }
  }

  /** Returns the file that holds the study started last. */
  private Path lastFile() {
    return path.resolve("unfinished.json");
  }

  private void deleteOldStudies() {
    try {
      for (Path old : newestFirst().stream().skip(MAX_STUDIES).toList()) {
        Files.delete(old.resolve(ProgressJournal.FILE));
        Files.deleteIfExists(old.resolve(StudyFolder.LOCK));
        Files.delete(old);
      }
    } catch (IOException e) {
      throw FileAccess.failure("tidy", path, e);
    }
  }
}
