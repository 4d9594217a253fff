package org.risdesigner.ui.editor.gestures;

import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.WallEdits;
import org.risdesigner.ui.editor.state.Document;

/** Drags the room's far corner. Panels that hang on its edge go with the edge. */
final class ResizeRoomGesture extends EditGesture {
  ResizeRoomGesture(Document document, Pointer start) {
    super(document, "Resize the room", start);
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec3 size = before.room().size();
    return WallEdits.resizeRoom(
        before,
        size.floor()
            .plus(pointer.at(0).minus(start().at(0)))
            .roundTo(pointer.precision(0).gridM())
            .at(size.z()));
  }

  @Override
  public void paint(RoomCanvas canvas) {
    Vec3 size = document().scenario().room().size();
    canvas.measure(
        RoomCanvas.metres(size.x()) + " × " + RoomCanvas.metres(size.y()), size.floor().at(0));
  }
}
