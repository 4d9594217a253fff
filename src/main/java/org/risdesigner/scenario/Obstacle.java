package org.risdesigner.scenario;

import java.util.List;
import lombok.With;

/**
 * A box on the floor, such as a pillar or a shelf. Its four sides and its top are each one slab.
 *
 * @param size the length along the azimuth, and the depth across it
 */
@With
public record Obstacle(
    String id, String name, Vec2 centre, Vec2 size, double azimuthDeg, Slab slab, boolean guessed)
    implements BuildingPart {
  public static final Slab DEFAULT_SLAB = new Slab(ItuMaterial.CONCRETE, 0.25, 3);

  /** Checks the values. */
  public Obstacle {
    Limits.identity(id, name);
    Limits.coordinates("position_m", centre.x(), centre.y());
    Limits.length("size_m", size.x());
    Limits.length("size_m", size.y());
    Limits.azimuth(azimuthDeg);
  }

  /** Creates an obstacle of the default material and height, with its length along x. */
  public Obstacle(String id, String name, Vec2 centre, Vec2 size) {
    this(id, name, centre, size, 0, DEFAULT_SLAB, false);
  }

  /** Returns the corners of the footprint, counter-clockwise. */
  public List<Vec2> corners() {
    Vec2 along = Vec2.heading(azimuthDeg).times(size.x() / 2);
    Vec2 across = Vec2.heading(azimuthDeg).left().times(size.y() / 2);
    return List.of(
        centre.minus(along).minus(across),
        centre.plus(along).minus(across),
        centre.plus(along).plus(across),
        centre.minus(along).plus(across));
  }

  /** Returns the line through its middle, along its length. */
  public Segment axis() {
    Vec2 half = Vec2.heading(azimuthDeg).times(size.x() / 2);
    return new Segment(centre.minus(half), centre.plus(half));
  }

  /** Tells whether a point lies within the footprint, grown by {@code marginM} on every side. */
  public boolean covers(Vec2 point, double marginM) {
    Vec2 offset = point.minus(centre);
    Vec2 heading = Vec2.heading(azimuthDeg);
    return Math.abs(offset.dot(heading)) < size.x() / 2 + marginM
        && Math.abs(heading.cross(offset)) < size.y() / 2 + marginM;
  }

  /** Tells whether a point is inside the box, and not merely on one of its faces. */
  public boolean contains(Vec3 point) {
    return point.z() < slab.heightM() && covers(point.floor(), -1e-6);
  }

  @Override
  public Obstacle withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
