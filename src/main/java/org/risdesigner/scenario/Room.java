package org.risdesigner.scenario;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * The space from the origin to {@code size}. Its edge is only a boundary: it neither blocks nor
 * reflects.
 */
@With
public record Room(Vec3 size, @Nullable FloorPlan floorPlan) {
  public static final Room DEFAULT = new Room(new Vec3(20, 12, 3), null);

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
}
