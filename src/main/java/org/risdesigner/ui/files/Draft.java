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
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * One window's autosave: a scenario file, its last undo steps, and an origin file that holds the
 * document's path. The window holds a lock on the origin file, which the system frees if the
 * process dies; a draft whose lock can be taken is an orphan. Where the file system has no locks, a
 * further file names the owning process instead. Do not use this class on the UI thread.
 */
final class Draft {
  private static final String ORIGIN_SUFFIX = ".origin";

  private final Path originFile;
  private final Path scenarioFile;
  private final Path undoFile;
  private final Path ownerFile;
  private final IOFunction<FileChannel, @Nullable FileLock> locker;
  private @Nullable FileChannel lock;

  /** Work that was never saved. */
  record Orphan(
      Draft draft,
      UndoHistory history,
      KeptDesigns designs,
      Optional<Path> origin,
      Instant written) {}

  private Draft(Path folder, String name, IOFunction<FileChannel, @Nullable FileLock> locker) {
    this.locker = locker;
    ownerFile = folder.resolve(name + ".owner");
    originFile = folder.resolve(name + ORIGIN_SUFFIX);
    scenarioFile = folder.resolve(name + ".json");
    undoFile = folder.resolve(name + ".undo");
  }

  /** Names a new draft, without touching the disk. */
  static Draft in(Path folder) {
    return in(folder, FileChannel::tryLock);
  }

  /** Names a new draft whose file is locked by {@code locker}. */
  static Draft in(Path folder, IOFunction<FileChannel, @Nullable FileLock> locker) {
    return new Draft(folder, UUID.randomUUID().toString(), locker);
  }

  /**
   * Claims the newest draft that no running window holds. One that cannot be read is left as it is.
   */
  static Optional<Orphan> newestOrphan(Path folder) {
    return newestOrphan(folder, FileChannel::tryLock);
  }

  static Optional<Orphan> newestOrphan(
      Path folder, IOFunction<FileChannel, @Nullable FileLock> locker) {
    File[] originFiles =
        Objects.requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.endsWith(ORIGIN_SUFFIX)), new File[0]);
    Arrays.sort(originFiles, Comparator.comparingLong(File::lastModified).reversed());
    for (File file : originFiles) {
      Draft draft = new Draft(folder, file.getName().replace(ORIGIN_SUFFIX, ""), locker);
      try {
        if (draft.tryLock()) {
          Project project = ProjectFile.read(draft.scenarioFile, note -> {});
          return Optional.of(
              new Orphan(
                  draft,
                  UndoLog.read(draft.undoFile, project.scenario()),
                  project.designs(),
                  draft.origin(),
                  Files.getLastModifiedTime(draft.scenarioFile).toInstant()));
        }
      } catch (IOException | InvalidInputException | InvalidPathException unreadable) {
        draft.release();
      }
    }
    return Optional.empty();
  }

  private boolean tryLock() throws IOException {
    FileChannel channel =
        FileChannel.open(
            originFile,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    lock = channel;
    boolean taken;
    try {
      taken = locker.apply(channel) != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      taken = false;
    } catch (IOException fileSystemWithoutLocks) {
      taken = claimByOwnerFile();
    }
    if (!taken) {
      release();
    }
    return taken;
  }

  /** Names this process as the owner, unless the process that is named there still runs. */
  private boolean claimByOwnerFile() throws IOException {
    String owner = Files.exists(ownerFile) ? Files.readString(ownerFile) : "";
    if (owner.matches("\\d{1,18} .*")
        && ProcessHandle.of(Long.parseLong(owner.substring(0, owner.indexOf(' '))))
            .map(Draft::identity)
            .equals(Optional.of(owner))) {
      return false;
    }
    Files.writeString(ownerFile, identity(ProcessHandle.current()));
    return true;
  }

  /** Returns a process's number and start time, since the system uses its numbers again. */
  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }

  /**
   * Reads the document's path through the locked channel, since closing a second channel would
   * release the lock.
   */
  private Optional<Path> origin() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    Objects.requireNonNull(lock).read(bytes, 0);
    return Optional.of(StandardCharsets.UTF_8.decode(bytes.flip()).toString())
        .filter(text -> !text.isEmpty())
        .map(Path::of);
  }

  void write(UndoHistory history, KeptDesigns designs, Optional<Path> origin) {
    FileAccess.createFolder(Objects.requireNonNull(originFile.getParent()));
    try {
      if (lock == null && !tryLock()) {
        throw new IOException("it is in use");
      }
      Objects.requireNonNull(lock)
          .truncate(0)
          .write(
              StandardCharsets.UTF_8.encode(
                  origin.map(path -> path.toAbsolutePath().toString()).orElse("")),
              0);
    } catch (IOException e) {
      throw new InvalidInputException(
          "Cannot write " + originFile + ": " + e.getMessage() + ".", e);
    }
    ProjectFile.write(new Project(history.current(), designs), scenarioFile);
    UndoLog.write(history, undoFile);
  }

  void delete() {
    if (lock != null) {
      try {
        Files.deleteIfExists(scenarioFile);
        Files.deleteIfExists(undoFile);
        Files.deleteIfExists(ownerFile);
        release();
        Files.deleteIfExists(originFile);
      } catch (IOException e) {
        throw new InvalidInputException(
            "Cannot delete " + scenarioFile + ". Check its permissions.", e);
      }
    }
  }

  /** Releases the lock, and leaves the draft's files for a later recovery. */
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
