package org.risdesigner.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidInputException;

/** Tells a file's format from its first bytes, and lists its arrays with that format's reader. */
final class ArrayFormats {
  private static final String HDF5 = "\u0089HDF";
  private static final String ZIP = "PK\3\4";
  private static final String NPY = "\u0093NUMPY";
  private static final Set<String> ENDINGS = Set.of("mat", "npz", "npy", "h5", "hdf5", "pt", "pth");

  /** A step that reads from the file. */
  private interface ReadAction<T> {
    T get() throws IOException;
  }

  private ArrayFormats() {}

  static boolean looksLikeArrayFile(Path file) {
    return ENDINGS.contains(FileAccess.extension(file))
        || (Files.isRegularFile(file)
            && Stream.of("MATLAB ", ZIP, HDF5, NPY).anyMatch(head(file)::startsWith));
  }

  /** Reads the names and shapes. A later failure to read the values is reported as damage too. */
  static List<ArrayVariable> variables(Path file) {
    String head = head(file);
    List<ArrayVariable> variables = readOrReportDamage(file, () -> variables(file, head));
    if (variables.isEmpty()) {
      throw new InvalidInputException(file + " holds no arrays. Check that it is the right file.");
    }
    return variables.stream()
        .map(
            variable ->
                variable.withSource(
                    sink ->
                        readOrReportDamage(
                            file,
                            () -> {
                              variable.source().readInto(sink);
                              return variable;
                            })))
        .toList();
  }

  private static List<ArrayVariable> variables(Path file, String head) throws IOException {
    // A pickle starts with the byte 0x80 and its protocol's number. Newer PyTorch files zip theirs.
    if (head.matches("(?s)\u0080[\2-\5].*|PK.*/data\\.pkl.*")) {
      throw new InvalidInputException(
          file
              + " is a PyTorch file or another pickle. Loading one can run any code, so it is never"
              + " loaded. If you trust it, convert it in Python: numpy.savez('channels.npz', **{k:"
              + " v.numpy(force=True) for k, v in torch.load(FILE).items()}), or for a single"
              + " tensor numpy.save('G.npy', torch.load(FILE).numpy(force=True)).");
    }
    if (head.startsWith("PK")) {
      return new NumpyReader(file).archivedVariables();
    }
    if (head.startsWith(NPY)) {
      return List.of(new NumpyReader(file).loneVariable());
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
    if (hasHdf5AfterUserBlock(file)) {
      return new Hdf5Reader(file, false).variables();
    }
    String problem =
        head.isEmpty()
            ? " is empty."
            : head.startsWith("# Created by Octave")
                ? " is in Octave's text format."
                : " is neither a MAT file of version 5 or later, nor a NumPy or HDF5 file.";
    throw new InvalidInputException(
        file + problem + " Save the channels with save('-v7', ...) or numpy.savez.");
  }

  /** HDF5 may start behind a block of the user's own bytes, at 512 times a power of two. */
  private static boolean hasHdf5AfterUserBlock(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file)) {
      for (long start = 512; start < channel.size(); start *= 2) {
        ByteBuffer signature = ByteBuffer.allocate(HDF5.length());
        channel.read(signature, start);
        if (new String(signature.array(), StandardCharsets.ISO_8859_1).equals(HDF5)) {
          return true;
        }
      }
      return false;
    }
  }

  private static String head(Path file) {
    return new String(FileAccess.head(file, Mat5Reader.HEADER_BYTES), StandardCharsets.ISO_8859_1);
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
