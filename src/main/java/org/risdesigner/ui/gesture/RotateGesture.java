package org.risdesigner.ui.gesture;

import java.util.Set;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Moves;
import org.risdesigner.ui.scene.Sketch;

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
            .reach(centre.z())
            .azimuthDeg(pointer.at(centre.z()).minus(centre.floor()).azimuthDeg());
    return Moves.turn(before, Set.of(id), old -> degrees);
  }

  @Override
  public void paint(Sketch sketch) {
    document()
        .scenario()
        .items()
        .find(id)
        .map(Moves::azimuthDeg)
        .ifPresent(degrees -> sketch.measure(Numbers.plain(degrees.orElse(0)) + "°", centre));
  }
}
