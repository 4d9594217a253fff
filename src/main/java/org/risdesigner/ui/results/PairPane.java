package org.risdesigner.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** Two parts side by side, or one above the other where the space is tall. */
final class PairPane extends Region {
  /** Below this ratio of width to height, the parts are stacked. */
  private static final double MIN_WIDE_RATIO = 1.5;

  private final Node first;
  private final Node second;
  private final double firstShare;

  PairPane(Node first, Node second, double firstShare) {
    this.first = first;
    this.second = second;
    this.firstShare = firstShare;
    getChildren().addAll(List.of(first, second));
    setMinSize(0, 0);
    setPrefSize(100, 100);
  }

  @Override
  protected void layoutChildren() {
    boolean wide = getWidth() > MIN_WIDE_RATIO * getHeight();
    double split = Math.floor(firstShare * (wide ? getWidth() : getHeight()));
    first.resizeRelocate(0, 0, wide ? split : getWidth(), wide ? getHeight() : split);
    second.resizeRelocate(
        wide ? split : 0,
        wide ? 0 : split,
        getWidth() - (wide ? split : 0),
        getHeight() - (wide ? 0 : split));
  }
}
