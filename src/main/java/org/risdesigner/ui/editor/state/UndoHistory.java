package org.risdesigner.ui.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Scenario;

/**
 * The scenarios that a document has been through, each named after the edit that made it.
 * Immutable.
 */
public final class UndoHistory {
  private static final int MAX_STEPS = 1000;

  private record Step(String name, @Nullable Object mergeKey, Scenario scenario) {}

  private final List<Step> steps;
  private final int index;

  /** Starts a history. */
  public UndoHistory(Scenario start) {
    this(List.of(new Step("", null, start)), 0);
  }

  private UndoHistory(List<Step> steps, int index) {
    this.steps = steps;
    this.index = index;
  }

  public Scenario current() {
    return steps.get(index).scenario();
  }

  /**
   * Adds a step and forgets what could be redone. An edit that changes nothing adds none.
   *
   * @param mergeKey consecutive edits with equal keys make one step; null never merges
   */
  public UndoHistory after(String name, @Nullable Object mergeKey, Scenario next) {
    if (next.equals(current())) {
      return this;
    }
    boolean merged =
        mergeKey != null
            && index == steps.size() - 1
            && mergeKey.equals(steps.get(index).mergeKey());
    List<Step> kept =
        new ArrayList<>(steps.subList(Math.max(0, index - MAX_STEPS), merged ? index : index + 1));
    if (kept.isEmpty() || !next.equals(kept.get(kept.size() - 1).scenario())) {
      kept.add(new Step(name, mergeKey, next));
    }
    return new UndoHistory(kept, kept.size() - 1);
  }

  /** Returns the name of the edit that undoing would take back. */
  public Optional<String> undoName() {
    return index > 0 ? Optional.of(steps.get(index).name()) : Optional.empty();
  }

  /** Returns the name of the edit that redoing would bring back. */
  public Optional<String> redoName() {
    return index < steps.size() - 1 ? Optional.of(steps.get(index + 1).name()) : Optional.empty();
  }

  public UndoHistory undo() {
    return new UndoHistory(steps, Math.max(0, index - 1));
  }

  public UndoHistory redo() {
    return new UndoHistory(steps, Math.min(steps.size() - 1, index + 1));
  }
}
