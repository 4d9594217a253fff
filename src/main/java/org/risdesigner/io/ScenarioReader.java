package org.risdesigner.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLink;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Propagation;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Target;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Reads scenario files. Omitted keys take their defaults; an item without an id gets one from its
 * place in its list.
 */
public final class ScenarioReader {
  /** The newest format that this program reads, and the one it writes. */
  public static final int FORMAT = 1;

  private final List<Item> items = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private int openings;

  private ScenarioReader() {}

  /** Reads a file. */
  public static Scenario read(Path file) {
    return read(file.toString(), FileAccess.read(file, Limits.SCENARIO_BYTES));
  }

  /** Reads a file's bytes; {@code name} stands for it in errors. */
  public static Scenario read(String name, byte[] bytes) {
    return read(new JsonSource(name, bytes).root());
  }

  static Scenario read(JsonObject root) {
    return new ScenarioReader().scenario(root);
  }

  private Scenario scenario(JsonObject root) {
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
        "panels",
        "users",
        "channel",
        "optimizer");
    Radio radio = radio(root.object("radio"));
    if (root.has("base_station")) {
      add(root.object("base_station"), ScenarioReader::baseStation);
    }
    addEach(root.objects("panels", Limits.TILES), ScenarioReader::panel);
    addEach(root.objects("users", Limits.USERS), ScenarioReader::user);
    Room room = room(root.object("room"));
    Propagation propagation = propagation(root.object("channel"));
    OptimizerSettings optimizer = optimizer(root.object("optimizer"), OptimizerSettings.DEFAULT);
    return root.build(
        () ->
            new Scenario(
                root.text("name", Scenario.EMPTY.name()),
                radio,
                room,
                new Items(items),
                propagation,
                optimizer));
  }

  private void addEach(List<JsonObject> list, BiFunction<JsonObject, Integer, Item> reader) {
    for (int i = 0; i < list.size(); i++) {
      int number = i + 1;
      add(list.get(i), json -> reader.apply(json, number));
    }
  }

  private Item add(JsonObject json, Function<JsonObject, Item> reader) {
    Item read = json.build(() -> reader.apply(json));
    String id = json.text("id", read.id());
    // An entry added by hand may stand where a saved id already counts.
    while (!json.has("id") && ids.contains(id)) {
      id += "+";
    }
    if (!ids.add(id)) {
      throw json.error(
          "id", "\"" + id + "\" is already taken by an earlier entry; give every entry its own id");
    }
    String unique = id;
    Item item = json.build(() -> read.withIdentity(unique, json.text("name", read.name())));
    items.add(item);
    return item;
  }

  private static Radio radio(JsonObject json) {
    json.allow("carrier_ghz", "bandwidth_hz", "noise_figure_db");
    Radio usual = Radio.DEFAULT;
    return json.build(
        () ->
            new Radio(
                json.number("carrier_ghz", usual.carrierGhz()),
                json.number("bandwidth_hz", usual.bandwidthHz()),
                json.number("noise_figure_db", usual.noiseFigureDb())));
  }

  private static BaseStation baseStation(JsonObject json) {
    json.allow("id", "name", "position_m", "azimuth_deg", "rows", "columns", "gain_dbi");
    return new BaseStation(
        BaseStation.DEFAULT_ID,
        BaseStation.DEFAULT_NAME,
        array(json),
        json.number("gain_dbi", BaseStation.DEFAULT_GAIN_DBI));
  }

  private static Panel panel(JsonObject json, int number) {
    json.allow(
        "id", "name", "position_m", "azimuth_deg", "rows", "columns", "tiles", "pattern_exponent");
    return new Panel(
        "ris-" + number,
        "RIS " + number,
        array(json),
        json.integer("tiles", 1),
        json.number("pattern_exponent", Panel.DEFAULT_PATTERN_EXPONENT));
  }

  private static PlanarArray array(JsonObject json) {
    return new PlanarArray(
        json.vec3("position_m"),
        json.number("azimuth_deg"),
        json.integer("rows"),
        json.integer("columns"));
  }

  private static User user(JsonObject json, int number) {
    json.allow("id", "name", "position_m", "sinr_db", "rate_bps_hz", "rate_bps", "gain_dbi");
    List<Target.Unit> given =
        Arrays.stream(Target.Unit.values()).filter(unit -> json.has(unit.key())).toList();
    if (given.isEmpty()) {
      throw json.error(
          "sinr_db", "is missing; give the target as sinr_db, rate_bps_hz or rate_bps");
    }
    if (given.size() > 1) {
      throw json.error(
          given.get(1).key(), "is a second target beside " + given.get(0).key() + "; keep one");
    }
    Target target = new Target(given.get(0), json.number(given.get(0).key()));
    return new User(
        "ue-" + number,
        "UE " + number,
        json.vec3("position_m"),
        target,
        json.number("gain_dbi", User.DEFAULT_GAIN_DBI));
  }

  private Room room(JsonObject json) {
    json.allow("size_m", "walls", "obstacles", "floor_plan");
    Vec3 size = json.has("size_m") ? json.vec3("size_m") : enclosingSize();
    List<JsonObject> walls = json.objects("walls", Limits.WALLS);
    for (int i = 0; i < walls.size(); i++) {
      int number = i + 1;
      Item wall = add(walls.get(i), entry -> wall(entry, number));
      for (JsonObject opening : walls.get(i).objects("openings", Limits.WALLS)) {
        openings++;
        add(opening, entry -> opening(entry, openings, wall.id()));
      }
    }
    addEach(json.objects("obstacles", Limits.WALLS), ScenarioReader::obstacle);
    FloorPlan plan = json.has("floor_plan") ? floorPlan(json.object("floor_plan")) : null;
    return json.build(() -> new Room(size, plan));
  }

  private Vec3 enclosingSize() {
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

  private static Wall wall(JsonObject json, int number) {
    json.allow("id", "name", "from_m", "to_m", "height_m", "thickness_m", "material", "openings");
    return new Wall(
        "wall-" + number,
        "Wall " + number,
        new Segment(json.vec2("from_m"), json.vec2("to_m")),
        slab(json, Wall.DEFAULT_SLAB));
  }

  private static Opening opening(JsonObject json, int number, String wallId) {
    json.allow(
        "id",
        "name",
        "kind",
        "offset_m",
        "width_m",
        "sill_m",
        "height_m",
        "thickness_m",
        "material");
    Opening.Kind kind = json.choice("kind", Opening.Kind.DOOR);
    Opening usual =
        kind.create(
            kind.key() + "-" + number,
            kind.label() + " " + number,
            wallId,
            json.number("offset_m"));
    return usual
        .withWidthM(json.number("width_m", usual.widthM()))
        .withSillM(json.number("sill_m", usual.sillM()))
        .withSlab(slab(json, usual.slab()));
  }

  private static Obstacle obstacle(JsonObject json, int number) {
    json.allow(
        "id", "name", "position_m", "size_m", "azimuth_deg", "height_m", "thickness_m", "material");
    return new Obstacle(
        "obstacle-" + number,
        "Obstacle " + number,
        json.vec2("position_m"),
        json.vec2("size_m"),
        json.number("azimuth_deg", 0),
        slab(json, Obstacle.DEFAULT_SLAB));
  }

  private static Slab slab(JsonObject json, Slab usual) {
    return new Slab(
        json.choice("material", usual.material()),
        json.number("thickness_m", usual.thicknessM()),
        json.number("height_m", usual.heightM()));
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

  private static Propagation propagation(JsonObject json) {
    json.allow(
        "direct",
        "mall_probability",
        "shadowing",
        "exponent",
        "rice_direct",
        "rice_bs_panel",
        "rice_panel_user",
        "seed");
    Propagation usual = Propagation.DEFAULT;
    DirectLink direct = usual.direct();
    return json.build(
        () ->
            new Propagation(
                new DirectLink(
                    json.choice("direct", direct.model()),
                    json.number("mall_probability", direct.mallProbability()),
                    json.flag("shadowing", direct.shadowing()),
                    json.number("exponent", direct.exponent()),
                    json.numberOrInfinity("rice_direct", direct.rice())),
                json.numberOrInfinity("rice_bs_panel", usual.riceBsPanel()),
                json.numberOrInfinity("rice_panel_user", usual.ricePanelUser()),
                json.longInteger("seed", usual.seed())));
  }

  static OptimizerSettings optimizer(JsonObject json, OptimizerSettings usual) {
    json.allow(
        "method",
        "iterations",
        "tolerance",
        "dual",
        "projection",
        "tiles",
        "power_budget_dbm",
        "phase_bits",
        "sca_unit");

    return json.build(
        () ->
            new OptimizerSettings(
                json.choice("method", usual.method()),
                json.integer("iterations", usual.iterations()),
                json.number("tolerance", usual.tolerance()),
                json.choice("dual", usual.dual()),
                json.flag("projection", usual.projection()),
                json.integer("tiles", usual.tiles()),
                json.number("power_budget_dbm", usual.powerBudgetDbm()),
                json.integer("phase_bits", usual.phaseBits()),
                json.choice("sca_unit", usual.scaUnit())));
  }
}
