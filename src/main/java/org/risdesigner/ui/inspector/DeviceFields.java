package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.ui.common.form.Field;

/** The fields of every device, and those of users. */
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
  }

  private static void users(ItemFields form) {
    form.addEach(
        User.class,
        target(
            "SINR target",
            "dB",
            UserTarget.Unit.SINR_DB,
            1,
            "How far the user's signal must stand above interference plus noise. The three targets"
                + " are one demand in three units."));
    form.addEach(
        User.class,
        target(
            "Rate per hertz",
            "bit/s/Hz",
            UserTarget.Unit.RATE_BPS_HZ,
            1,
            "The same target as log₂(1 + SINR)."));
    form.addEach(
        User.class,
        target(
            "Data rate",
            "Mbit/s",
            UserTarget.Unit.RATE_BPS,
            1e6,
            "The same target as bandwidth × log₂(1 + SINR)."));
    form.add(
        User.class,
        List.of(
            Field.number(
                "Antenna gain",
                "dBi",
                "The gain of the user's antenna, the same in all directions.",
                User::gainDbi,
                User::withGainDbi)));
  }

  /**
   * Returns the field for a user's target in one unit. Its value may depend on the scenario's
   * bandwidth.
   */
  private static Function<Scenario, Field<User>> target(
      String label, String unitLabel, UserTarget.Unit unit, double scale, String help) {
    return scenario ->
        Field.number(
            label,
            unitLabel,
            help,
            user ->
                new BigDecimal(
                        user.target().in(unit, scenario.radio().bandwidthHz()).value() / scale,
                        new MathContext(user.target().unit() == unit ? 10 : 4))
                    .doubleValue(),
            (user, value) -> user.withTarget(new UserTarget(unit, value * scale)));
  }
}
