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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.io.ChartSize;
import org.risdesigner.io.Csv;
import org.risdesigner.io.StudyFile;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.study.trials.Part;
import org.risdesigner.study.trials.Results;
import org.risdesigner.study.trials.Study;
import org.risdesigner.study.trials.StudyRunner;
import org.risdesigner.study.trials.Trial;

/** The folder in which a study keeps its progress and leaves its results. */
public record StudyFolder(Path path) {
  static final String LOCK = ".lock";

  /** Makes the trials of a part that the folder does not hold yet, and returns all of them. */
  public Results run(Study study, Part part, StudyRunner runner) {

    return locked(
        () -> {
          List<Trial> known = known(study, part);
          new Journal(study, part, known).write(path);
          return runner.run(study, part, known, trial -> Journal.append(path, trial));
        });
  }

  /** Joins the folders of all parts of a study in this one, as if it had run here whole. */
  public Results merge(List<Path> folders) {
    Results results = Parts.joined(folders);
    return locked(
        () -> {
          Map<Long, Trial> trials = new LinkedHashMap<>();
          Stream.concat(results.trials().stream(), known(results.study(), Part.WHOLE).stream())
              .forEach(trial -> trials.putIfAbsent(trial.key(), trial));
          new Journal(results.study(), Part.WHOLE, List.copyOf(trials.values())).write(path);
          return results;
        });
  }

  /** Writes the study as it was run, and its tables. */
  public void writeTables(Results results) {
    FileAccess.createFolder(path);
    StudyFile.write(results.study(), path.resolve("study-as-run.json"));
    StudyTables tables = new StudyTables(results);
    Csv.write(tables.trials(), path.resolve("trials.csv"));
    Csv.write(tables.summary(), path.resolve("summary.csv"));
    Csv.write(tables.differences(), path.resolve("differences.csv"));
    Csv.write(tables.iterations(), path.resolve("iterations.csv"));
    Csv.write(tables.timing(), path.resolve("timing.csv"));
  }

  /** Writes the tables and the charts. */
  public void writeAll(Results results, List<ChartFormat> formats, ChartSize size) {
    writeTables(results);
    formats.forEach(format -> format.writeAll(StudyChart.all(results), size, path));
  }

  private List<Trial> known(Study study, Part part) {
    if (!Files.exists(path.resolve(Journal.FILE))) {
      return List.of();
    }
    Journal earlier = Journal.read(path);
    if (!earlier.study().drawsLike(study)) {
      throw new InvalidInputException(
          path
              + " holds the trials of another study, or of this one before it was changed. Choose"
              + " another folder, or delete "
              + Journal.FILE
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
    return earlier.trials();
  }

  /** Keeps a second program out of the folder. The system lifts the lock if this one is killed. */
  private Results locked(Supplier<Results> work) {
    FileAccess.createFolder(path);
    Path lock = path.resolve(LOCK);
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (isTaken(channel)) {
        throw new InvalidInputException(
            "Another study is running in " + path + ". Wait for it, or choose another folder.");
      }
      return work.get();
    } catch (IOException e) {
      throw FileAccess.failure("write", lock, e);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProgram) {
      return true;
    } catch (IOException clusterFileSystemWithoutLocks) {
      return false;
    }
  }
}
