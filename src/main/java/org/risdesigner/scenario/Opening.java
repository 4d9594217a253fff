package org.risdesigner.scenario;

import lombok.With;

/**
 * A door or a window, whose slab takes the place of the wall's. Any part that extends beyond the
 * wall has no effect.
 *
 * @param offsetM the distance from the wall's start to the opening's centre
 * @param sillM the height of the lower edge
 * @param open whether it stands open, and so is a hole in the wall
 */
@With
public record Opening(
    String id,
    String name,
    String wallId,
    Kind kind,
    double offsetM,
    double widthM,
    double sillM,
    Slab slab,
    boolean open)
    implements BuildingPart {
  /** The kinds of opening, each with its default dimensions. */
  public enum Kind implements KeyedChoice {
    DOOR("Door"),
    WINDOW("Window");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Creates an opening of this kind with the default dimensions. */
    public Opening create(String id, String name, String wallId, double offsetM) {
      return this == DOOR
          ? new Opening(
              id, name, wallId, this, offsetM, 0.9, 0, new Slab(ItuMaterial.WOOD, 0.04, 2.1), false)
          : new Opening(
              id,
              name,
              wallId,
              this,
              offsetM,
              1.5,
              0.9,
              new Slab(ItuMaterial.GLASS, 0.006, 1.5),
              false);
    }
  }

  /** Checks the values. */
  public Opening {
    Limits.identity(id, name);
    Limits.range("offset_m", offsetM, 0, 3 * Limits.EXTENT_M);
    Limits.length("width_m", widthM);
    Limits.range("sill_m", sillM, 0, Limits.EXTENT_M);
  }

  /** Tells whether the opening covers a spot of its wall. */
  public boolean covers(double alongM, double z) {
    return Math.abs(alongM - offsetM) <= widthM / 2 && z >= sillM && z <= sillM + slab.heightM();
  }

  /** Returns the opening's extent on the floor. */
  public Segment lineIn(Wall wall) {
    return new Segment(
        wall.line().pointAt(offsetM - widthM / 2), wall.line().pointAt(offsetM + widthM / 2));
  }

  @Override
  public Opening withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }

  /** Returns the same opening at another place, in this wall or another. */
  public Opening withPlace(String newWallId, double newOffsetM) {
    return withWallId(newWallId).withOffsetM(newOffsetM);
  }
}
