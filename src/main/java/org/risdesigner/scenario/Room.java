package org.risdesigner.scenario;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * The space from the origin to {@code size}. Its sides are only a boundary: they neither block nor
 * reflect.
 */
@With
public record Room(
    @Key(
            name = "size_m",
            unit = "m",
            min = 0.1,
            max = Limits.EXTENT_M,
            help =
                "Width, depth and height; by default 20 × 12 × 3, or enough for the devices. The"
                    + " room's edge neither blocks nor reflects; only walls do.")
        Vec3 size,
    @Key(
            name = "floor_plan",
            help = "A picture of the building, which has no effect on the channels.")
        @Nullable FloorPlan floorPlan,
    @Key(
            name = "floor",
            label = "Floor",
            help =
                "The layer that covers the room's rectangle at the height 0. Without one, rays"
                    + " leave the room there.")
        @Nullable Layer floor,
    @Key(
            name = "ceiling",
            label = "Ceiling",
            help =
                "The layer that covers the room's rectangle at its height. Without one, rays leave"
                    + " the room there.")
        @Nullable Layer ceiling) {
  public static final Room DEFAULT = FieldTable.of(Room.class).create(new Vec3(20, 12, 3));

  /** Checks the values. */
  public Room {
    FieldTable.check(Room.class, size, floorPlan, floor, ceiling);
  }

  /** Tells whether a point is in the room or on its boundary. */
  public boolean contains(Vec3 point) {
    return point.x() >= 0
        && point.x() <= size.x()
        && point.y() >= 0
        && point.y() <= size.y()
        && point.z() >= 0
        && point.z() <= size.z();
  }

  /** Returns the floor's corners counter-clockwise, so that the room lies left of each edge. */
  public List<Vec2> corners() {
    return List.of(Vec2.ZERO, new Vec2(size.x(), 0), size.floor(), new Vec2(0, size.y()));
  }

  /**
   * Tells whether a wall or an obstacle is at least as high as the room, so that nothing in the
   * room passes over it.
   */
  public boolean isFullHeight(Slab slab) {
    return slab.heightM() >= size.z() - 1e-6;
  }
}
