package org.risdesigner.io.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.PathLoss;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;

/** Reads scenario files. Omitted keys take their defaults. */
public final class ScenarioReader {
  /** The newest format. Each format only adds keys, so one reader serves all. */
  public static final int FORMAT = 3;

  private ScenarioReader() {}

  /** Reads a file that the program wrote itself, and that therefore needs no notes. */
  public static Scenario read(Path file) {
    return read(file, note -> {});
  }

  /** Reads a file. {@code notes} receives a sentence for each assumption that was made. */
  public static Scenario read(Path file, Consumer<String> notes) {
    return read(file.toString(), FileAccess.read(file, Limits.SCENARIO_BYTES), notes);
  }

  /** Reads bytes that the program wrote itself; error messages call them {@code name}. */
  public static Scenario read(String name, byte[] bytes) {
    return read(name, bytes, note -> {});
  }

  public static Scenario read(String name, byte[] bytes, Consumer<String> notes) {
    return JsonSource.read(name, bytes, notes, ScenarioReader::read);
  }

  public static Scenario read(JsonObject root) {

    root.requireFormat(FORMAT);
    if (root.has("scenario")) {
      throw root.error(
          "scenario",
          "makes this a study. Run it with the command study, or open it in the window under Study,"
              + " Monte Carlo");
    }
    root.allow(
        "format",
        "name",
        "radio",
        "room",
        "base_station",
        "base_stations",
        "panels",
        "users",
        "zones",
        "channel",
        "optimizer",
        "survey",
        "designs");
    return read(root.text("name", Scenario.EMPTY.name()), key -> root);
  }

  /** Reads a scenario whose top-level keys may stand in different objects. */
  static Scenario read(String name, Function<String, JsonObject> holderOf) {
    Function<String, JsonObject> part = key -> holderOf.apply(key).object(key);
    Radio radio = radio(part.apply("radio"));
    List<Item> items = ItemReader.read(holderOf);
    Room room = room(part.apply("room"), items);
    ChannelSettings channelSettings = channelSettings(part.apply("channel"));
    OptimizerSettings optimizer = optimizer(part.apply("optimizer"), OptimizerSettings.DEFAULT);
    return holderOf
        .apply("name")
        .build(
            () ->
                new Scenario(
                    name,
                    radio,
                    room,
                    new Items(items),
                    channelSettings,
                    optimizer,
                    survey(part.apply("survey"))));
  }

  private static Survey survey(JsonObject json) {
    json.allow("stations", "held_out_rms_db", "building_checksum");
    List<Survey.Reading> readings = new ArrayList<>();
    for (JsonObject station : json.objects("stations", Survey.MAX_READINGS)) {
      List<Double> levels =
          station.allow("id", "x_m", "y_m", "z_m", "dbm").numbersOrInfinity("dbm");
      double[] x = station.numbers("x_m", levels.size());
      double[] y = station.numbers("y_m", levels.size());
      double[] z = station.numbers("z_m", levels.size());
      IntStream.range(0, x.length)
          .forEach(
              k ->
                  readings.add(
                      station.build(
                          () ->
                              new Survey.Reading(
                                  station.text("id"), new Vec3(x[k], y[k], z[k]), levels.get(k)))));
    }
    return json.build(
        () ->
            new Survey(
                readings,
                json.has("held_out_rms_db")
                    ? new Survey.Calibration(
                        json.number("held_out_rms_db"),
                        (int) json.longInteger("building_checksum", 0))
                    : null));
  }

  private static Radio radio(JsonObject json) {
    json.allow(
        "carrier_ghz", "bandwidth_hz", "noise_figure_db", "subbands", "efficiency", "max_sinr_db");
    Radio defaults = Radio.DEFAULT;
    return json.build(
        () ->
            new Radio(
                json.number("carrier_ghz", defaults.carrierGhz()),
                json.number("bandwidth_hz", defaults.bandwidthHz()),
                json.number("noise_figure_db", defaults.noiseFigureDb()),
                json.integer("subbands", defaults.subbands()),
                json.number("efficiency", defaults.efficiency()),
                json.numberOrInfinity("max_sinr_db", defaults.maxSinrDb())));
  }

  private static Room room(JsonObject json, List<Item> items) {
    json.allow("size_m", "walls", "obstacles", "floor_plan", "floor", "ceiling");
    Vec3 size = json.has("size_m") ? json.vec3("size_m") : enclosingSize(items);
    FloorPlan plan = json.has("floor_plan") ? floorPlan(json.object("floor_plan")) : null;
    return json.build(() -> new Room(size, plan, layer(json, "floor"), layer(json, "ceiling")));
  }

