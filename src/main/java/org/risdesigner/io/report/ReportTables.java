package org.risdesigner.io.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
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
  /** Lists the devices, each with what has to be done to get from the scenario of today to it. */
  List<List<String>> hardware(Scenario today) {
    List<ArrayDevice> devices = scenario.items().ofKind(ArrayDevice.class);
    int columns = devices.stream().anyMatch(device -> device.price() != null) ? 6 : 5;
    return table(
        List.of("Device", "To do", "Hardware", "Position x, y, z (m)", "Mounting", "Price")
            .subList(0, columns),
        devices,
        device ->
            List.of(
                    device.name(),
                    today
                        .items()
                        .find(device.id())
                        .map(old -> old.equals(device) ? "keep" : "move")
                        .orElse("buy"),
                    DeviceText.hardware(scenario, device),
                    position(device.position()),
                    DeviceText.mounting(scenario, device),
                    Optional.ofNullable(device.price()).map(NumberText::plain).orElse("unknown"))
                .subList(0, columns));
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
            scenario.band().count() == 1
                ? "Only the carrier is computed, and stands for the whole band."
                : "The band is computed in "
                    + scenario.band().count()
                    + " subbands. The panels have one setting for all of them.",
            radio.reachesShannon()
                ? "Rates are Shannon's limit for the signal quality (SINR). Real equipment reaches"
                    + " less, and no margin is included."
                : "Rates are "
                    + NumberText.plain(radio.efficiency())
                    + " of Shannon's limit for the signal quality (SINR)"
                    + (Double.isFinite(radio.maxSinrDb())
                        ? ", and stop growing at " + NumberText.plain(radio.maxSinrDb()) + " dB"
                        : "")
                    + RadioPreset.of(radio).map(preset -> ", as for " + preset.label()).orElse("")
                    + ". No margin is included.",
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
                : settings.usesPathLoss()
                    ? "The links follow a textbook's path loss, which ignores walls and antenna"
                        + " patterns."
                    : "The channel model is statistical: walls only weaken straight rays, and"
                        + " random fading stands for all else.",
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
            doors(),
            guesses(),
            scenario.items().stations().size() > 1
                ? InstallationText.assumption(scenario.optimizer())
                : "",
            scenario.items().ofKind(ArrayDevice.class).stream()
                    .anyMatch(
                        device ->
                            device instanceof BaseStation station && station.consumption() != null)
                ? "The watts from the mains come from the figures that were entered for each"
                    + " device, or from published ones for its kind. Check them against the data"
                    + " sheets."
                : "",
            "People, small furniture, other transmitters and the panels' own shadows are absent."
                + " Antennas have one polarisation.",
            "The base station and the panels know the channels exactly. Finding them out takes time"
                + " and capacity, which is not counted.",
            "The power for single users is that of one draw of the fading (seed "
                + settings.seed()
                + "). Phases depend on millimetres, so trust mean levels and savings, and not the"
                + " value at one exact spot.",
            "The model has been checked against panels in a chamber and against buildings below 6"
                + " GHz, but not against a room at 28 GHz. Measure on site before you commit to a"
                + " design.")
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private String doors() {
    Map<Boolean, List<String>> byState =
        scenario.items().openings().stream()
            .filter(opening -> opening.kind() == Opening.Kind.DOOR)
            .collect(
                Collectors.partitioningBy(
                    Opening::open, Collectors.mapping(Opening::name, Collectors.toList())));
    return Stream.of(true, false)
        .filter(open -> !byState.getOrDefault(open, List.of()).isEmpty())
        .map(
            open ->
                (open ? "These doors stand open: " : "These doors are shut: ")
                    + String.join(", ", byState.getOrDefault(open, List.of()))
                    + ".")
        .collect(Collectors.joining(" "));
  }

  private String guesses() {
    List<String> names =
        scenario.items().ofKind(BuildingPart.class).stream()
            .filter(BuildingPart::guessed)
            .map(
                part ->
                    part.name()
                        + " ("
                        + (part instanceof Opening opening && opening.open()
                            ? "open"
                            : layer(part.slab().layer()))
                        + ")")
            .toList();
    return names.isEmpty()
        ? ""
        : "These were guessed from the drawing, and nobody has confirmed them: "
            + String.join(", ", names)
            + ".";
  }

  private static String layer(@Nullable Layer layer) {
    return layer == null ? "absent" : layer.text();
  }

  private String target(UserTarget target) {
    Radio radio = scenario.radio();
    return NumberText.significant(target.in(UserTarget.Unit.RATE_BPS, radio).value() / 1e6)
        + " Mbit/s (SINR "
        + NumberText.fixed(Decibels.of(target.sinr(radio)), 1)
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
