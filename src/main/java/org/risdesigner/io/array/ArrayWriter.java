package org.risdesigner.io.array;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;

/** Collects named values, and writes them as one file. */
public interface ArrayWriter {

  /** Returns the writer that a file's ending names, if it is .mat or .npz. */
  static Optional<ArrayWriter> forFile(Path file) {
    return switch (FileAccess.extension(file)) {
      case "mat" -> Optional.of(new MatWriter());
      case "npz" -> Optional.of(new NpzWriter());
      default -> Optional.empty();
    };
  }

  /** Adds complex matrices of one shape. Several are stacked along a third axis. */
  void matrices(String name, List<ComplexMatrix> pages);

  /** Adds a complex vector: a column in MATLAB, one-dimensional in NumPy. */
  void vector(String name, ComplexVector values);

  /**
   * Adds a JSON value. An object becomes a struct or record, and a list becomes a vector or an
   * array of structs. Null becomes an empty array. In a list of numbers it becomes infinity, which
   * is the power when the targets cannot be met.
   */
  void value(String name, JsonNode value);

  /** Writes all that was added. */
  void writeTo(OutputStream out) throws IOException;
}
