package org.risdesigner.ui.gesture;

import java.util.Set;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Moves;
import org.risdesigner.ui.scene.Projection;
import org.risdesigner.ui.scene.Sketch;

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
    // Seen from above, a metre of height spans few pixels; the floor keeps the drag controllable.
    double pixelsPerStep =
        Math.max(
            0.3, view.toScreen(at).getY() - view.toScreen(at.plus(new Vec3(0, 0, step))).getY());
    double z = at.z() + (start().pixel().getY() - pointer.pixel().getY()) / pixelsPerStep * step;
    return Moves.lift(
        before, Set.of(device.id()), Numbers.roundTo(z, pointer.free() ? 0.001 : 0.05) - at.z());
  }

  @Override
  public void paint(Sketch sketch) {
    if (document().scenario().items().find(device.id()).orElse(null) instanceof Device now) {
      sketch.measure("height " + Sketch.metres(now.position().z()), now.position());
    }
  }
}
