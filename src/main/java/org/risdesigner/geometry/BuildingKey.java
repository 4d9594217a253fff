package org.risdesigner.geometry;

import java.util.List;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;

/**
 * All of a scenario on which its geometry depends. What is remembered for a building is found by
 * this.
 */
public record BuildingKey(Room room, double carrierGhz, List<BuildingPart> parts) {
  public static BuildingKey of(Scenario scenario) {
    return new BuildingKey(
        scenario.room().withFloorPlan(null),
        scenario.radio().carrierGhz(),
        scenario.items().ofKind(BuildingPart.class));
  }
}
