package org.risdesigner.ui.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * One window's autosave: a scenario file, its last undo steps, and a note of where it came from.
 * The window holds a lock on the note, which the system frees if the process dies; a draft whose
 * lock can be taken is an orphan. Not for the UI thread.
 */
final class Draft {
  private static final String NOTE = ".origin";

  private final Path note;
  private final Path scenario;
  private final Path undo;
  private @Nullable FileChannel lock;

  /** Work that was never saved. */
  record Orphan(Draft draft, UndoHistory history, Optional<Path> origin, Instant written) {}

  private Draft(Path folder, String name) {
    note = folder.resolve(name + NOTE);
    scenario = folder.resolve(name + ".json");
    undo = folder.resolve(name + ".undo");
  }

  /** Names a new draft, without touching the disk. */
  static Draft in(Path folder) {
    return new Draft(folder, UUID.randomUUID().toString());
  }

  /**
   * Claims the newest draft that no running window holds. One that cannot be read is left as it is.
   */
  static Optional<Orphan> newestOrphan(Path folder) {
    File[] notes =
        Objects.requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.endsWith(NOTE)), new File[0]);
    Arrays.sort(notes, Comparator.comparingLong(File::lastModified).reversed());
    for (File file : notes) {
      Draft draft = new Draft(folder, file.getName().replace(NOTE, ""));
      try {
        if (draft.claim()) {
          return Optional.of(
              new Orphan(
                  draft,
                  UndoLog.read(draft.undo, ScenarioReader.read(draft.scenario)),
                  draft.origin(),
                  Files.getLastModifiedTime(draft.scenario).toInstant()));
        }
      } catch (IOException | InvalidInputException | InvalidPathException unreadable) {
        draft.release();
      }
    }
    return Optional.empty();
  }

  private boolean claim() throws IOException {
    FileChannel channel =
        FileChannel.open(
            note, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    lock = channel;
    FileLock taken;
    try {
      taken = channel.tryLock();
    } catch (OverlappingFileLockException heldInThisProcess) {
      taken = null;
    }
    if (taken == null) {
      release();
    }
    return taken != null;
  }

  /** Reads through the locked channel, since closing a second one would free the lock. */
  private Optional<Path> origin() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    Objects.requireNonNull(lock).read(bytes, 0);
    return Optional.of(StandardCharsets.UTF_8.decode(bytes.flip()).toString())
        .filter(text -> !text.isEmpty())
        .map(Path::of);
  }

  void write(UndoHistory history, Optional<Path> origin) {
    FileAccess.createFolder(Objects.requireNonNull(note.getParent()));
    try {
      if (lock == null && !claim()) {
        throw new IOException("it is in use");
      }
      Objects.requireNonNull(lock)
          .truncate(0)
          .write(
              StandardCharsets.UTF_8.encode(
                  origin.map(path -> path.toAbsolutePath().toString()).orElse("")),
              0);
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + note + ": " + e.getMessage() + ".", e);
    }
    ScenarioWriter.write(history.current(), scenario);
    UndoLog.write(history, undo);
  }

  void delete() {
    if (lock != null) {
      try {
        Files.deleteIfExists(scenario);
        Files.deleteIfExists(undo);
        release();
        Files.deleteIfExists(note);
      } catch (IOException e) {
        throw new InvalidInputException(
            "Cannot delete " + scenario + ". Check its permissions.", e);
      }
    }
  }

  /** Lets go of the draft, and leaves it for another time. */
  void release() {
    try {
      if (lock != null) {
        lock.close();
      }
      lock = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
