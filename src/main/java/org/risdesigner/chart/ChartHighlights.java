package org.risdesigner.chart;

import java.util.Set;
import lombok.With;

/**
 * What the charts should point out.
 *
 * @param users the indices of the selected users
 * @param panels the indices of the selected panels
 * @param mappedPanel the panel whose phases are shown
 */
@With
public record ChartHighlights(Set<Integer> users, Set<Integer> panels, int mappedPanel) {

  public static final ChartHighlights NONE = new ChartHighlights(Set.of(), Set.of());

  public ChartHighlights(Set<Integer> users, Set<Integer> panels) {
    this(users, panels, 0);
  }
}
