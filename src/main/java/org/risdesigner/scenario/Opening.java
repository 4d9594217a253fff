package org.risdesigner.scenario;

import java.util.List;
import lombok.With;

/**
 * A door or a window, whose slab takes the place of the wall's. Any part that extends beyond the
 * wall has no effect.
 *
 * @param offsetM the distance from the wall's start to the opening's centre
 * @param sillM the height of the lower edge
 * @param open whether it stands open, and so is a hole in the wall
 * @param swing how the plan draws a door, which has no effect on the signal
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
    boolean open,
    Swing swing,
    boolean guessed)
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
      boolean door = this == DOOR;
      return new Opening(
          id,
          name,
          wallId,
          this,
          offsetM,
          door ? 0.9 : 1.5,
          door ? 0 : 0.9,
          door ? new Slab(ItuMaterial.WOOD, 0.04, 2.1) : new Slab(ItuMaterial.GLASS, 0.006, 1.5),
          false,
          Swing.START_LEFT,
          false);
    }
  }

  /**
   * Where a door is hinged, and to which side it opens, as seen from the wall's start. A sliding
   * door and a passage have no swing.
   */
  public enum Swing implements KeyedChoice {
    START_LEFT,
    START_RIGHT,
    END_LEFT,
    END_RIGHT,
    DOUBLE_LEFT,
    DOUBLE_RIGHT,
    NONE;

    /** Returns the swing of a door that is hinged at one end of its opening, or at both. */
    public static Swing of(boolean atStart, boolean atEnd, boolean left) {
      if (atStart && atEnd) {
        return left ? DOUBLE_LEFT : DOUBLE_RIGHT;
      }
      return atStart ? (left ? START_LEFT : START_RIGHT) : (left ? END_LEFT : END_RIGHT);
    }

    public boolean opensLeft() {
      return this == START_LEFT || this == END_LEFT || this == DOUBLE_LEFT;
    }

    /** Returns the closed leaves in an opening, each from its hinge to its free edge. */
    public List<Segment> leaves(Segment opening) {
      return switch (this) {
        case START_LEFT, START_RIGHT -> List.of(opening);
        case END_LEFT, END_RIGHT -> List.of(new Segment(opening.to(), opening.from()));
        case DOUBLE_LEFT, DOUBLE_RIGHT ->
            List.of(
                new Segment(opening.from(), opening.middle()),
                new Segment(opening.to(), opening.middle()));
        case NONE -> List.of();
      };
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

  /** Returns the same opening as a passage, which has no leaf and is always open. */
  public Opening asPassage() {
    return withOpen(true).withSwing(Swing.NONE);
  }

  public boolean isPassage() {
    return open && swing == Swing.NONE;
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
