package org.risdesigner.scenario;

/** Input that the user must mend. The message names the place and the cure, in one line. */
public class InvalidInputException extends RuntimeException {
  /** Creates the exception with a message fit to show. */
  public InvalidInputException(String message) {
    super(oneLine(message));
  }

  /** Creates the exception with a message fit to show, keeping what caused it. */
  public InvalidInputException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** Returns the message for a place that shows by itself which value is meant, such as a field. */
  public String inPlace() {
    return String.valueOf(getMessage());
  }

  /** Messages quote the user's input, which may hold anything. */
  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\v]", " ");
  }
}
