package org.risdesigner.ui.editor.gestures;

import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.editor.state.Document;

/** A drag that previews a change as it goes, and makes it one undo step on release. */
public abstract class EditGesture implements Gesture {
  /**
   * The distance that the mouse must move for a drag. A shorter movement is a click, and changes
   * nothing.
   */
  public static final double SLOP_PIXELS = 4;

  private final Document document;
  private final String name;
  private final Pointer start;
  private boolean dragged;

  protected EditGesture(Document document, String name, Pointer start) {
    this.document = document;
    this.name = name;
    this.start = start;
  }

  /** Returns the scenario as it would be if the drag ended here. */
  protected abstract Scenario change(Scenario before, Pointer pointer);

  /** Handles a press that was released without a drag. */
  protected void clicked() {}

  protected final Document document() {
    return document;
  }

  protected final Pointer start() {
    return start;
  }

  protected final boolean dragged() {
    return dragged;
  }

  @Override
  public final void move(Pointer pointer) {
    dragged |= pointer.pixel().distance(start.pixel()) >= SLOP_PIXELS;
    if (dragged) {
      document.preview(before -> change(before, pointer));
    }
  }

  @Override
  public final boolean release(Pointer pointer) {
    move(pointer);
    if (dragged) {
      document.commitPreview(name);
    } else {
      clicked();
    }
    return false;
  }

  @Override
  public final void cancel() {
    document.cancelPreview();
  }
}
