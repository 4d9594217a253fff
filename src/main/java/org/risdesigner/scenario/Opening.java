package org.risdesigner.scenario;

import java.util.List;
import lombok.With;

/**
 * A door or a window, whose slab takes the place of the wall's. Any part that extends beyond the
 * wall has no effect.
 */
@With
public record Opening(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    String wallId,
    @Key(
            name = "kind",
            byDefault = "door",
            help = "A door or a window. It sets the defaults of the size and the material.")
        Kind kind,
    @Key(
            name = "offset_m",
            label = "Along the wall",
            unit = "m",
            min = 0,
            max = 3 * Limits.EXTENT_M,
            help = "From the wall's start to the opening's middle.")
        double offsetM,
    @Key(
            name = "width_m",
            label = "Width",
            unit = "m",
            min = 0.001,
            max = Limits.EXTENT_M,
            help = "Along the wall.")
        double widthM,
    @Key(
            name = "sill_m",
            label = "Sill",
            unit = "m",
            min = 0,
            max = Limits.EXTENT_M,
            help = "The height of its lower edge.")
        double sillM,
    @Inline Slab slab,
    @Key(
            name = "open",
            label = "Stands open",
            byDefault = "false",
            help = "An open door or window is a hole in its wall.")
        boolean open,
    @Key(
            name = "swing",
            label = "Swing",
            byDefault = "start-left",
            help =
                "Where the door is hinged and to which side it opens, as seen from the wall's"
                    + " start. It changes only the plan, not the signal.")
        Swing swing,
    @Key(name = "guessed", byDefault = "false", help = BuildingPart.GUESSED_HELP) boolean guessed)
    implements BuildingPart {
  /** The kinds of opening, each with its default dimensions. */
  public enum Kind implements KeyedChoice {
    DOOR,
    WINDOW;

    /** Creates an opening of this kind with the default dimensions. */
    public Opening create(String id, String name, String wallId, double offsetM) {
      boolean door = this == DOOR;
      return FieldTable.of(Opening.class)
          .create(
              id,
              name,
              wallId,
              this,
              offsetM,
              door ? 0.9 : 1.5,
              door ? 0.0 : 0.9,
              door
                  ? new Slab(ItuMaterial.WOOD, 0.04, 2.1)
                  : new Slab(ItuMaterial.GLASS, 0.006, 1.5));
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

    @Override
    public String label() {
      return KeyedChoice.capitalised(key().replace("-", ", "));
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
    FieldTable.check(
        Opening.class, id, name, wallId, kind, offsetM, widthM, sillM, slab, open, swing, guessed);
    Limits.identity(id, name);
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
