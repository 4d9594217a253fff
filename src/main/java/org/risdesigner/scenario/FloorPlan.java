package org.risdesigner.scenario;

/**
 * A picture to trace, which has no effect on the channels.
 *
 * @param imageBase64 a PNG or JPEG file
 * @param origin where the picture's lower left corner lies
 */
public record FloorPlan(String imageBase64, Vec2 origin, double metresPerPixel, double opacity) {
  /** Checks the values. */
  public FloorPlan {
    Limits.coordinates("origin_m", origin.x(), origin.y());
    Limits.range("metres_per_pixel", metresPerPixel, 1e-6, 1000);
    Limits.range("opacity", opacity, 0, 1);
  }

  public FloorPlan withOrigin(Vec2 value) {
    return new FloorPlan(imageBase64, value, metresPerPixel, opacity);
  }

  public FloorPlan withMetresPerPixel(double value) {
    return new FloorPlan(imageBase64, origin, value, opacity);
  }

  public FloorPlan withOpacity(double value) {
    return new FloorPlan(imageBase64, origin, metresPerPixel, value);
  }
}
