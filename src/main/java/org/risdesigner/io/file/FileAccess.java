package org.risdesigner.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.risdesigner.scenario.InvalidInputException;

/** Reads and writes whole files, and turns failures into readable messages. */
public final class FileAccess {
  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything, leaving the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Tells this program's unfinished files from those of another that writes to the same folder. */
  private static final String PROGRAM_TOKEN =
      Integer.toHexString(ThreadLocalRandom.current().nextInt());

  private static final int MAX_NAME_LENGTH = 50;

  private FileAccess() {}

  /** Reads a file, refusing one of more than {@code limit} bytes without reading it all. */
  public static byte[] read(Path file, int limit) {
    byte[] bytes = head(file, limit + 1);
    if (bytes.length > limit) {
      throw new InvalidInputException(
          file + " is larger than the limit of " + (limit >> 20) + " MB.");
    }
    return bytes;
  }

  /**
   * Returns the built-in sample or study that a path such as {@code sample-scenarios/office.json}
   * stands for where no such file exists, so that the manual's commands work in any folder.
   */
  public static Optional<byte[]> builtInFallback(Path file) {
    String name = file.toString().replace('\\', '/');
    return name.matches("(sample-scenarios|studies)/[\\w-]+\\.json")
            && !Files.exists(file)
            && FileAccess.class.getResource("/" + name) != null
        ? Optional.of(builtIn(name))
        : Optional.empty();
  }

  /** Reads a file that ships inside the program. */
  public static byte[] builtIn(String name) {
    try (InputStream in =
        Objects.requireNonNull(FileAccess.class.getResourceAsStream("/" + name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file's first bytes, or all if it has fewer. */
  public static byte[] head(Path file, int count) {
    InputGuard.record(file);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /**
   * Writes a file beside the old one and then swaps them, so that a failure leaves the old file
   * whole.
   */
  public static void write(Path file, Content content) {
    InputGuard.requireNoInput(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced, and a folder cannot be.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /** Deletes a file, if it exists. */
  public static void delete(Path file) {
    InputGuard.requireNoInput(file);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw failure("delete", file, e);
    }
  }

  /** Creates a folder and its parents, unless they exist. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure("create the folder", folder, e);
    }
  }

  /** Refuses a file whose folder does not exist. */
  public static void requireFolderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "Cannot write " + file + ": its folder does not exist. Create it, or check the path.");
    }
  }

  /** Returns a file name's ending in lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Returns an exception whose message says why an operation on a file failed. */
  public static InvalidInputException failure(String verb, Path file, IOException cause) {
    return new InvalidInputException(
        "Cannot " + verb + " " + file + ": " + reason(cause, file), cause);
  }

  private static void replace(Path target, Content content) throws IOException {
    boolean existed = Files.exists(target);
    if (existed && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary = unfinishedFileFor(target);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (existed && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Names the file in which new content grows. It is deleted if the program is interrupted, and it
   * is visible, so that the user can find it after a power cut.
   */
  private static Path unfinishedFileFor(Path target) {
    String name = String.valueOf(target.getFileName()).replaceFirst("^\\.+", "");
    int end =
        name.offsetByCodePoints(
            0, Math.min(name.codePointCount(0, name.length()), MAX_NAME_LENGTH));
    Path unfinished =
        target.resolveSibling(
            name.substring(0, end)
                + "."
                + PROGRAM_TOKEN
                + "-"
                + Thread.currentThread().getId()
                + ".part");
    unfinished.toFile().deleteOnExit();
    return unfinished;
  }

  private static String reason(IOException e, Path file) {
    if (Files.isDirectory(file)) {
      return "it is a folder. Name a file.";
    }
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder. Check the path.";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied. Check the permissions, or choose another place.";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way. Choose another name.";
    }
    return (e instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : e.getMessage())
        + ".";
  }

  /** Tells whether two paths lead to one file, under whatever name or link. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException doesNotExist) {
      return false;
    }
  }
}
