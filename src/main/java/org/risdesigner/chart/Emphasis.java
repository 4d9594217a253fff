package org.risdesigner.chart;

import java.util.Optional;
import java.util.Set;

/**
 * What the charts should point out.
 *
 * @param users the places of the selected users in their list
 * @param panels those of the selected panels
 * @param mappedPanel the panel whose phases are shown
 * @param pinned an earlier run to compare with
 */
public record Emphasis(
    Set<Integer> users, Set<Integer> panels, int mappedPanel, Optional<Snapshot> pinned) {
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of());

  public Emphasis(Set<Integer> users, Set<Integer> panels) {
    this(users, panels, 0, Optional.empty());
  }

  /** Adds what the charts' own controls choose. */
  public Emphasis with(int newMappedPanel, Optional<Snapshot> newPinned) {
    return new Emphasis(users, panels, newMappedPanel, newPinned);
  }
}
