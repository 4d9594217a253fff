package org.risdesigner.ui.editor.room3d;

import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.gestures.MoveGesture;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.state.Document;

/**
 * Drags a mounted panel over the face of its wall, sideways and up, and on to the ceiling. Beside
 * the face, or with snapping suspended, it moves along the floor.
 */
final class WallSlideGesture extends MoveGesture {
  /**
   * If the cosine between the line of sight and the face's normal is below this, the face is seen
   * too nearly edge-on to point at.
   */
  private static final double MIN_VIEW_COSINE = 0.15;

  private static final double OVERSHOOT_M = 0.75;

  private final Panel panel;
  private final MountingFace mount;
  private final OrbitCamera camera;

  WallSlideGesture(
      Document document, Panel panel, MountingFace mount, OrbitCamera camera, Pointer start) {
    super(document, panel, panel.position().z(), start);
    this.panel = panel;
    this.mount = mount;
    this.camera = camera;
  }

  @Override
  protected Scenario change(Scenario before, Pointer pointer) {
    Vec3 ray = camera.ray(start().pixel());
    if (pointer.snappingOff()
        || Math.abs(ray.floor().dot(mount.normal())) < MIN_VIEW_COSINE * ray.length()) {
      return super.change(before, pointer);
    }
    Vec3 point = panel.position().plus(onFace(pointer).minus(onFace(start())));
    double ceiling = before.room().size().z();
    if (!(mount.face().distanceTo(point.floor()) < OVERSHOOT_M && point.z() > -OVERSHOOT_M)) {
      return super.change(before, pointer);
    }
    double z = Math.max(0, Math.min(ceiling, Rounding.toStep(point.z(), 0.05)));
    Panel onWall = mount.hang(panel, point.floor().roundTo(0.05).at(z), before.radio());
    return before.with(point.z() > ceiling ? CeilingMount.hang(before, onWall) : onWall);
  }

  private Vec3 onFace(Pointer pointer) {
    Vec3 ray = camera.ray(pointer.pixel());
    Vec3 eye = camera.axes().eye();
    return eye.plus(ray.times(-mount.face().side(eye.floor()) / ray.floor().dot(mount.normal())));
  }
}
