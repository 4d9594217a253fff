package org.risdesigner.diagnostics;

/**
 * Something about a scenario that its author should know.
 *
 * @param itemId the item that it is about, or empty for the scenario as a whole
 * @param label a few words to show on the item
 * @param message what is wrong and how to mend it
 */
public record Finding(Severity severity, String itemId, String label, String message) {
  /** How much a finding matters. */
  public enum Severity {
    /** The model has no answer for this. */
    ERROR,
    /** It has none yet, since the scenario still lacks something. */
    MISSING,
    /** The result will be valid, but probably not what was meant. */
    WARNING,
    /** Nothing is wrong, but it explains the result. */
    NOTE;

    /** Tells whether such a finding forbids optimizing. */
    public boolean forbids() {
      return this == ERROR || this == MISSING;
    }
  }
}