  private static @Nullable Layer layer(JsonObject room, String key) {
    if (!room.has(key)) {
      return null;
    }
    JsonObject json =
        room.object(key).allow("material", "thickness_m", "permittivity", "conductivity_s_m");
    return json.build(() -> ItemReader.layer(json, Layer.CONCRETE));
  }

  private static Vec3 enclosingSize(List<Item> items) {
    Vec3 size = Room.DEFAULT.size();
    for (Item item : items) {
      if (item instanceof Device device) {
        Vec3 at = device.position();
        size =
            new Vec3(
                Math.max(size.x(), at.x()), Math.max(size.y(), at.y()), Math.max(size.z(), at.z()));
      }
    }
    return size;
  }

  private static FloorPlan floorPlan(JsonObject json) {
    json.allow("origin_m", "metres_per_pixel", "opacity", "image_base64");
    return json.build(
        () -> {
          FloorPlan plan =
              new FloorPlan(
                  json.text("image_base64"),
                  json.vec2("origin_m"),
                  json.number("metres_per_pixel"),
                  json.number("opacity", 0.5));
          FloorPlanImage.sizeOf(plan);
          return plan;
        });
  }

  private static ChannelSettings channelSettings(JsonObject json) {
    json.allow(
        "model",
        "reflections",
        "scattering",
        "diffraction",
        "tail",
        "direct",
        "mall_probability",
        "shadowing",
        "exponent",
        "rice_direct",
        "rice_bs_panel",
        "rice_panel_user",
        "path_loss",
        "seed");
    PathLoss pathLoss = json.has("path_loss") ? pathLoss(json.object("path_loss")) : null;
    ChannelSettings defaults = ChannelSettings.DEFAULT;
    DirectLinkSettings direct = defaults.direct();
    TraceSettings tracing = defaults.tracing();
    return json.build(
        () ->
            new ChannelSettings(
                json.choice("model", defaults.model()),
                new TraceSettings(
                    json.integer("reflections", tracing.reflections()),
                    json.number("scattering", tracing.scattering()),
                    json.flag("diffraction", tracing.diffraction()),
                    json.flag("tail", tracing.tail())),
                new DirectLinkSettings(
                    json.choice("direct", direct.model()),
                    json.number("mall_probability", direct.mallProbability()),
                    json.flag("shadowing", direct.shadowing()),
                    json.number("exponent", direct.exponent()),
                    json.numberOrInfinity("rice_direct", direct.rice())),
                json.numberOrInfinity("rice_bs_panel", defaults.riceBsPanel()),
                json.numberOrInfinity("rice_panel_user", defaults.ricePanelUser()),
                json.longInteger("seed", defaults.seed()),
                pathLoss));
  }

  private static PathLoss pathLoss(JsonObject json) {
    json.allow("at_1m_db", "direct", "bs_panel", "panel_user");
    PathLoss defaults = PathLoss.DEFAULT;
    return json.build(
        () ->
            new PathLoss(
                json.number("at_1m_db", defaults.at1mDb()),
                json.number("direct", defaults.direct()),
                json.number("bs_panel", defaults.bsPanel()),
                json.number("panel_user", defaults.panelUser())));
  }

  public static OptimizerSettings optimizer(JsonObject json, OptimizerSettings defaults) {
    json.allow(
        "method",
        "iterations",
        "tolerance",
        "dual",
        "projection",
        "tiles",
        "power_budget_dbm",
        "phase_bits",
        "sca_unit",
        "goal",
        "starts",
        "serving");

    return json.build(
        () ->
            new OptimizerSettings(
                json.choice("method", defaults.method()),
                json.integer("iterations", defaults.iterations()),
                json.number("tolerance", defaults.tolerance()),
                json.choice("dual", defaults.dual()),
                json.flag("projection", defaults.projection()),
                json.integer("tiles", defaults.tiles()),
                json.number("power_budget_dbm", defaults.powerBudgetDbm()),
                json.integer("phase_bits", defaults.phaseBits()),
                json.choice("sca_unit", defaults.scaUnit()),
                json.choice("goal", defaults.goal()),
                json.integer("starts", defaults.starts()),
                json.choice("serving", defaults.serving())));
  }
}
