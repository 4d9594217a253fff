package org.risdesigner.ui.editor.drawing;

import java.util.List;
import javafx.geometry.Point2D;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** How a view maps the room to its pixels. */
public interface Projection {
  /** Returns where a point appears; far off the screen if it is behind the camera. */
  Point2D toScreen(Vec3 point);

  /** Returns the visible part of a polygon or, for two points, of a line. */
  default List<Point2D> toScreen(List<Vec3> corners) {
    return corners.stream().map(this::toScreen).toList();
  }

  /** Returns the point at height {@code z} that appears at a pixel. */
  Vec2 toFloor(Point2D pixel, double z);

  /** Returns the scale at a point. */
  double metresPerPixel(Vec3 point);

  /**
   * Returns the width at which a panel or base station is drawn: its own, or enough to see and
   * grab.
   */
  default double shownWidthM(ArrayDevice device, Radio radio) {
    return Math.max(
        device.array().widthM(radio.wavelengthM()),
        (device instanceof Panel ? 36 : 20) * metresPerPixel(device.position()));
  }

  /** Returns the screen position of the point that lies {@code pixels} in front of an array. */
  default Point2D ahead(ArrayDevice device, double pixels) {
    return toScreen(
        device
            .position()
            .plus(
                device.array().heading().times(pixels * metresPerPixel(device.position())).at(0)));
  }

  /** Returns a point across an array as it is drawn, from 0 at its left to 1 at its right. */
  default Vec3 across(ArrayDevice device, Radio radio, double share) {
    return device
        .position()
        .plus(device.array().across().times((share - 0.5) * shownWidthM(device, radio)).at(0));
  }
}
