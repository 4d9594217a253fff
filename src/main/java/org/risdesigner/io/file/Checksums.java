package org.risdesigner.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.risdesigner.job.InputSource;

/** Identifies inputs by their SHA-256 checksum, as {@code sha256sum} prints it. */
public final class Checksums {
  private Checksums() {}

  /** Reads a file piece by piece, and returns its name and checksum. */
  public static InputSource.Input of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new InputSource.Input(String.valueOf(file.getFileName()), DigestUtils.sha256Hex(in));
    } catch (IOException e) {
      throw FileAccess.failure("read", file, e);
    }
  }

  public static InputSource.Input of(String name, byte[] bytes) {
    return new InputSource.Input(name, DigestUtils.sha256Hex(bytes));
  }
}
