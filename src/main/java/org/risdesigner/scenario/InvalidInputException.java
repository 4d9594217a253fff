package org.risdesigner.scenario;

/** Input that the user must mend. The message names the place and the cure, in one line. */
public class InvalidInputException extends RuntimeException {
  /** Creates the exception with a message fit to show. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message fit to show, keeping what caused it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
