package org.risdesigner.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Keeps a command from writing over a file that it has read, under whatever name or link. {@link
 * FileAccess} reports every read and asks before every write, so no command needs a check of its
 * own. Outside a command, as in the window, nothing is guarded.
 */
public final class InputGuard {
  private static final Set<Path> INPUTS = ConcurrentHashMap.newKeySet();
  private static volatile boolean active;

  private InputGuard() {}

  /** Runs a command, and guards the files that it reads until it ends. */
  public static int during(IntSupplier command) {
    active = true;
    try {
      return command.getAsInt();
    } finally {
      active = false;
      INPUTS.clear();
    }
  }

  /** Lets the command replace an input with a newer version of the same document. */
  public static void allowUpdate(Path input) {
    INPUTS.removeIf(other -> isSameFile(input, other));
  }

  /** Refuses an output that is one of the inputs read so far. */
  public static void requireNoInput(Path output) {
    for (Path input : INPUTS) {
      if (isSameFile(input, output)) {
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
    if (active && Files.isRegularFile(input)) {
      INPUTS.add(input);
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException doesNotExist) {
      return false;
    }
  }
}
