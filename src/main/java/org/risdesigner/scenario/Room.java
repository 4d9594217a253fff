package org.risdesigner.scenario;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * The space from the origin to {@code size}. Its sides are only a boundary: they neither block nor
 * reflect.
 *
 * @param floor the layer that covers the room's rectangle at the height 0, or null if there is none
 * @param ceiling the layer that covers the rectangle at the room's height, or null if there is none
 */
@With
public record Room(
    Vec3 size, @Nullable FloorPlan floorPlan, @Nullable Layer floor, @Nullable Layer ceiling) {
  public static final Room DEFAULT = new Room(new Vec3(20, 12, 3), null, null, null);

  /** Checks the values. */
  public Room {
    Limits.range("size_m", size.x(), 0.1, Limits.EXTENT_M);
    Limits.range("size_m", size.y(), 0.1, Limits.EXTENT_M);
    Limits.range("size_m", size.z(), 0.1, Limits.EXTENT_M);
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
