package org.risdesigner.chart;

import java.util.List;
import java.util.Set;

/**
 * What the charts should point out.
 *
 * @param users the indices of the selected users
 * @param panels the indices of the selected panels
 * @param mappedPanel the panel whose phases are shown
 * @param kept earlier runs to compare with
 */
public record ChartHighlights(
    Set<Integer> users, Set<Integer> panels, int mappedPanel, List<Kept> kept) {
  /** An earlier run under its name. */
  public record Kept(String name, RunSnapshot run) {}

  public static final ChartHighlights NONE = new ChartHighlights(Set.of(), Set.of());

  public ChartHighlights(Set<Integer> users, Set<Integer> panels) {
    this(users, panels, 0, List.of());
  }

  /** Returns a copy with the panel and the kept runs that the charts' own controls select. */
  public ChartHighlights with(int newMappedPanel, List<Kept> newKept) {
    return new ChartHighlights(users, panels, newMappedPanel, newKept);
  }
}
