package org.risdesigner.scenario;

/** One value that is out of bounds. Files, flags and form fields each add their own location. */
public final class InvalidValueException extends InvalidInputException {
  private final String key;
  private final String problem;

  /**
   * Creates the exception.
   *
   * @param key the value's key in a scenario file
   * @param problem what follows the key in a sentence, such as "must be at least 1"
   */
  public InvalidValueException(String key, String problem) {
    super(key + " " + problem);
    this.key = key;
    this.problem = problem;
  }

  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }

  @Override
  public String inlineMessage() {
    return "This " + problem + ".";
  }
}
