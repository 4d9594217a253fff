package org.risdesigner.io.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Collects the items of a scenario file. An item without an id gets one from its position in its
 * list.
 */
final class ItemReader {
  private final List<Item> items = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private int openings;

  private ItemReader() {}

  /** Reads the devices, and then the building. */
  static List<Item> read(Function<String, JsonObject> holderOf) {
    ItemReader reader = new ItemReader();
    JsonObject root = holderOf.apply("base_station");
    if (root.has("base_station")) {
      if (root.has("base_stations")) {
        throw root.error(
            "base_stations", "stands beside base_station; list all stations under base_stations");
      }
      reader.add(root.object("base_station"), json -> baseStation(json, 1));
    }
    reader.addEach(root.objects("base_stations", Limits.STATIONS), ItemReader::baseStation);
    reader.addEach(holderOf.apply("panels").objects("panels", Limits.TILES), ItemReader::panel);
    reader.addEach(holderOf.apply("users").objects("users", Limits.USERS), ItemReader::user);
    reader.addEach(holderOf.apply("zones").objects("zones", Limits.USERS), ItemReader::zone);
    reader.addWalls(holderOf.apply("room").object("room").objects("walls", Limits.WALLS));
    reader.addEach(
        holderOf.apply("room").object("room").objects("obstacles", Limits.WALLS),
        ItemReader::obstacle);
    return reader.items;
  }

