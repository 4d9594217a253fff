package org.risdesigner.optimize;

/**
 * How a method ended.
 *
 * @param message what the user should know about it, or empty
 */
public record Ending(Status status, String message) {
  public Ending(Status status) {
    this(status, "");
  }
}
