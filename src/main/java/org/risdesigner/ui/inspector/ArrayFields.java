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
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.form.Field;

/**
 * The fields of the base station and the panels: how they hang, how large they are, and what they
 * are made of.
 */
final class ArrayFields {
  private static final String HALF_WAVELENGTH = "λ/2";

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
            List.of(
                Field.number(
                    "Facing",
                    "°",
                    "The direction of its front: 0° is right on the plan, 90° is up. On the"
                        + " ceiling, the direction of its columns and of its polarisation.",
                    PlanarArray::azimuthDeg,
                    PlanarArray::withAzimuthDeg),
                Field.number(
                    "Tilt",
                    "° down",
                    "How far its front is turned towards the floor: 0° is upright, and 90° faces"
                        + " the floor.",
                    PlanarArray::tiltDeg,
                    PlanarArray::withTiltDeg))));
  }

  private static void size(ItemFields form) {
    String unit =
        form.all(Panel.class) ? "elements" : form.all(BaseStation.class) ? "antennas" : "";
    form.add(
        ArrayDevice.class,
        Field.within(
            ArrayDevice::array,
            ArrayDevice::withArray,
            List.of(
                Field.heading("Size"),
                Field.integer(
                    "Rows",
                    unit,
                    "How many stand above each other.",
                    PlanarArray::rows,
                    PlanarArray::withRows),
                Field.integer(
                    "Columns",
                    unit,
                    "How many stand side by side.",
                    PlanarArray::columns,
                    PlanarArray::withColumns))));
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
            spacing(
                "Spacing across", scenario.radio(), Vec2::x, (both, x) -> new Vec2(x, both.y())));
    form.addEach(
        ArrayDevice.class,
        scenario ->
            spacing("Spacing up", scenario.radio(), Vec2::y, (both, y) -> new Vec2(both.x(), y)));
    form.add(
        Panel.class,
        List.of(
            Field.integer(
                "Tiles",
                "",
                "The panel is cut into this many strips, and each gets its own mix of beams. More"
                    + " tiles can serve more users.",
                Panel::tiles,
                Panel::withTiles)));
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
            "From centre to centre. Clear the field for half a wavelength, which follows the"
                + " carrier.",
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
        device -> device.array().spacingM() == null ? HALF_WAVELENGTH : number.read().apply(device),
        (device, text) ->
            text.isBlank() || text.equals(HALF_WAVELENGTH)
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
    return List.of(
        Field.heading("Antenna"),
        Field.choice(
            "Pattern",
            "Isotropic: the same gain all round, as in the paper. 3GPP element: a 65° beam, by TR"
                + " 38.901. The button below loads a vendor's pattern.",
            patterns,
            pattern ->
                pattern instanceof PatternTable ? "File: " + pattern.label() : pattern.label(),
            BaseStation::pattern,
            (station, pattern) ->
                pattern instanceof StationPattern.Standard standard
                    ? station.withUsualAntenna(standard)
                    : station),
        Field.number(
            "Antenna gain",
            "dBi",
            "The gain of each antenna in its best direction.",
            BaseStation::gainDbi,
            BaseStation::withGainDbi));
  }
}
