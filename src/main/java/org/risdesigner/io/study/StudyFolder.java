package org.risdesigner.io.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.chart.CsvWriter;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.InputGuard;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.Trial;

/** The folder in which a study keeps its progress and leaves its results. */
public record StudyFolder(Path path) {
  static final String LOCK = ".lock";

  /**
   * Runs the trials of a part that the folder does not hold yet, and returns all of the part's
   * trials.
   */
  public StudyResults run(Study study, StudyPart part, StudyRunner runner) {

    return withLock(
        () -> {
          List<Trial> stored = storedTrials(study, part, ModelRevision.CURRENT);
          new ProgressJournal(study, part, stored).write(path);
          return runner.run(study, part, stored, trial -> ProgressJournal.append(path, trial));
        });
  }

  /** Joins the folders of all parts of a study in this one, as if it had run here whole. */
  public StudyResults merge(List<Path> folders) {
    ProgressJournal merged = PartMerger.merge(folders);
    Study study = merged.study();
    StudyResults results = new StudyResults(study, merged.trials());
    return withLock(
        () -> {
          Map<Long, Trial> trials = new LinkedHashMap<>();
          Stream.concat(
                  results.trials().stream(),
                  storedTrials(study, StudyPart.WHOLE, merged.modelRevision()).stream())
              .forEach(trial -> trials.putIfAbsent(trial.key(), trial));
          new ProgressJournal(
                  study, StudyPart.WHOLE, merged.modelRevision(), List.copyOf(trials.values()))
              .write(path);
          return results;
        });
  }

  /** Writes the study as it was run, and its tables. */
  public void writeTables(StudyResults results) {
    FileAccess.createFolder(path);
    if (results.study() instanceof Study study) {
      Path asRun = path.resolve("study-as-run.json");
      // A study may be resumed from its own copy.
      InputGuard.allowUpdate(asRun);
      StudyFile.write(study, asRun);
    }
    StudyTables tables = new StudyTables(results);
    CsvWriter.write(tables.trials(), path.resolve("trials.csv"));
    CsvWriter.write(tables.summary(), path.resolve("summary.csv"));
    CsvWriter.write(tables.differences(), path.resolve("differences.csv"));
    CsvWriter.write(tables.iterations(), path.resolve("iterations.csv"));
    CsvWriter.write(tables.timing(), path.resolve("timing.csv"));
  }

  /** Writes the tables and the charts. */
  public void writeAll(StudyResults results, List<ChartFormat> formats, ChartSize size) {
    writeTables(results);
    formats.forEach(format -> format.writeAll(StudyChart.all(results), size, path));
  }

  /** Returns the stored trials, which must go together with those of a revision of the models. */
  private List<Trial> storedTrials(Study study, StudyPart part, int revision) {
    if (!Files.exists(path.resolve(ProgressJournal.FILE))) {
      return List.of();
    }
    ProgressJournal earlier = ProgressJournal.read(path);
    if (!earlier.study().hasSameTrialsAs(study)) {
      throw new InvalidInputException(
          path
              + " holds the trials of another study, or of this one before it was changed. Choose"
              + " another folder, or delete "
              + ProgressJournal.FILE
              + " there.");
    }
    if (!earlier.part().equals(part)) {
      throw new InvalidInputException(
          path
              + " holds part "
              + earlier.part()
              + ", not "
              + part
              + ". Give each part, and their merger, a folder of its own.");
    }
    Optional<String> outdated =
        earlier
            .whyOutdated()
            .or(() -> ModelRevision.whyTrialsDiffer(revision, study.scenario()))
            .filter(reason -> revision != earlier.modelRevision() && !earlier.trials().isEmpty());
    if (outdated.isPresent()) {
      throw new InvalidInputException(
          path
              + " holds trials that cannot be mixed with new ones, because "
              + outdated.get()
              + ". Choose another folder, or delete "
              + ProgressJournal.FILE
              + " there to run them anew.");
    }
    return earlier.trials();
  }

  /**
   * Runs work while holding the folder's lock, which keeps a second program out. The system
   * releases the lock if this program is killed.
   */
  private StudyResults withLock(Supplier<StudyResults> work) {
    FileAccess.createFolder(path);
    Path lock = path.resolve(LOCK);
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (isLockedByOther(channel)) {
        throw new InvalidInputException(
            "Another study is running in " + path + ". Wait for it, or choose another folder.");
      }
      return work.get();
    } catch (IOException e) {
      throw FileAccess.failure("write", lock, e);
    }
  }

  private static boolean isLockedByOther(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProgram) {
      return true;
    } catch (IOException clusterFileSystemWithoutLocks) {
      return false;
    }
  }
}
