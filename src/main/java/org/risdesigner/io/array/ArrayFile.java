package org.risdesigner.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidInputException;

/** The arrays in a file, whose first bytes say what type it is. */
public record ArrayFile(Path file, List<ArrayVariable> variables) {
  private static final int MAX_VARIABLES = 10_000;
  private static final String HDF5 = "\u0089HDF";
  private static final String ZIP = "PK\3\4";

  /** A step that reads from the file. */
  private interface ReadAction<T> {
    T get() throws IOException;
  }

  /** Tells whether a file is meant to hold arrays, by its ending or its first bytes. */
  public static boolean looksLikeArrayFile(Path file) {
    if (Set.of("mat", "npz", "npy", "h5", "hdf5").contains(FileAccess.extension(file))) {
      return true;
    }
    return Files.isRegularFile(file)
        && Stream.of("MATLAB ", ZIP, HDF5).anyMatch(head(file)::startsWith);
  }

  /** Reads the names and shapes. */
  public static ArrayFile open(Path file) {
    String head = head(file);
    List<ArrayVariable> variables = readOrReportDamage(file, () -> variables(file, head));
    if (variables.isEmpty()) {
      throw new InvalidInputException(file + " holds no arrays. Check that it is the right file.");
    }
    return new ArrayFile(file, variables);
  }

  private static String head(Path file) {
    return new String(FileAccess.head(file, Mat5Reader.HEADER_BYTES), StandardCharsets.ISO_8859_1);
  }

  private static List<ArrayVariable> variables(Path file, String head) throws IOException {
    if (head.startsWith("PK")) {
      return new NpzReader(file).variables();
    }
    // A MAT header ends with its version word, which is 0x0200 for HDF5 whatever its text says.
    if (head.startsWith(HDF5)
        || head.startsWith("MATLAB 7.3")
        || head.endsWith("\0\2IM")
        || head.endsWith("\2\0MI")) {
      return new Hdf5Reader(file, !head.startsWith(HDF5)).variables();
    }
    if (head.length() == Mat5Reader.HEADER_BYTES
        && (head.endsWith("\0\1IM") || head.endsWith("\1\0MI"))) {
      return new Mat5Reader(
              file, head.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
          .variables();
    }
    if (head.startsWith("MATLAB")) {
      throw new EOFException();
    }
    String problem =
        head.isEmpty()
            ? " is empty."
            : head.startsWith("\u0093NUMPY")
                ? " is a single NumPy array."
                : head.startsWith("# Created by Octave")
                    ? " is in Octave's text format."
                    : " is neither a MAT file of version 5 or later nor an NPZ archive.";
    throw new InvalidInputException(
        file + problem + " Save the channels with save('-v7', ...) or numpy.savez.");
  }

  static void checkCount(int variables) throws IOException {
    if (variables > MAX_VARIABLES) {
      throw new IOException("it has more than " + MAX_VARIABLES + " variables");
    }
  }

  /** Finds a variable by its exact name. */
  public Optional<ArrayVariable> find(String name) {
    return variables.stream()
        .filter(variable -> variable.name().equals(name))
        .reduce((earlier, later) -> later);
  }

  /** Reads one variable's values. */
  public void read(ArrayVariable variable, ArrayVariable.Sink sink) {
    readOrReportDamage(
        file,
        () -> {
          variable.source().readInto(sink);
          return variable;
        });
  }

  /**
   * Runs a read, and reports any failure as a damaged file. On damaged bytes, the zip and HDF5
   * libraries may throw almost any exception.
   */
  private static <T> T readOrReportDamage(Path file, ReadAction<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      String reason =
          e instanceof EOFException
              ? " (it ends too early)"
              : e.getClass() == IOException.class ? " (" + e.getMessage() + ")" : "";
      throw new InvalidInputException(
          file
              + " is damaged or cut short"
              + reason
              + ". Copy it again, or save it again with save('-v7', ...) or numpy.savez.",
          e);
    }
  }
}
