package org.risdesigner.ui.editor.gestures;

import java.util.Set;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;

/** Drags the selection along the floor. */
public class MoveGesture extends EditGesture {
  private final Item grabbed;
  private final Set<String> ids;
  private final double heightM;

  /**
   * Starts dragging the selection by one of its items.
   *
   * @param heightM the height at which it was grabbed
   */
  public MoveGesture(Document document, Item grabbed, double heightM, Pointer start) {
    super(document, document.undoName("Move"), start);
    this.grabbed = grabbed;
    this.heightM = heightM;
    ids = document.selection();
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec2 point =
        MoveEdits.anchor(before, grabbed).plus(pointer.at(heightM).minus(start().at(heightM)));
    return MoveEdits.drag(before, ids, grabbed, point, pointer.precision(heightM));
  }

  @Override
  protected void clicked() {
    document().select(Set.of(grabbed.id()));
  }
}
