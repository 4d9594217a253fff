package org.risdesigner.io.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.network.NetworkTables;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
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
  List<List<String>> hardware(Scenario today, Verdict verdict) {
    Map<String, String> channels =
        verdict.stations().stream()
            .filter(own -> new NetworkText(verdict).channelOf(own).isPresent())
            .collect(
                Collectors.toMap(
                    own -> own.station().id(), own -> ", on channel " + own.channel()));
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
                    DeviceText.hardware(scenario, device) + channels.getOrDefault(device.id(), ""),
                    position(device.position()),
                    DeviceText.mounting(scenario, device),
                    Optional.ofNullable(device.price()).map(NumberText::plain).orElse("unknown"))
                .subList(0, columns));
  }

  List<List<String>> users() {
    return table(
        List.of("User", "Position x, y, z (m)", "Target", "Moves up to"),
        scenario.items().users(),
        user ->
            List.of(
                user.name(),
                position(user.position()),
                target(user.target()),
                user.radiusM() > 0 ? NumberText.distance(user.radiusM()) : "no"));
  }

  List<List<String>> zones() {
    return table(
        List.of("Zone", "Area (m²)", "Height (m)", "Uplink (Mbit/s)", "Lowest level (dBm)"),
        scenario.items().zones(),
        zone ->
            List.of(
                zone.name(),
                NumberText.significant(zone.areaM2()),
                NumberText.plain(zone.heightM()),
                NetworkTables.megabits(zone.uplinkBps()),
                Optional.ofNullable(zone.minLevelDbm()).map(NumberText::plain).orElse("any link")));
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
            rates(),
            equipment(),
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
            scenario.items().panels().isEmpty()
                ? ""
                : "A panel aims at each user in that user's turn. Finding the users takes time and"
                    + " capacity, which is not counted.",
            scenario.items().users().isEmpty()
                ? ""
                : "The appendix is for one draw of the fading (seed "
                    + settings.seed()
                    + "), in "
                    + NumberText.counted(scenario.band().count(), "subband")
                    + ". Phases depend on millimetres, so trust mean levels and savings, and not"
                    + " the value at one exact spot.",
            "The model has been checked against panels in a chamber and against buildings below 6"
                + " GHz, but not against a room at 28 GHz. Measure on site before you commit to a"
                + " design.")
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private String rates() {
    Radio radio = scenario.radio();
    return switch (radio.system()) {
      case WIFI ->
          "Rates are those of Wi-Fi 6 (802.11ax), with no link under −82 dBm. Users take turns, and"
              + " wait for every station on their channel that they or their station hear.";
      case FIVE_G ->
          "Rates are those of 5G, with 74% of the time for the downlink. A station's users take"
              + " turns, and all other stations on their channel interfere.";
      case IDEAL ->
          (radio.reachesShannon()
                  ? "Rates are Shannon's limit for the signal quality (SINR), which real equipment"
                      + " does not reach."
                  : "Rates are "
                      + NumberText.plain(radio.efficiency())
                      + " of Shannon's limit for the signal quality (SINR)"
                      + (Double.isFinite(radio.maxSinrDb())
                          ? ", and stop growing at " + NumberText.plain(radio.maxSinrDb()) + " dB."
                          : "."))
              + " A station's users take turns, and all other stations on their channel interfere."
              + " There is no uplink.";
    };
  }

  private String equipment() {
    Radio radio = scenario.radio();
    return "A user takes "
        + NumberText.counted(radio.user().streams(), "stream")
        + (radio.system() == RadioSystem.IDEAL
            ? ""
            : " and sends " + NumberText.plain(radio.user().powerDbm()) + " dBm")
        + (scenario.items().zones().isEmpty()
            ? "."
            : ". In a zone, its antenna has " + NumberText.plain(radio.user().gainDbi()) + " dBi.")
        + Optional.ofNullable(radio.maxEirpDbm())
            .map(dbm -> " No station exceeds an EIRP of " + NumberText.plain(dbm) + " dBm.")
            .orElse("");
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
