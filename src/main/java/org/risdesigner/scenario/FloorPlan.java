package org.risdesigner.scenario;

import lombok.With;

/**
 * A picture of the building, over which the user draws the walls. It has no effect on the channels.
 *
 * @param imageBase64 a PNG or JPEG file
 * @param origin where the picture's lower left corner lies
 */
@With
public record FloorPlan(String imageBase64, Vec2 origin, double metresPerPixel, double opacity) {
  /** Checks the values. */
  public FloorPlan {
    Limits.coordinates("origin_m", origin.x(), origin.y());
    Limits.range("metres_per_pixel", metresPerPixel, 1e-6, 1000);
    Limits.range("opacity", opacity, 0, 1);
  }

  /** Lays a picture at the room's origin, half transparent. */
  public FloorPlan(String imageBase64, double metresPerPixel) {
    this(imageBase64, Vec2.ZERO, metresPerPixel, 0.5);
  }
}
