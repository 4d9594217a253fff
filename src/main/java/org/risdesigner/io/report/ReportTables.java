package org.risdesigner.io.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/**
 * The tables and lists of a report that describe the scenario itself. Each table starts with its
 * header.
 */
record ReportTables(Scenario scenario) {
  List<List<String>> hardware() {
    double wavelength = scenario.radio().wavelengthM();
    return table(
        List.of("Device", "Position x, y, z (m)", "Mounting", "Size", "Kind"),
        scenario.items().ofKind(ArrayDevice.class),
        device -> {
          PlanarArray array = device.array();
          return List.of(
              device.name(),
              position(device.position()),
              (CeilingMount.holds(scenario.room(), device)
                      ? "on the ceiling, turned to "
                      : "facing ")
                  + NumberText.fixed(array.azimuthDeg(), 0)
                  + "°"
                  + (array.tiltDeg() == 0 || array.tiltDeg() == 90
                      ? ""
                      : ", tilted by " + NumberText.plain(array.tiltDeg()) + "°"),
              array.columns()
                  + " × "
                  + array.rows()
                  + (device instanceof Panel ? " cells, " : " antennas, ")
                  + NumberText.significant(100 * array.widthM(wavelength))
                  + " × "
                  + NumberText.significant(100 * array.heightM(wavelength))
                  + " cm",
              device instanceof Panel panel ? cell(panel) : antenna((BaseStation) device));
        });
  }

  private static String antenna(BaseStation station) {
    return station.pattern().label() + ", " + NumberText.plain(station.gainDbi()) + " dBi";
  }

  private String cell(Panel panel) {
    int bits = Objects.requireNonNullElse(panel.phaseBits(), scenario.optimizer().phaseBits());
    return CellPreset.of(panel.cell()).label()
        + (panel.cell().response() instanceof CellResponse.States table
            ? ", " + table.states().size() + " states"
            : bits == 0 ? " cells, any phase" : " cells, " + NumberText.counted(bits, "bit"))
        + (panel.cell().lossDb() > 0
            ? ", " + NumberText.plain(panel.cell().lossDb()) + " dB loss"
            : "");
  }

  List<List<String>> users() {
    return table(
        List.of("User", "Position x, y, z (m)", "Target", "Moves up to"),
        scenario.withUsersToServe().items().users(),
        user ->
            List.of(
                user.name(),
                position(user.position()),
                target(user.target()),
                user.radiusM() > 0 ? NumberText.distance(user.radiusM()) : "no"));
  }

  List<List<String>> zones() {
    return table(
        List.of("Zone", "Area (m²)", "Users", "Height (m)", "Target"),
        scenario.items().zones(),
        zone ->
            List.of(
                zone.name(),
                NumberText.significant(zone.areaM2()),
                String.valueOf(zone.users()),
                NumberText.plain(zone.heightM()),
                target(zone.target())));
  }

  List<String> assumptions() {
    Radio radio = scenario.radio();
    ChannelSettings settings = scenario.channelSettings();
    TraceSettings tracing = settings.tracing();
    Map<String, Long> materials =
        scenario.items().walls().stream()
            .collect(
                Collectors.groupingBy(
                    wall -> layer(wall.slab().layer()), TreeMap::new, Collectors.counting()));
    return Stream.of(
            "The carrier is "
                + NumberText.plain(radio.carrierGhz())
                + " GHz and the bandwidth "
                + NumberText.plain(radio.bandwidthHz() / 1e6)
                + " MHz. With a noise figure of "
                + NumberText.plain(radio.noiseFigureDb())
                + " dB, the noise is "
                + NumberText.fixed(radio.noiseDbm(), 1)
                + " dBm.",
            "Rates are Shannon's limit for the signal quality (SINR). Real equipment reaches less,"
                + " and no margin is included.",
            settings.isTraced()
                ? "Paths are traced through the drawn building, with up to "
                    + NumberText.counted(tracing.reflections(), "reflection")
                    + (tracing.diffraction() ? ", diffraction" : "")
                    + (tracing.tail() ? " and scattering." : " and no scattering.")
                    + " The floor is "
                    + layer(scenario.room().floor())
                    + ", and the ceiling "
                    + layer(scenario.room().ceiling())
                    + "."
                : "The channel model is statistical: walls only weaken straight rays, and random"
                    + " fading stands for all else.",
            materials.isEmpty()
                ? "No walls are drawn."
                : materials.entrySet().stream()
                    .map(
                        entry ->
                            NumberText.counted(entry.getValue(), "wall") + " of " + entry.getKey())
                    .collect(
                        Collectors.joining(
                            "; ",
                            "The building has ",
                            ". Named materials follow Recommendation ITU-R P.2040.")),
            "People, small furniture, other transmitters and the panels' own shadows are absent."
                + " Antennas have one polarisation.",
            "The base station and the panels know the channels exactly. Finding them out takes time"
                + " and capacity, which is not counted.",
            "The power for single users is that of one draw of the fading (seed "
                + settings.seed()
                + "). Phases depend on millimetres, so trust mean levels and savings, and not the"
                + " value at one exact spot.",
            "The model has not been checked against a measurement with a panel. Measure on site"
                + " before you commit to a design.")
        .toList();
  }

  private static String layer(@Nullable Layer layer) {
    return layer == null
        ? "absent"
        : NumberText.distance(layer.thicknessM())
            + " "
            + (layer.material() instanceof ItuMaterial itu ? itu.displayName() : "custom material");
  }

  private String target(UserTarget target) {
    double bandwidth = scenario.radio().bandwidthHz();
    return NumberText.significant(target.in(UserTarget.Unit.RATE_BPS, bandwidth).value() / 1e6)
        + " Mbit/s (SINR "
        + NumberText.fixed(Decibels.of(target.sinr(bandwidth)), 1)
        + " dB)";
  }

  private static String position(Vec3 at) {
    return NumberText.fixed(at.x(), 2)
        + ", "
        + NumberText.fixed(at.y(), 2)
        + ", "
        + NumberText.fixed(at.z(), 2);
  }

  private static <T> List<List<String>> table(
      List<String> header, List<T> items, Function<T, List<String>> row) {
    return Stream.concat(Stream.of(header), items.stream().map(row)).toList();
  }
}
