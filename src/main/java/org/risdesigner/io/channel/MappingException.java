package org.risdesigner.io.channel;

import org.risdesigner.scenario.InvalidInputException;

/** A channel file that another {@link VariableMapping} might make readable. */
public final class MappingException extends InvalidInputException {
  private final String problem;

  /**
   * Creates the exception.
   *
   * @param flags the advice on which command-line options would fix the problem
   */
  MappingException(String place, String problem, String flags) {
    super(place + ": " + problem + " " + flags);
    this.problem = problem;
  }

  /**
   * Returns the problem without the command-line advice, for a dialog that has its own controls to
   * fix it.
   */
  public String problem() {
    return problem;
  }
}
