package org.risdesigner.scenario;

/**
 * Input that the user must correct. The one-line message says where the fault is and how to correct
 * it.
 */
public class InvalidInputException extends RuntimeException {
  /** Creates the exception with a message fit to show. */
  public InvalidInputException(String message) {
    super(oneLine(message));
  }

  /** Creates the exception with a message fit to show, keeping what caused it. */
  public InvalidInputException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /**
   * Returns the message to show where it is already clear which value is meant, such as beside a
   * form field.
   */
  public String inlineMessage() {
    return String.valueOf(getMessage());
  }

  /**
   * Replaces line breaks and control characters, which a message may quote from the user's input.
   */
  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\v]", " ");
  }
}
