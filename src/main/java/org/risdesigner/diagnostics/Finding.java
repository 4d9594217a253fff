package org.risdesigner.diagnostics;

import java.util.Optional;
import org.risdesigner.scenario.Scenario;

/**
 * Something about a scenario that its author should know.
 *
 * @param itemId the item that it is about, or empty for the scenario as a whole
 * @param label a few words to show on the item
 * @param message what is wrong and how to mend it
 */
public record Finding(
    Severity severity, String itemId, String label, String message, Optional<Cure> cure) {
  /** An edit that mends a finding. */
  public interface Cure {
    /** Returns the words on its button. */
    String label();

    Scenario applyTo(Scenario scenario);
  }

  /** Creates a finding that the user must mend by hand. */
  public Finding(Severity severity, String itemId, String label, String message) {
    this(severity, itemId, label, message, Optional.empty());
  }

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
