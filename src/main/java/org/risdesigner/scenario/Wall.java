package org.risdesigner.scenario;

import lombok.With;

/** A straight wall that stands on the floor, given by its centre line. */
@With
public record Wall(String id, String name, Segment line, Slab slab, boolean guessed)
    implements BuildingPart {
  public static final Slab DEFAULT_SLAB = new Slab(ItuMaterial.CONCRETE, 0.2, 3);
  public static final double SHORTEST_M = 0.01;

  /** Checks the values. */
  public Wall {
    Limits.identity(id, name);
    Limits.coordinates("from_m", line.from().x(), line.from().y());
    Limits.coordinates("to_m", line.to().x(), line.to().y());
    if (line.length() < SHORTEST_M) {
      throw new InvalidValueException("to_m", "must be at least 1 cm from the wall's other end");
    }
  }

  /** Creates a wall of the default material and height. */
  public Wall(String id, String name, Segment line) {
    this(id, name, line, DEFAULT_SLAB, false);
  }

  /** Tells whether a point is inside the wall, and not merely on one of its faces. */
  public boolean contains(Vec3 point) {
    double along = line.along(point.floor());
    return point.z() < slab.heightM()
        && along >= 0
        && along <= line.length()
        && Math.abs(line.side(point.floor())) < slab.thicknessM() / 2 - 1e-6;
  }

  @Override
  public Wall withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
