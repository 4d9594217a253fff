package org.risdesigner.io.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Keeps a command from writing over a file that it has read, under whatever name or link. {@link
 * FileAccess} reports every read and asks before every write, so no command needs a check of its
 * own. Outside a command, as in the window, nothing is guarded.
 */
public final class InputGuard {
  /**
   * The inputs of the command that each thread runs, so that commands in one process stay apart.
   */
  private static final ThreadLocal<@Nullable Set<Path>> INPUTS = new ThreadLocal<>();

  private InputGuard() {}

  /** Runs a command, and guards the files that it reads until it ends. */
  public static int during(IntSupplier command) {
    INPUTS.set(new HashSet<>());
    try {
      return command.getAsInt();
    } finally {
      INPUTS.remove();
    }
  }

  /** Lets the command replace an input with a newer version of the same document. */
  public static void allowUpdate(Path input) {
    inputs().removeIf(other -> FileAccess.isSameFile(input, other));
  }

  /** Refuses an output that is one of the inputs read so far. */
  public static void requireNoInput(Path output) {
    for (Path input : inputs()) {
      if (FileAccess.isSameFile(input, output)) {
        throw new InvalidInputException(
            "Cannot write "
                + output
                + ": it is "
                + (input.equals(output) ? "" : input + ", ")
                + "an input of this command, and would be lost. Choose another name or folder for"
                + " the output.");
      }
    }
  }

  static void record(Path input) {
    if (Files.isRegularFile(input)) {
      inputs().add(input);
    }
  }

  private static Set<Path> inputs() {
    return Objects.requireNonNullElseGet(INPUTS.get(), HashSet::new);
  }
}
