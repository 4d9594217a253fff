package org.risdesigner.optimize;

/**
 * How a method ended.
 *
 * @param message what the user should know about it, or empty
 */
public record Ending(Status status, String message) {
  public static final Ending DIRECT_LINK_ALONE =
      new Ending(
          Status.CONVERGED,
          "No panel links the base station to a user, so this is the direct link alone.");

  public Ending(Status status) {
    this(status, "");
  }
}
