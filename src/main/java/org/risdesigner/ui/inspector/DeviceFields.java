package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.form.Field;

/** The fields of every device, and those of users and zones. */
final class DeviceFields {
  private DeviceFields() {}

  static void addTo(ItemFields form) {
    form.add(
        Device.class,
        Field.point(
            "x",
            "y",
            ItemFields.PLACE_HELP,
            device -> device.position().floor(),
            (device, at) -> device.withPosition(at.at(device.position().z()))));
    form.add(
        Device.class,
        List.of(
            Field.number(
                "Height",
                "m",
                "Of its centre above the floor.",
                device -> device.position().z(),
                (device, z) -> device.withPosition(device.position().floor().at(z)))));
    ArrayFields.addTo(form);
    users(form);
    zones(form);
  }

  private static void users(ItemFields form) {
    targets(form, User.class, User::target, User::withTarget);
    form.add(
        User.class,
        List.of(
            Field.number(
                "Moves up to",
                "m",
                "How far it may move while the panels keep their setting. Above 0, the optimizer"
                    + " designs for that, which takes some seconds.",
                User::radiusM,
                User::withRadiusM),
            Field.number(
                "Antenna gain",
                "dBi",
                "The gain of the user's antenna, the same in all directions.",
                User::gainDbi,
                User::withGainDbi),
            Field.number(
                "Weight",
                "",
                "How much its rate counts for the goal of the highest sum rate.",
                User::weight,
                User::withWeight)));
  }

  private static void zones(ItemFields form) {
    form.add(
        Zone.class,
        List.of(
            Field.integer(
                "Users",
                "at a time",
                "How many users stand in the zone at once, each anywhere in it.",
                Zone::users,
                Zone::withUsers),
            Field.number(
                "Height",
                "m",
                "Of the users' antennas above the floor.",
                Zone::heightM,
                Zone::withHeightM)));
    targets(form, Zone.class, Zone::target, Zone::withTarget);
  }

  private static <T extends Item> void targets(
      ItemFields form,
      Class<T> kind,
      Function<T, UserTarget> read,
      BiFunction<T, UserTarget, T> write) {
    List<Function<Scenario, Field<UserTarget>>> fields =
        List.of(
            target(
                "SINR target",
                "dB",
                UserTarget.Unit.SINR_DB,
                1,
                "How far a user's signal must stand above interference plus noise. The three"
                    + " targets are one demand in three units."),
            target(
                "Rate per hertz",
                "bit/s/Hz",
                UserTarget.Unit.RATE_BPS_HZ,
                1,
                "The same target as the radio's efficiency × log₂(1 + SINR)."),
            target(
                "Data rate",
                "Mbit/s",
                UserTarget.Unit.RATE_BPS,
                1e6,
                "The same target as bandwidth × efficiency × log₂(1 + SINR)."));
    fields.forEach(
        field ->
            form.addEach(
                kind,
                scenario -> Field.within(read, write, List.of(field.apply(scenario))).get(0)));
  }

  /**
   * Returns the field for a user's target in one unit. Its value may depend on the scenario's
   * bandwidth.
   */
  private static Function<Scenario, Field<UserTarget>> target(
      String label, String unitLabel, UserTarget.Unit unit, double scale, String help) {
    return scenario ->
        Field.number(
            label,
            unitLabel,
            help,
            target ->
                new BigDecimal(
                        target.in(unit, scenario.radio()).value() / scale,
                        new MathContext(target.unit() == unit ? 10 : 4))
                    .doubleValue(),
            (old, value) -> new UserTarget(unit, value * scale));
  }
}
