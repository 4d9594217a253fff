package org.risdesigner.io.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidInputException;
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

  /**
   * Returns the folder for a name. Another version of the program might find other results, so each
   * version has its own folders.
   */
  public Path folder(String name) {
    String version = String.valueOf(StudyCache.class.getPackage().getImplementationVersion());
    return path.resolve(
        UUID.nameUUIDFromBytes((version + name).getBytes(StandardCharsets.UTF_8)).toString());
  }

  /** Runs a study, or what is left of it. */
  public StudyResults run(Study study, StudyRunner runner) {
    study.requireRunnable();
    Path folder = folder(StudyFile.line(study.withTrials(1)));
    FileAccess.createFolder(folder);
    StudyFile.write(study, lastFile());
    StudyResults results = new StudyFolder(folder).run(study, StudyPart.WHOLE, runner);
    deleteOldStudies();
    return results;
  }

  /** Returns the study that was started last. */
  public Optional<Study> last() {
    try {
      return Optional.of(StudyFile.read(lastFile(), note -> {}));
    } catch (InvalidInputException none) {
      return Optional.empty();
    }
  }

  /**
   * Returns the file that holds the study started last. Its name must stay the same, because users
   * already have files of that name.
   */
  private Path lastFile() {
    return path.resolve("unfinished.json");
  }

  private void deleteOldStudies() {
    try (Stream<Path> folders = Files.list(path)) {
      for (Path old :
          folders
              .filter(folder -> Files.exists(folder.resolve(ProgressJournal.FILE)))
              .sorted(
                  Comparator.comparingLong(
                      folder -> -folder.resolve(ProgressJournal.FILE).toFile().lastModified()))
              .skip(MAX_STUDIES)
              .toList()) {
        Files.delete(old.resolve(ProgressJournal.FILE));
        Files.deleteIfExists(old.resolve(StudyFolder.LOCK));
        Files.delete(old);
      }
    } catch (IOException e) {
      throw FileAccess.failure("tidy", path, e);
    }
  }
}
