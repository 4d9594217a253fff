package org.risdesigner.scenario;

import lombok.With;

/**
 * A picture of the building, over which the user draws the walls. It has no effect on the channels.
 */
@With
public record FloorPlan(
    @Key(name = "image_base64", help = "A PNG or JPEG file in Base64.") String imageBase64,
    @Key(
            name = "origin_m",
            label = "Left edge|Lower edge",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = "Where the picture's lower left corner lies.")
        Vec2 origin,
    @Key(
            name = "metres_per_pixel",
            label = "Scale",
            unit = "m/pixel",
            min = 1e-6,
            max = 1000,
            help = "Insert ▸ Scale the floor plan sets this from a length that you know.")
        double metresPerPixel,
    @Key(
            name = "opacity",
            label = "Opacity",
            unit = "0 to 1",
            min = 0,
            max = 1,
            byDefault = "0.5",
            help = "How strongly the picture shows.")
        double opacity) {
  /** Checks the values. */
  public FloorPlan {
    FieldTable.check(FloorPlan.class, imageBase64, origin, metresPerPixel, opacity);
  }

  /** Lays a picture at the room's origin, half transparent. */
  public static FloorPlan of(String imageBase64, double metresPerPixel) {
    return FieldTable.of(FloorPlan.class).create(imageBase64, Vec2.ZERO, metresPerPixel);
  }
}
