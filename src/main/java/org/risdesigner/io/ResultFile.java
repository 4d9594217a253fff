package org.risdesigner.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.study.Outcome;

/** Writes a result with its matrices, in the format that the file's ending names. */
public final class ResultFile {
  private ResultFile() {}

  /** Refuses a file that could not be written, so that no long run is wasted on it. */
  public static void check(Path file) {
    if (!FileAccess.extension(file).equals("json")) {
      throw new InvalidInputException(
          "Cannot write " + file + ": a result file must end in .json.");
    }
    FileAccess.requireFolderOf(file);
  }

  /** Replaces the file. */
  public static void write(Outcome outcome, Path file) {
    check(file);
    FileAccess.write(
        file, out -> out.write(ResultJson.full(outcome).getBytes(StandardCharsets.UTF_8)));
  }
}
