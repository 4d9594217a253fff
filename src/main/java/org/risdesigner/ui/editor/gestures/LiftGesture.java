package org.risdesigner.ui.editor.gestures;

import java.util.Set;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;

/** Raises or lowers a device. */
final class LiftGesture extends EditGesture {
  private final Device device;

  LiftGesture(Document document, Device device, Pointer start) {
    super(document, "Change the height of " + device.name(), start);
    this.device = device;
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec3 at = device.position();
    Projection view = pointer.projection();
    double step = view.metresPerPixel(at);
    // Seen from above, a metre of height spans few pixels, so a minimum of 0.3 keeps the drag
    // controllable.
    double pixelsPerStep =
        Math.max(
            0.3, view.toScreen(at).getY() - view.toScreen(at.plus(new Vec3(0, 0, step))).getY());
    double z = at.z() + (start().pixel().getY() - pointer.pixel().getY()) / pixelsPerStep * step;
    return MoveEdits.lift(
        before,
        Set.of(device.id()),
        Rounding.toStep(z, pointer.snappingOff() ? 0.001 : 0.05) - at.z());
  }

  @Override
  public void paint(RoomCanvas canvas) {
    if (document().scenario().items().find(device.id()).orElse(null) instanceof Device now) {
      canvas.measure(
          CeilingMount.holds(document().scenario().room(), now)
              ? "on the ceiling"
              : "height " + RoomCanvas.metres(now.position().z()),
          now.position());
    }
  }
}
