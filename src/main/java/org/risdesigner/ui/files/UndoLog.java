package org.risdesigner.ui.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * The last undo steps of a draft, as text: on each line a step's name, a tab, and its scenario.
 * They are a convenience, so if the log is damaged, the draft is recovered without them.
 */
final class UndoLog {
  private static final int MAX_STEPS = 50;

  /**
   * The size limit of the log, which is rewritten after every edit. Each step may hold a floor
   * plan.
   */
  private static final int MAX_BYTES = 4 << 20;

  private UndoLog() {}

  /** Writes the newest steps that fit the limits, with the present one last. */
  static void write(UndoHistory history, Path file) {
    Deque<byte[]> lines = new ArrayDeque<>();
    long bytes = 0;
    for (UndoHistory at = history; lines.size() <= MAX_STEPS; at = at.undo()) {
      byte[] line =
          (at.undoName().orElse("")
                  + "\t"
                  + ScenarioWriter.text(at.current()).replace("\n", "")
                  + "\n")
              .getBytes(StandardCharsets.UTF_8);
      bytes += line.length;
      if (bytes > MAX_BYTES) {
        break;
      }
      lines.addFirst(line);
      if (at.undoName().isEmpty()) {
        break;
      }
    }
    FileAccess.write(
        file,
        out -> {
          for (byte[] line : lines) {
            out.write(line);
          }
        });
  }

  /** Returns the steps that led to a scenario, or none if the file does not end with it. */
  static UndoHistory read(Path file, Scenario present) {
    UndoHistory history = null;
    try {
      for (String line :
          new String(FileAccess.read(file, MAX_BYTES), StandardCharsets.UTF_8).split("\n", -1)) {
        int tab = line.indexOf('\t');
        if (tab >= 0) {
          Scenario scenario =
              ScenarioReader.read(
                  file.toString(), line.substring(tab).getBytes(StandardCharsets.UTF_8));
          history =
              history == null
                  ? new UndoHistory(scenario)
                  : history.after(line.substring(0, tab), null, scenario);
        }
      }
    } catch (InvalidInputException absentOrDamaged) {
      history = null;
    }
    return history != null && history.current().equals(present)
        ? history
        : new UndoHistory(present);
  }
}
