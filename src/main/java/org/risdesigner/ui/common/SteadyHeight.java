package org.risdesigner.ui.common;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/**
 * Gives its content the height that it needs, but keeps that height while the pointer is over its
 * parent. So text that arrives late moves nothing under the pointer. Meanwhile, what does not fit
 * can be scrolled to.
 */
public final class SteadyHeight extends Region {
  private final Region content;
  private final ScrollPane scroller;
  private double heldHeight;
  private double heldForWidth = -1;
  private boolean mayChange = true;

  /** Wraps some content. */
  public SteadyHeight(Region content) {
    this.content = content;
    scroller = new ScrollPane(content);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    // The scroll bar lies over the content, since narrowing that would move it.
    content.prefWidthProperty().bind(widthProperty());
    getChildren().add(scroller);
    setMinSize(0, USE_PREF_SIZE);
    parentProperty().flatMap(Node::hoverProperty).subscribe(hovered -> requestLayout());
  }

  /** Lets the height follow the content once, because the user has asked for the change. */
  public void refit() {
    mayChange = true;
    requestLayout();
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    double own = width > 0 ? width : getWidth();
    boolean held =
        !mayChange && own == heldForWidth && getParent() != null && getParent().isHover();
    return held ? heldHeight : Math.ceil(content.prefHeight(own));
  }

  @Override
  protected void layoutChildren() {
    heldHeight = getHeight();
    heldForWidth = getWidth();
    mayChange = false;
    scroller.setVbarPolicy(
        content.prefHeight(getWidth()) > getHeight() + 1
            ? ScrollPane.ScrollBarPolicy.ALWAYS
            : ScrollPane.ScrollBarPolicy.NEVER);
    scroller.resizeRelocate(0, 0, getWidth(), getHeight());
  }
}
