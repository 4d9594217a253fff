package org.risdesigner.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Zone;

/**
 * A named departure from the document's building, its zones or its users. A design that was stored
 * with its own stands in one. What a variant leaves out is the document's, and follows it.
 */
@With
public record Variant(
    String name,
    Optional<Building> building,
    Optional<List<Zone>> zones,
    Optional<List<User>> users) {
  /** The document as it is. */
  public static final Variant NONE =
      new Variant("", Optional.empty(), Optional.empty(), Optional.empty());

  /** Fills in the parts that it leaves out, from a scenario. */
  Variant over(Scenario present) {
    return new Variant(
        name,
        building.or(() -> Optional.of(Building.of(present))),
        zones.or(() -> Optional.of(present.items().zones())),
        users.or(() -> Optional.of(present.items().users())));
  }

  /** Tells whether it departs in nothing. */
  public boolean isEmpty() {
    return hasSamePartsAs(NONE);
  }

  boolean hasSamePartsAs(Variant other) {
    return withName(other.name).equals(other);
  }

  /** Leaves out the parts that a scenario has too. */
  Variant differenceFrom(Scenario present) {
    return new Variant(
        name,
        building.filter(own -> !own.equals(Building.of(present))),
        zones.filter(own -> !own.equals(present.items().zones())),
        users.filter(own -> !own.equals(present.items().users())));
  }

  /** Returns a scenario with this variant's parts, and without stations and panels. */
  Scenario emptied(Scenario present, Radio radio) {
    Building own = building.orElseGet(() -> Building.of(present));
    return present
        .withItems(Items.NONE)
        .withRadio(radio)
        .withRoom(own.room().withFloorPlan(present.room().floorPlan()))
        .with(
            Stream.of(
                    own.parts(),
                    zones.orElse(present.items().zones()),
                    users.orElse(present.items().users()))
                .<Item>flatMap(List::stream)
                .toList());
  }
}
