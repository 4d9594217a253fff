package org.risdesigner.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Scenario;

/**
 * The scenarios that a document has been through, each named after the edit that made it.
 * Immutable.
 */
public final class History {
  private static final int MOST_STEPS = 1000;

  private record Step(String name, @Nullable Object series, Scenario scenario) {}

  private final List<Step> steps;
  private final int index;

  /** Starts a history. */
  public History(Scenario start) {
    this(List.of(new Step("", null, start)), 0);
  }

  private History(List<Step> steps, int index) {
    this.steps = steps;
    this.index = index;
  }

  public Scenario current() {
    return steps.get(index).scenario();
  }

  /**
   * Adds a step and forgets what could be redone. An edit that changes nothing adds none.
   *
   * @param series consecutive edits of an equal series make one step; null for none
   */
  public History after(String name, @Nullable Object series, Scenario next) {
    if (next.equals(current())) {
      return this;
    }
    boolean merged =
        series != null && index == steps.size() - 1 && series.equals(steps.get(index).series());
    List<Step> kept =
        new ArrayList<>(steps.subList(Math.max(0, index - MOST_STEPS), merged ? index : index + 1));
    if (kept.isEmpty() || !next.equals(kept.get(kept.size() - 1).scenario())) {
      kept.add(new Step(name, series, next));
    }
    return new History(kept, kept.size() - 1);
  }

  /** Returns the name of the edit that undoing would take back. */
  public Optional<String> undoName() {
    return index > 0 ? Optional.of(steps.get(index).name()) : Optional.empty();
  }

  /** Returns the name of the edit that redoing would bring back. */
  public Optional<String> redoName() {
    return index < steps.size() - 1 ? Optional.of(steps.get(index + 1).name()) : Optional.empty();
  }

  public History undo() {
    return new History(steps, Math.max(0, index - 1));
  }

  public History redo() {
    return new History(steps, Math.min(steps.size() - 1, index + 1));
  }
}