  private void addWalls(List<JsonObject> walls) {
    for (int i = 0; i < walls.size(); i++) {
      int number = i + 1;
      Item wall = add(walls.get(i), entry -> wall(entry, number));
      for (JsonObject opening : walls.get(i).objects("openings", Limits.WALLS)) {
        openings++;
        add(opening, entry -> opening(entry, openings, wall.id()));
      }
    }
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
    // The default id of an entry that was added by hand may already belong to an earlier entry.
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

  private static BaseStation baseStation(JsonObject json, int number) {
    json.allow(
        "id",
        "name",
        "position_m",
        "azimuth_deg",
        "rows",
        "columns",
        "gain_dbi",
        "tilt_deg",
        "spacing_m",
        "pattern",
        "power_budget_dbm",
        "consumption",
        "price");
    StationPattern pattern = HardwareReader.pattern(json);
    return new BaseStation(
        BaseStation.DEFAULT_ID + (number == 1 ? "" : "-" + number),
        BaseStation.DEFAULT_NAME + (number == 1 ? "" : " " + number),
        array(json),
        pattern instanceof StationPattern.Standard standard
            ? json.number("gain_dbi", standard.usualGainDbi())
            : json.number("gain_dbi"),
        pattern,
        numberOrNull(json, "power_budget_dbm"),
        json.has("consumption") ? HardwareReader.ofStation(json.object("consumption")) : null,
        numberOrNull(json, "price"));
  }

  private static Panel panel(JsonObject json, int number) {
    json.allow(
        "id",
        "name",
        "position_m",
        "azimuth_deg",
        "rows",
        "columns",
        "tiles",
        "pattern_exponent",
        "tilt_deg",
        "spacing_m",
        "cell",
        "phase_bits",
        "mode",
        "amplifier",
        "consumption",
        "price");
    return new Panel(
        "ris-" + number,
        "RIS " + number,
        array(json),
        json.integer("tiles", 1),
        json.number("pattern_exponent", Panel.DEFAULT_PATTERN_EXPONENT),
        HardwareReader.cell(json.object("cell")),
        json.has("phase_bits") ? json.integer("phase_bits") : null,
        json.choice("mode", Panel.Mode.REFLECT),
        json.has("amplifier") ? HardwareReader.amplifier(json.object("amplifier")) : null,
        json.has("consumption") ? HardwareReader.ofPanel(json.object("consumption")) : null,
        numberOrNull(json, "price"));
  }

  private static @Nullable Double numberOrNull(JsonObject json, String key) {
    return json.has(key) ? json.number(key) : null;
  }

  private static PlanarArray array(JsonObject json) {
    return new PlanarArray(
        json.vec3("position_m"),
        json.number("azimuth_deg"),
        json.number("tilt_deg", 0),
        json.integer("rows"),
        json.integer("columns"),
        json.has("spacing_m") ? json.vec2("spacing_m") : null);
  }

  private static User user(JsonObject json, int number) {
    json.allow(
        "id",
        "name",
        "position_m",
        "sinr_db",
        "rate_bps_hz",
        "rate_bps",
        "gain_dbi",
        "radius_m",
        "weight");
    return new User(
        "ue-" + number,
        "UE " + number,
        json.vec3("position_m"),
        target(json),
        json.number("gain_dbi", User.DEFAULT_GAIN_DBI),
        json.number("radius_m", 0),
        json.number("weight", 1));
  }

  private static Zone zone(JsonObject json, int number) {
    json.allow(
        "id", "name", "polygon_m", "height_m", "users", "sinr_db", "rate_bps_hz", "rate_bps");
    return new Zone(
        "zone-" + number,
        "Zone " + number,
        json.points("polygon_m"),
        json.number("height_m", 1),
        json.integer("users", 1),
        target(json));
  }

  private static UserTarget target(JsonObject json) {
    List<UserTarget.Unit> given =
        Arrays.stream(UserTarget.Unit.values()).filter(unit -> json.has(unit.key())).toList();
    if (given.isEmpty()) {
      throw json.error(
          "sinr_db", "is missing; give the target as sinr_db, rate_bps_hz or rate_bps");
    }
    if (given.size() > 1) {
      throw json.error(
          given.get(1).key(), "is a second target beside " + given.get(0).key() + "; keep one");
    }
    return new UserTarget(given.get(0), json.number(given.get(0).key()));
  }

  private static Wall wall(JsonObject json, int number) {
    json.allow(
        "id",
        "name",
        "from_m",
        "to_m",
        "height_m",
        "thickness_m",
        "material",
        "permittivity",
        "conductivity_s_m",
        "guessed",
        "openings");
    return new Wall(
        "wall-" + number,
        "Wall " + number,
        new Segment(json.vec2("from_m"), json.vec2("to_m")),
        slab(json, Wall.DEFAULT_SLAB),
        json.flag("guessed", false));
  }

  private static Opening opening(JsonObject json, int number, String wallId) {
    json.allow(
        "id",
        "name",
        "kind",
        "open",
        "swing",
        "guessed",
        "offset_m",
        "width_m",
        "sill_m",
        "height_m",
        "thickness_m",
        "material",
        "permittivity",
        "conductivity_s_m");
    Opening.Kind kind = json.choice("kind", Opening.Kind.DOOR);
    Opening defaults =
        kind.create(
            kind.key() + "-" + number,
            kind.label() + " " + number,
            wallId,
            json.number("offset_m"));
    return defaults
        .withWidthM(json.number("width_m", defaults.widthM()))
        .withSillM(json.number("sill_m", defaults.sillM()))
        .withSlab(slab(json, defaults.slab()))
        .withOpen(json.flag("open", false))
        .withSwing(json.choice("swing", defaults.swing()))
        .withGuessed(json.flag("guessed", false));
  }

  private static Obstacle obstacle(JsonObject json, int number) {
    json.allow(
        "id",
        "name",
        "position_m",
        "size_m",
        "guessed",
        "azimuth_deg",
        "height_m",
        "thickness_m",
        "material",
        "permittivity",
        "conductivity_s_m");
    return new Obstacle(
        "obstacle-" + number,
        "Obstacle " + number,
        json.vec2("position_m"),
        json.vec2("size_m"),
        json.number("azimuth_deg", 0),
        slab(json, Obstacle.DEFAULT_SLAB),
        json.flag("guessed", false));
  }

  private static Slab slab(JsonObject json, Slab defaults) {
    return defaults
        .withLayer(layer(json, defaults.layer()))
        .withHeightM(json.number("height_m", defaults.heightM()));
  }

  /** Reads a thickness, and either the name of a material or its two constants. */
  static Layer layer(JsonObject json, Layer defaults) {
    boolean custom = json.has("permittivity") || json.has("conductivity_s_m");
    if (custom && json.has("material")) {
      throw json.error(
          "material",
          "stands beside permittivity or conductivity_s_m; keep either the name or the two"
              + " constants");
    }
    Material material = defaults.material();
    if (custom) {
      material = new CustomMaterial(json.number("permittivity"), json.number("conductivity_s_m"));
    } else if (json.has("material")) {
      material =
          KeyedChoice.parse(
              "material",
              json.text("material").strip().replaceAll("[ _]", "-"),
              List.of(ItuMaterial.values()));
    }
    return new Layer(material, json.number("thickness_m", defaults.thicknessM()));
  }
}
