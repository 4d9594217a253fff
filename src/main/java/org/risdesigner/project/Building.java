package org.risdesigner.project;

import java.util.List;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;

/** The room with its walls, doors, windows and obstacles, and without its floor plan. */
public record Building(Room room, List<BuildingPart> parts) {
  public Building {
    room = room.withFloorPlan(null);
  }

  /** Returns the building of a scenario. */
  public static Building of(Scenario scenario) {
    return new Building(scenario.room(), scenario.items().ofKind(BuildingPart.class));
  }
}
