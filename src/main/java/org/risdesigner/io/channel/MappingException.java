package org.risdesigner.io.channel;

import java.nio.file.Path;
import org.risdesigner.scenario.InvalidInputException;

/** A channel file that another {@link VariableMapping} might make readable. */
public final class MappingException extends InvalidInputException {
  private final String problem;

  /**
   * Creates the exception.
   *
   * @param flags the cure on the command line
   */
  MappingException(Path file, String problem, String flags) {
    super(file + ": " + problem + " " + flags);
    this.problem = problem;
  }

  /** Says what is wrong, for a dialog that has its own means to mend it. */
  public String problem() {
    return problem;
  }
}
