package org.risdesigner.ui.editor.gestures;

import java.util.Set;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;

/** Drags the selection along the floor. */
public class MoveGesture extends EditGesture {
  private final Item held;
  private final Set<String> ids;
  private final double heightM;

  /**
   * Takes hold of one selected item.
   *
   * @param heightM the height at which it was grabbed
   */
  public MoveGesture(Document document, Item held, double heightM, Pointer start) {
    super(document, document.undoName("Move"), start);
    this.held = held;
    this.heightM = heightM;
    ids = document.selection();
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec2 point =
        MoveEdits.anchor(before, held).plus(pointer.at(heightM).minus(start().at(heightM)));
    return MoveEdits.drag(before, ids, held, point, pointer.reach(heightM));
  }

  @Override
  protected void clicked() {
    document().select(Set.of(held.id()));
  }
}
