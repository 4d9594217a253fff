package org.risdesigner.ui.editor.gestures;

import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.state.Document;

/** Drags one corner of an obstacle while the opposite one stays. */
final class ResizeObstacleGesture extends EditGesture {
  private final Obstacle box;
  private final Vec2 fixed;

  ResizeObstacleGesture(Document document, Obstacle box, int corner, Pointer start) {
    super(document, "Resize " + box.name(), start);
    this.box = box;
    fixed = box.corners().get((corner + 2) % 4);
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec2 heading = Vec2.heading(box.azimuthDeg());
    Vec2 offset = pointer.at(0).minus(fixed);
    Vec2 sides =
        new Vec2(offset.dot(heading), heading.cross(offset)).roundTo(pointer.precision(0).gridM());
    Vec2 centre =
        fixed.plus(heading.times(sides.x() / 2)).plus(heading.left().times(sides.y() / 2));
    return before.with(
        box.withSize(new Vec2(Math.abs(sides.x()), Math.abs(sides.y())))
            .withCentre(centre.roundTo(1e-7)));
  }

  @Override
  public void paint(RoomCanvas canvas) {
    if (document().scenario().items().find(box.id()).orElse(null) instanceof Obstacle now) {
      canvas.measure(
          RoomCanvas.metres(now.size().x()) + " × " + RoomCanvas.metres(now.size().y()),
          now.centre().at(0));
    }
  }
}
