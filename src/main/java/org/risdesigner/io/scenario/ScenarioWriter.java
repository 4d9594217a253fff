package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PathLoss;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Writes scenario files with every key spelt out, so that a file does not depend on the defaults.
 *
 * <p>A scenario is written in the oldest format that holds it. Older releases can then open it, and
 * the folder of a study of it keeps its name, which is derived from this text.
 */
public final class ScenarioWriter {
  private static final Set<Material> FORMAT_1_MATERIALS =
      Set.copyOf(EnumSet.range(ItuMaterial.CONCRETE, ItuMaterial.METAL));

  private ScenarioWriter() {}

  /** Writes a file atomically: if writing fails, the old file stays as it was. */
  public static void write(Scenario scenario, Path file) {
    write(tree(scenario), file);
  }

  public static void write(ObjectNode tree, Path file) {
    byte[] bytes = JsonText.of(tree, false).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > Limits.SCENARIO_BYTES) {
      throw new InvalidInputException(
          "Cannot write "
              + file
              + ": it would exceed the limit of 32 MB. Use a smaller floor plan.");
    }
    FileAccess.write(file, out -> out.write(bytes));
  }

  /** Returns the file's text. */
  public static String text(Scenario scenario) {
    return JsonText.of(tree(scenario), false);
  }

  public static ObjectNode tree(Scenario scenario) {
    ObjectNode root =
        JsonText.object()
            .put("format", needsFormat3(scenario) ? 3 : needsFormat2(scenario) ? 2 : 1)
            .put("name", scenario.name());
    ObjectNode radio = root.putObject("radio");
    put(radio, "carrier_ghz", scenario.radio().carrierGhz());
    put(radio, "bandwidth_hz", scenario.radio().bandwidthHz());
    put(radio, "noise_figure_db", scenario.radio().noiseFigureDb());
    if (scenario.radio().subbands() > 1) {
      radio.put("subbands", scenario.radio().subbands());
    }
    if (scenario.radio().efficiency() != 1) {
      put(radio, "efficiency", scenario.radio().efficiency());
    }
    if (Double.isFinite(scenario.radio().maxSinrDb())) {
      put(radio, "max_sinr_db", scenario.radio().maxSinrDb());
    }
    room(root.putObject("room"), scenario.room(), scenario.items());
    List<BaseStation> stations = scenario.items().stations();
    for (BaseStation station : stations) {
      ObjectNode json =
          stations.size() == 1
              ? root.putObject("base_station")
              : root.withArrayProperty("base_stations").addObject();
      put(array(json, station), "gain_dbi", station.gainDbi());
    }
    ArrayNode panels = root.putArray("panels");
    for (Panel panel : scenario.items().panels()) {
      put(
          array(panels.addObject(), panel).put("tiles", panel.tiles()),
          "pattern_exponent",
          panel.patternExponent());
    }
    ArrayNode users = root.putArray("users");
    for (User user : scenario.items().users()) {
      ObjectNode json = device(users.addObject(), user);
      put(json, user.target().unit().key(), user.target().value());
      put(json, "gain_dbi", user.gainDbi());
      if (user.radiusM() > 0) {
        put(json, "radius_m", user.radiusM());
      }
      if (user.weight() != 1) {
        put(json, "weight", user.weight());
      }
    }
    for (Zone zone : scenario.items().zones()) {
      ObjectNode json = item(root.withArrayProperty("zones").addObject(), zone);
      zone.polygon()
          .forEach(
              corner ->
                  json.withArrayProperty("polygon_m")
                      .add(JsonText.numbers(corner.x(), corner.y())));
      put(json, "height_m", zone.heightM());
      put(json.put("users", zone.users()), zone.target().unit().key(), zone.target().value());
    }
    channelSettings(root.putObject("channel"), scenario.channelSettings());
    root.set("optimizer", optimizer(scenario.optimizer()));
    if (!scenario.survey().equals(Survey.NONE)) {
      survey(root.putObject("survey"), scenario.survey());
    }
    return root;
  }

  private static void survey(ObjectNode json, Survey survey) {
    Optional.ofNullable(survey.calibration())
        .ifPresent(
            done ->
                json.put("held_out_rms_db", done.heldOutRmsDb())
                    .put("building_checksum", done.building()));
    survey.readings().stream()
        .collect(
            Collectors.groupingBy(Survey.Reading::stationId, TreeMap::new, Collectors.toList()))
        .forEach(
            (id, readings) -> {
              ObjectNode station = json.withArrayProperty("stations").addObject().put("id", id);
              station.set(
                  "x_m",
                  JsonText.numbers(
                      readings.stream().mapToDouble(reading -> reading.place().x()).toArray()));
              station.set(
                  "y_m",
                  JsonText.numbers(
                      readings.stream().mapToDouble(reading -> reading.place().y()).toArray()));
              station.set(
                  "z_m",
                  JsonText.numbers(
                      readings.stream().mapToDouble(reading -> reading.place().z()).toArray()));
              station.set(
                  "dbm",
                  JsonText.numbers(readings.stream().mapToDouble(Survey.Reading::dbm).toArray()));
            });
  }

  public static ObjectNode optimizer(OptimizerSettings settings) {
    ObjectNode json =
        JsonText.object()
            .put("method", settings.method().key())
            .put("iterations", settings.iterations());
    put(json, "tolerance", settings.tolerance());
    json.put("dual", settings.dual().key())
        .put("projection", settings.projection())
        .put("tiles", settings.tiles());
    put(json, "power_budget_dbm", settings.powerBudgetDbm());
    if (settings.goal() != OptimizerSettings.Goal.POWER) {
      json.put("goal", settings.goal().key());
    }
    if (settings.serving() != OptimizerSettings.Serving.ONE) {
      json.put("serving", settings.serving().key());
    }
    if (settings.starts() != 1) {
      json.put("starts", settings.starts());
    }
    return json.put("phase_bits", settings.phaseBits()).put("sca_unit", settings.scaUnit().key());
  }

  private static void room(ObjectNode json, Room room, Items items) {
    put(json, "size_m", room.size());
    Optional.ofNullable(room.floor()).ifPresent(floor -> layer(json.putObject("floor"), floor));
    Optional.ofNullable(room.ceiling())
        .ifPresent(ceiling -> layer(json.putObject("ceiling"), ceiling));
    Map<String, List<Opening>> openings =
        items.openings().stream().collect(Collectors.groupingBy(Opening::wallId));
    ArrayNode walls = json.putArray("walls");
    for (Wall wall : items.walls()) {
      ObjectNode entry = item(walls.addObject(), wall);
      put(entry, "from_m", wall.line().from());
      put(entry, "to_m", wall.line().to());
      part(entry, wall);
      openings
          .getOrDefault(wall.id(), List.of())
          .forEach(opening -> opening(entry.withArrayProperty("openings").addObject(), opening));
    }
    for (Obstacle box : items.obstacles()) {
      ObjectNode entry = item(json.withArrayProperty("obstacles").addObject(), box);
      put(entry, "position_m", box.centre());
      put(entry, "size_m", box.size());
      put(entry, "azimuth_deg", box.azimuthDeg());
      part(entry, box);
    }
    FloorPlan plan = room.floorPlan();
    if (plan != null) {
      ObjectNode entry = json.putObject("floor_plan");
      put(entry, "origin_m", plan.origin());
      put(entry, "metres_per_pixel", plan.metresPerPixel());
      put(entry, "opacity", plan.opacity());
      entry.put("image_base64", plan.imageBase64());
    }
  }

  private static void opening(ObjectNode json, Opening opening) {
    item(json, opening).put("kind", opening.kind().key());
    put(json, "offset_m", opening.offsetM());
    put(json, "width_m", opening.widthM());
    put(json, "sill_m", opening.sillM());
    part(json, opening);
    if (opening.swing() != Opening.Swing.START_LEFT) {
      json.put("swing", opening.swing().key());
    }
    if (opening.open()) {
      json.put("open", true);
    }
  }

  private static void part(ObjectNode json, BuildingPart part) {
    put(json, "height_m", part.slab().heightM());
    layer(json, part.slab().layer());
    if (part.guessed()) {
      json.put("guessed", true);
    }
  }

  /** Writes a thickness and a material. */
  public static void layer(ObjectNode json, Layer layer) {
    put(json, "thickness_m", layer.thicknessM());
    if (layer.material() instanceof CustomMaterial custom) {
      put(json, "permittivity", custom.relativePermittivity());
      put(json, "conductivity_s_m", custom.conductivitySm());
    } else {
      json.put("material", ((ItuMaterial) layer.material()).key());
    }
  }

  private static boolean needsFormat3(Scenario scenario) {
    List<BuildingPart> parts = scenario.items().ofKind(BuildingPart.class);
    return scenario.radio().subbands() > 1
        || !scenario.survey().equals(Survey.NONE)
        || scenario.items().stations().size() > 1
        || scenario.optimizer().serving() != OptimizerSettings.Serving.ONE
        || scenario.items().ofKind(ArrayDevice.class).stream()
            .anyMatch(device -> !HardwareWriter.keysOfFormat3(device).isEmpty())
        || !scenario.radio().reachesShannon()
        || scenario.channelSettings().pathLoss() != null
        || scenario.optimizer().goal() == OptimizerSettings.Goal.SUM_RATE
        || scenario.items().users().stream().anyMatch(user -> user.weight() != 1)
        || scenario.items().panels().stream()
            .anyMatch(panel -> !panel.cell().measuredGhz().isEmpty())
        || parts.stream().anyMatch(BuildingPart::guessed)
        || scenario.items().openings().stream()
            .anyMatch(opening -> opening.swing() != Opening.Swing.START_LEFT)
        || Stream.concat(
                parts.stream().map(part -> part.slab().layer()),
                Stream.of(scenario.room().floor(), scenario.room().ceiling()))
            .anyMatch(layer -> layer != null && layer.material() == ItuMaterial.STUD_PARTITION);
  }

  private static boolean needsFormat2(Scenario scenario) {
    return hasTraceSettings(scenario.channelSettings())
        || scenario.items().ofKind(ArrayDevice.class).stream().anyMatch(HardwareWriter::isNeededFor)
        || !scenario.items().zones().isEmpty()
        || scenario.items().users().stream().anyMatch(user -> user.radiusM() > 0)
        || scenario.optimizer().goal() != OptimizerSettings.Goal.POWER
        || scenario.optimizer().starts() != 1
        || scenario.room().floor() != null
        || scenario.room().ceiling() != null
        || scenario.items().openings().stream().anyMatch(Opening::open)
        || scenario.items().ofKind(BuildingPart.class).stream()
            .anyMatch(part -> !FORMAT_1_MATERIALS.contains(part.slab().material()));
  }

  private static boolean hasTraceSettings(ChannelSettings settings) {
    return settings.isTraced() || !settings.tracing().equals(TraceSettings.DEFAULT);
  }

  private static void channelSettings(ObjectNode json, ChannelSettings channelSettings) {
    if (hasTraceSettings(channelSettings)) {
      TraceSettings tracing = channelSettings.tracing();
      json.put("model", channelSettings.model().key()).put("reflections", tracing.reflections());
      put(json, "scattering", tracing.scattering());
      json.put("diffraction", tracing.diffraction()).put("tail", tracing.tail());
    }
    DirectLinkSettings direct = channelSettings.direct();
    json.put("direct", direct.model().key());
    put(json, "mall_probability", direct.mallProbability());
    json.put("shadowing", direct.shadowing());
    put(json, "exponent", direct.exponent());
    put(json, "rice_direct", direct.rice());
    put(json, "rice_bs_panel", channelSettings.riceBsPanel());
    put(json, "rice_panel_user", channelSettings.ricePanelUser());
    PathLoss law = channelSettings.pathLoss();
    if (law != null) {
      ObjectNode entry = json.putObject("path_loss");
      put(entry, "at_1m_db", law.at1mDb());
      put(entry, "direct", law.direct());
      put(entry, "bs_panel", law.bsPanel());
      put(entry, "panel_user", law.panelUser());
    }
    json.put("seed", channelSettings.seed());
  }

  private static ObjectNode item(ObjectNode json, Item item) {
    return json.put("id", item.id()).put("name", item.name());
  }

  private static ObjectNode device(ObjectNode json, Device device) {
    put(item(json, device), "position_m", device.position());
    return json;
  }

  private static ObjectNode array(ObjectNode json, ArrayDevice device) {
    put(device(json, device), "azimuth_deg", device.array().azimuthDeg());
    json.put("rows", device.array().rows()).put("columns", device.array().columns());
    HardwareWriter.write(json, device);
    return json.setAll(HardwareWriter.keysOfFormat3(device));
  }

  private static void put(ObjectNode json, String key, double value) {
    json.set(key, Double.isInfinite(value) ? TextNode.valueOf("inf") : JsonText.number(value));
  }

  private static void put(ObjectNode json, String key, Vec2 value) {
    json.set(key, JsonText.numbers(value.x(), value.y()));
  }

  private static void put(ObjectNode json, String key, Vec3 value) {
    json.set(key, JsonText.numbers(value.x(), value.y(), value.z()));
  }
}
