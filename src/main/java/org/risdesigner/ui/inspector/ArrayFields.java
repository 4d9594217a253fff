package org.risdesigner.ui.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/**
 * The fields of the base station and the panels: how they hang, how large they are, and what they
 * are made of.
 */
final class ArrayFields {
  private static final FieldRows<PlanarArray> ARRAY = FieldRows.of(PlanarArray.class);
  private static final Key SPACING = ARRAY.about("spacing_m");

  private ArrayFields() {}

  static void addTo(ItemFields form) {
    orientation(form);
    InstallationFields.addPower(form);
    size(form);
    form.add(BaseStation.class, antenna(form));
    form.add(Panel.class, CellFields.ofPanels(form.items()));
    InstallationFields.addCosts(form);
  }

  private static void orientation(ItemFields form) {
    form.addEach(
        ArrayDevice.class,
        scenario ->
            Field.toggle(
                "On the ceiling",
                "Hangs it from the ceiling, facing the floor. In 3D you can also drag it up there"
                    + " by its handle.",
                device -> CeilingMount.holds(scenario.room(), device),
                (device, on) ->
                    on
                        ? CeilingMount.hang(scenario, device)
                        : CeilingMount.takeDown(scenario, device)));
    form.add(
        ArrayDevice.class,
        Field.within(
            ArrayDevice::array,
            ArrayDevice::withArray,
            ARRAY.except("rows", "columns", "spacing_m")));
  }

  private static void size(ItemFields form) {
    String unit =
        form.all(Panel.class) ? "elements" : form.all(BaseStation.class) ? "antennas" : "";
    String[] spacings = SPACING.label().split("\\|", 2);
    form.add(ArrayDevice.class, List.of(Field.heading("Size")));
    form.add(
        ArrayDevice.class,
        Field.within(
            ArrayDevice::array,
            ArrayDevice::withArray,
            ARRAY.only("rows", "columns").stream().map(field -> field.withUnit(unit)).toList()));
    form.addEach(
        Panel.class,
        scenario ->
            extent(
                "Panel width",
                PlanarArray::columns,
                PlanarArray::withColumns,
                array -> array.columnSpacingM(scenario.radio().wavelengthM())));
    form.addEach(
        Panel.class,
        scenario ->
            extent(
                "Panel height",
                PlanarArray::rows,
                PlanarArray::withRows,
                array -> array.rowSpacingM(scenario.radio().wavelengthM())));
    form.addEach(
        ArrayDevice.class,
        scenario ->
            spacing(spacings[0], scenario.radio(), Vec2::x, (both, x) -> new Vec2(x, both.y())));
    form.addEach(
        ArrayDevice.class,
        scenario ->
            spacing(spacings[1], scenario.radio(), Vec2::y, (both, y) -> new Vec2(both.x(), y)));
    form.add(
        Panel.class,
        FieldRows.of(Panel.class)
            .except(
                PlanarArray.class,
                "name",
                "pattern_exponent",
                OptimizerFields.PHASE_BITS,
                "mode",
                "amplifier",
                "price"));
  }

  /** Returns the field for a panel's extent in centimetres, which sets the number of its cells. */
  private static Field<Panel> extent(
      String label,
      ToIntFunction<PlanarArray> count,
      BiFunction<PlanarArray, Integer, PlanarArray> withCount,
      ToDoubleFunction<PlanarArray> spacingM) {
    return Field.number(
        label,
        "cm",
        "Sets the number of cells that comes nearest to this size.",
        panel ->
            Rounding.toStep(
                100 * count.applyAsInt(panel.array()) * spacingM.applyAsDouble(panel.array()), 0.1),
        (panel, centimetres) -> {
          Limits.range(label, centimetres, 0.01, 1e5);
          return panel.withArray(
              withCount.apply(
                  panel.array(),
                  Math.max(
                      1,
                      (int) Math.rint(centimetres / 100 / spacingM.applyAsDouble(panel.array())))));
        });
  }

  private static Field<ArrayDevice> spacing(
      String label,
      Radio radio,
      ToDoubleFunction<Vec2> read,
      BiFunction<Vec2, Double, Vec2> write) {
    double halfM = Rounding.toStep(radio.wavelengthM() / 2, 1e-6);
    Function<ArrayDevice, Vec2> both =
        device -> Objects.requireNonNullElse(device.array().spacingM(), new Vec2(halfM, halfM));
    Field<ArrayDevice> number =
        Field.number(
            label,
            "mm",
            SPACING.help(),
            device -> 1000 * read.applyAsDouble(both.apply(device)),
            (device, mm) -> {
              Limits.range(label, mm, 0.01, 1e5);
              return device.withArray(
                  device
                      .array()
                      .withSpacingM(
                          write.apply(both.apply(device), Rounding.toStep(mm / 1000, 1e-9))));
            });
    return number.withAccessors(
        device ->
            device.array().spacingM() == null ? SPACING.ifAbsent() : number.read().apply(device),
        (device, text) ->
            text.isBlank() || text.equals(SPACING.ifAbsent())
                ? device.withArray(device.array().withSpacingM(null))
                : number.write().apply(device, text));
  }

  private static List<Field<BaseStation>> antenna(ItemFields form) {
    List<StationPattern> patterns =
        Stream.concat(
                Stream.of(StationPattern.Standard.values()),
                form.items().stream()
                    .filter(BaseStation.class::isInstance)
                    .map(item -> ((BaseStation) item).pattern()))
            .distinct()
            .toList();
    FieldRows<BaseStation> rows = FieldRows.of(BaseStation.class);
    Key about = rows.about("pattern");
    return List.of(
        Field.heading("Antenna"),
        Field.choice(
            about.label(),
            about.help(),
            patterns,
            pattern ->
                pattern instanceof PatternTable ? "File: " + pattern.label() : pattern.label(),
            BaseStation::pattern,
            (station, pattern) ->
                pattern instanceof StationPattern.Standard standard
                    ? station.withUsualAntenna(standard)
                    : station),
        rows.only("gain_dbi").get(0),
        rows.only("offset_db").get(0));
  }
}
