package org.risdesigner.ui.gesture;

import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Joints;
import org.risdesigner.ui.scene.Sketch;

/** Drags the room's far corner. Panels that hang on its edge go with the edge. */
final class ResizeRoomGesture extends EditGesture {
  ResizeRoomGesture(Document document, Pointer start) {
    super(document, "Resize the room", start);
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec3 size = before.room().size();
    return Joints.resizeRoom(
        before,
        size.floor()
            .plus(pointer.at(0).minus(start().at(0)))
            .roundTo(pointer.reach(0).gridM())
            .at(size.z()));
  }

  @Override
  public void paint(Sketch sketch) {
    Vec3 size = document().scenario().room().size();
    sketch.measure(Sketch.metres(size.x()) + " × " + Sketch.metres(size.y()), size.floor().at(0));
  }
}
