package org.risdesigner.scenario;

import lombok.With;

/** A straight wall that stands on the floor, given by its centre line. */
@With
public record Wall(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Inline Segment line,
    @Inline Slab slab,
    @Key(name = "guessed", byDefault = "false", help = BuildingPart.GUESSED_HELP) boolean guessed)
    implements BuildingPart {
  public static final Slab DEFAULT_SLAB = FieldTable.of(Slab.class).create();
  public static final double SHORTEST_M = 0.01;

  /** Checks the values. */
  public Wall {
    FieldTable.check(Wall.class, id, name, line, slab, guessed);
    Limits.identity(id, name);
    // Only a wall's line has bounds, since other segments may lie anywhere.
    FieldTable.check(Segment.class, line.from(), line.to());
    if (line.length() < SHORTEST_M) {
      throw new InvalidValueException("to_m", "must be at least 1 cm from the wall's other end");
    }
  }

  /** Creates a wall of the default material and height. */
  public static Wall of(String id, String name, Segment line) {
    return FieldTable.of(Wall.class).create(id, name, line);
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
