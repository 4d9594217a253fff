package org.risdesigner.chart;

import java.util.Optional;
import java.util.Set;

/**
 * What the charts should point out.
 *
 * @param users the indices of the selected users
 * @param panels the indices of the selected panels
 * @param mappedPanel the panel whose phases are shown
 * @param pinned an earlier run to compare with
 */
public record ChartHighlights(
    Set<Integer> users, Set<Integer> panels, int mappedPanel, Optional<RunSnapshot> pinned) {
  public static final ChartHighlights NONE = new ChartHighlights(Set.of(), Set.of());

  public ChartHighlights(Set<Integer> users, Set<Integer> panels) {
    this(users, panels, 0, Optional.empty());
  }

  /** Returns a copy with the panel and the pinned run that the charts' own controls select. */
  public ChartHighlights with(int newMappedPanel, Optional<RunSnapshot> newPinned) {
    return new ChartHighlights(users, panels, newMappedPanel, newPinned);
  }
}
