package org.risdesigner.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for files. Tests replace it, since a test robot cannot operate a native dialog. */
public interface FilePrompts {
  Type MAT = new Type("MATLAB", "mat");
  Type NPZ = new Type("NumPy", "npz");

  /**
   * A type of file.
   *
   * @param extensions without dots, the usual one first
   */
  record Type(String description, List<String> extensions) {
    public Type(String description, String... extensions) {
      this(description, List.of(extensions));
    }
  }

  /** Asks for a file to read. */
  Optional<Path> open(Window owner, String title, Type type);

  /** Asks for one or more files to read. The list is empty if the user cancels. */
  default List<Path> openSeveral(Window owner, String title, Type type) {
    return open(owner, title, type).stream().toList();
  }

  /** Asks for a file to write, whose extension belongs to one of the types. */
  Optional<Path> save(Window owner, String title, String suggestedName, List<Type> types);

  /** Asks for a folder. */
  Optional<Path> folder(Window owner, String title);
}
