package org.risdesigner.ui.editor.gestures;

import java.util.Set;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;

/** Turns a panel, the base station or an obstacle to face the mouse. */
final class RotateGesture extends EditGesture {
  private final String id;
  private final Vec3 centre;

  RotateGesture(Document document, Item item, Vec3 centre, Pointer start) {
    super(document, "Rotate " + item.name(), start);
    this.id = item.id();
    this.centre = centre;
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    double degrees =
        pointer
            .precision(centre.z())
            .azimuthDeg(pointer.at(centre.z()).minus(centre.floor()).azimuthDeg());
    return MoveEdits.turn(before, Set.of(id), old -> degrees);
  }

  @Override
  public void paint(RoomCanvas canvas) {
    document()
        .scenario()
        .items()
        .find(id)
        .map(MoveEdits::azimuthDeg)
        .ifPresent(degrees -> canvas.measure(NumberText.plain(degrees.orElse(0)) + "°", centre));
  }
}
