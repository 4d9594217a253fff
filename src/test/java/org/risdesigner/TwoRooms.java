package org.risdesigner;

import java.util.List;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;

/** A small building for tests of planning. */
public final class TwoRooms {
  public static final Slab METAL = new Slab(ItuMaterial.METAL, 0.1, 3);

  /** Two rooms with a metal wall between them. The station stands in the west one. */
  public static final Scenario ROOMS =
      Scenario.EMPTY
          .withRadio(Radio.of(5.5, 1e6, 8))
          .withRoom(Room.DEFAULT.withSize(new Vec3(6, 3, 3)))
          .withModel(ChannelSettings.Model.TRACED)
          .withTracing(tracing -> tracing.withReflections(1).withTail(false).withDiffraction(false))
          .with(
              List.of(
                  Fixtures.station(1, 1.5, 2).withConsumption(Consumption.OfStation.FEMTOCELL),
                  Fixtures.wall(1, 3, 0, 3, 3, METAL),
                  zone("East", 3.2)))
          .withBudgetDbm(-20);

  private TwoRooms() {}

  public static Zone zone(String name, double fromX) {
    return Zone.of(
        name,
        name,
        Zone.rectangle(new Vec2(fromX, 0.2), new Vec2(fromX + 2.6, 2.8)),
        1,
        1,
        UserTarget.sinrDb(10));
  }
}
