package org.risdesigner.scenario;

import java.util.List;
import lombok.With;

/**
 * A box on the floor, such as a pillar or a shelf. Its four sides and its top are each one slab.
 */
@With
public record Obstacle(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Key(
            name = "position_m",
            label = "x|y",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = Item.PLACE_HELP)
        Vec2 centre,
    @Key(
            name = "size_m",
            label = "Length|Depth",
            unit = "m",
            min = 0.001,
            max = Limits.EXTENT_M,
            help = "The length lies along its direction, and the depth across it.")
        Vec2 size,
    @Key(
            name = "azimuth_deg",
            label = "Direction",
            unit = "°",
            min = -360,
            max = 360,
            byDefault = "0",
            help = "0° is right on the plan, 90° is up.")
        double azimuthDeg,
    @Inline Slab slab,
    @Key(name = "guessed", byDefault = "false", help = BuildingPart.GUESSED_HELP) boolean guessed)
    implements BuildingPart {
  public static final Slab DEFAULT_SLAB = Wall.DEFAULT_SLAB.withThicknessM(0.25);

  /** Checks the values. */
  public Obstacle {
    FieldTable.check(Obstacle.class, id, name, centre, size, azimuthDeg, slab, guessed);
    Limits.identity(id, name);
  }

  /** Creates an obstacle of the default material and height, with its length along x. */
  public static Obstacle of(String id, String name, Vec2 centre, Vec2 size) {
    return FieldTable.of(Obstacle.class).create(id, name, centre, size).withSlab(DEFAULT_SLAB);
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
