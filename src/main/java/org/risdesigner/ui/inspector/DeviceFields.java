package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.ui.common.form.Field;

/** The fields of the base station, the panels and the users. */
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
    arrays(form);
    users(form);
  }

  private static void arrays(ItemFields form) {
    String unit =
        form.all(Panel.class) ? "elements" : form.all(BaseStation.class) ? "antennas" : "";
    form.add(
        ArrayDevice.class,
        Field.within(
            ArrayDevice::array,
            ArrayDevice::withArray,
            List.of(
                Field.number(
                    "Facing",
                    "°",
                    "The direction of its front: 0° is right on the plan, 90° is up."
                        + (form.all(BaseStation.class)
                            ? " Its antennas radiate equally all round, so this only turns their"
                                + " row."
                            : ""),
                    PlanarArray::azimuthDeg,
                    PlanarArray::withAzimuthDeg),
                Field.integer(
                    "Rows",
                    unit,
                    "How many stand above each other, half a wavelength apart.",
                    PlanarArray::rows,
                    PlanarArray::withRows),
                Field.integer(
                    "Columns",
                    unit,
                    "How many stand side by side, half a wavelength apart.",
                    PlanarArray::columns,
                    PlanarArray::withColumns))));
    form.add(
        Panel.class,
        List.of(
            Field.integer(
                "Tiles",
                "",
                "The panel is cut into this many strips, and each gets its own mix of beams. More"
                    + " tiles can serve more users.",
                Panel::tiles,
                Panel::withTiles),
            Field.number(
                "Pattern",
                "cos^q",
                "An element's gain falls as cos^q of the angle off its front. 0 means no fall.",
                Panel::patternExponent,
                Panel::withPatternExponent)));
    form.add(
        BaseStation.class,
        List.of(
            Field.number(
                "Antenna gain",
                "dBi",
                "The gain of each antenna, the same in all directions.",
                BaseStation::gainDbi,
                BaseStation::withGainDbi)));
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
