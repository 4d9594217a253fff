package org.risdesigner.chart;

import java.util.Set;

/**
 * What the charts should point out.
 *
 * @param users the places of the selected users in their list
 * @param panels those of the selected panels
 * @param mappedPanel the panel whose phases are shown
 */
public record Emphasis(Set<Integer> users, Set<Integer> panels, int mappedPanel) {
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), 0);
}
