package org.risdesigner.scenario;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Anything in a scenario that can be selected. */
public sealed interface Item permits Device, BuildingPart, Zone {
  String ID_HELP =
      "Tells it from the other items, and selects a device's fading. Without one, its place in the"
          + " list does.";
  String NAME_HELP = "What the plan, the charts and the files call it.";
  String PLACE_HELP = "Measured from the room's lower left corner.";

  /** Returns the id, which no edit changes. A device's id also selects its random fading. */
  String id();

  /** Returns the name that the user sees. */
  String name();

  /** Returns the same item under another id and name. */
  Item withIdentity(String newId, String newName);

  /**
   * Returns this item under the first numbered id and name, such as "UE 3", that none of the others
   * has.
   */
  default Item numbered(String idPrefix, String namePrefix, Collection<? extends Item> others) {
    Set<String> taken =
        others.stream()
            .flatMap(other -> Stream.of(other.id(), other.name()))
            .collect(Collectors.toSet());
    // A first item may have no number, as "BS" has, and the next is then the second.
    int number = taken.contains(namePrefix) ? 2 : 1;
    while (taken.contains(idPrefix + "-" + number) || taken.contains(namePrefix + " " + number)) {
      number++;
    }
    return withIdentity(idPrefix + "-" + number, namePrefix + " " + number);
  }
}
