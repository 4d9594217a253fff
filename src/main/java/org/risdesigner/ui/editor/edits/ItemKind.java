package org.risdesigner.ui.editor.edits;

import java.util.Collection;
import java.util.Locale;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** What can be added to a room. */
public enum ItemKind {
  BASE_STATION("Base station", "bs", "BS", "A transmitter. Several share the users between them."),
  PANEL(
      "RIS panel",
      "ris",
      "RIS",
      "A surface that steers what it reflects. Near a wall, it mounts itself."),
  USER("User", "ue", "UE", "A receiver with a target to meet."),
  ZONE("Zone", "zone", "Zone", "An area in which users may stand anywhere."),
  WALL(
      "Wall", "wall", "Wall", "A wall that reflects rays, and weakens those that pass through it."),
  DOOR("Door", "door", "Door", "A door, which can stand open. Drop it on a wall."),
  WINDOW("Window", "window", "Window", "A window. Drop it on a wall."),
  OBSTACLE("Obstacle", "obstacle", "Obstacle", "A box, such as a pillar or a shelf.");

  private final String label;
  private final String idPrefix;
  private final String namePrefix;
  private final String help;

  ItemKind(String label, String idPrefix, String namePrefix, String help) {
    this.label = label;
    this.idPrefix = idPrefix;
    this.namePrefix = namePrefix;
    this.help = help;
  }

  /** Returns the kind of an item. */
  public static ItemKind of(Item item) {
    if (item instanceof Opening opening) {
      return opening.kind() == Opening.Kind.DOOR ? DOOR : WINDOW;
    }
    if (item instanceof Device) {
      return item instanceof User ? USER : item instanceof Panel ? PANEL : BASE_STATION;
    }
    return item instanceof Zone ? ZONE : item instanceof Wall ? WALL : OBSTACLE;
  }

  public String label() {
    return label;
  }

  /** Returns the label as it stands inside a sentence. */
  public String noun() {
    return this == PANEL ? label : label.toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /** Gives an item the first numbered id and name, such as "UE 3", that none of the others has. */
  static Item named(Item item, Collection<? extends Item> others) {
    ItemKind kind = of(item);
    return item.numbered(kind.idPrefix, kind.namePrefix, others);
  }
}
