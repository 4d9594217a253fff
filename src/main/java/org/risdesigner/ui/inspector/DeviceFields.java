package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields of every device, and those of users and zones. */
final class DeviceFields {
  private DeviceFields() {}

  static void addTo(ItemFields form) {
    form.add(
        Device.class,
        Field.point(
            "x",
            "y",
            Item.PLACE_HELP,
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
    form.add(User.class, FieldRows.of(User.class).except("name"));
  }

  private static void zones(ItemFields form) {
    form.add(Zone.class, FieldRows.of(Zone.class).except("name", "min_level_dbm"));
    targets(form, Zone.class, Zone::target, Zone::withTarget);
    FieldRows<Zone> rows = FieldRows.of(Zone.class);
    form.add(
        Zone.class,
        List.of(
            Field.number(
                "Uplink rate",
                "Mbit/s",
                rows.about("uplink_bps").help(),
                zone -> zone.uplinkBps() / 1e6,
                (zone, mbps) -> zone.withUplinkBps(mbps * 1e6))));
    form.add(Zone.class, rows.only("min_level_dbm"));
  }

  private static <T extends Item> void targets(
      ItemFields form,
      Class<T> kind,
      Function<T, UserTarget> read,
      BiFunction<T, UserTarget, T> write) {
    for (UserTarget.Unit unit : UserTarget.Unit.values()) {
      Key about = unit.field().about();
      form.addEach(
          kind,
          scenario ->
              Field.within(read, write, List.of(target(unit, about, scenario.radio()))).get(0));
    }
  }

  /** Returns the field for a target in one unit. A data rate is shown in Mbit/s. */
  private static Field<UserTarget> target(UserTarget.Unit unit, Key about, Radio radio) {
    boolean mega = unit == UserTarget.Unit.RATE_BPS;
    double scale = mega ? 1e6 : 1;
    return Field.number(
        about.label(),
        (mega ? "M" : "") + about.unit(),
        about.help(),
        target ->
            new BigDecimal(
                    target.in(unit, radio).value() / scale,
                    new MathContext(target.unit() == unit ? 10 : 4))
                .doubleValue(),
        (old, value) -> new UserTarget(unit, value * scale));
  }
}
