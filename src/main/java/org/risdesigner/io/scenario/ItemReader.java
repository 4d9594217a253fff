package org.risdesigner.io.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Reads the lists of items in a scenario file. An item without an id or a name gets one from its
 * position in its list.
 */
final class ItemReader {
  private final Set<String> ids = new HashSet<>();
  private final Map<String, @Nullable Object> wallSlab =
      FieldTable.of(Slab.class).valuesOf(Wall.DEFAULT_SLAB);
  private int openings;

  /** Tells whether an object lists its base stations, even if the list is empty. */
  static boolean hasStations(JsonObject holder) {
    return holder.keys().contains("base_station") || holder.keys().contains("base_stations");
  }

  List<BaseStation> stations(JsonObject holder) {
    if (!holder.has("base_station")) {
      return each(holder.objects("base_stations", Limits.STATIONS), this::station);
    }
    if (holder.has("base_stations")) {
      throw holder.error(
          "base_stations", "stands beside base_station; list all stations under base_stations");
    }
    return List.of(station(holder.object("base_station"), 1));
  }

  List<Panel> panels(JsonObject holder) {
    return each(
        holder.objects("panels", Limits.TILES),
        (json, number) -> item(json, Panel.class, "ris-" + number, "RIS " + number, Map.of()));
  }

  List<User> users(JsonObject holder, Radio radio) {
    return each(
        holder.objects("users", Limits.USERS),
        (json, number) ->
            item(
                json,
                User.class,
                "ue-" + number,
                "UE " + number,
                Map.of("gain_dbi", radio.user().gainDbi())));
  }

  List<Zone> zones(JsonObject holder) {
    return each(
        holder.objects("zones", Limits.ZONE_USERS),
        (json, number) -> item(json, Zone.class, "zone-" + number, "Zone " + number, Map.of()));
  }

  /** Reads the walls with their doors and windows, and the obstacles. */
  List<BuildingPart> parts(JsonObject room) {
    List<BuildingPart> parts = new ArrayList<>();
    each(room.objects("walls", Limits.WALLS), this::wallWithOpenings).forEach(parts::addAll);
    Map<String, @Nullable Object> slab = FieldTable.of(Slab.class).valuesOf(Obstacle.DEFAULT_SLAB);
    parts.addAll(
        each(
            room.objects("obstacles", Limits.WALLS),
            (json, number) ->
                item(json, Obstacle.class, "obstacle-" + number, "Obstacle " + number, slab)));
    return parts;
  }

  private static <T> List<T> each(
      List<JsonObject> list, BiFunction<JsonObject, Integer, T> reader) {
    return IntStream.range(0, list.size()).mapToObj(k -> reader.apply(list.get(k), k + 1)).toList();
  }

  /** The default gain depends on the pattern, and a vendor's table has none. */
  private BaseStation station(JsonObject json, int number) {
    BaseStation station =
        item(
            json,
            BaseStation.class,
            BaseStation.DEFAULT_ID + (number == 1 ? "" : "-" + number),
            BaseStation.DEFAULT_NAME + (number == 1 ? "" : " " + number),
            Map.of());
    return station.pattern() instanceof StationPattern.Standard standard && !json.has("gain_dbi")
        ? station.withUsualAntenna(standard)
        : station.withGainDbi(json.number("gain_dbi"));
  }

  private List<BuildingPart> wallWithOpenings(JsonObject json, int number) {
    Wall wall = item(json, Wall.class, "wall-" + number, "Wall " + number, wallSlab, "openings");
    List<BuildingPart> parts = new ArrayList<>(List.of(wall));
    json.objects("openings", Limits.WALLS).forEach(entry -> parts.add(opening(entry, wall)));
    return parts;
  }

  /** The defaults depend on the kind. */
  private Opening opening(JsonObject json, Wall wall) {
    openings++;
    Opening.Kind kind = json.choice("kind", Opening.Kind.DOOR);
    Opening usual =
        kind.create(kind.key() + "-" + openings, kind.label() + " " + openings, wall.id(), 0);
    Map<String, @Nullable Object> defaults = FieldTable.of(Opening.class).valuesOf(usual);
    defaults.remove("offset_m");
    return item(json, Opening.class, usual.id(), usual.name(), defaults);
  }

  private <T extends Item> T item(
      JsonObject json,
      Class<T> type,
      String usualId,
      String usualName,
      Map<String, ? extends @Nullable Object> usual,
      String... otherKeys) {
    // The default id of an entry that was added by hand may already belong to an earlier entry.
    String freeId = usualId;
    while (ids.contains(freeId)) {
      freeId += "+";
    }
    Map<String, @Nullable Object> defaults = new HashMap<>(usual);
    defaults.put("id", freeId);
    defaults.put("name", usualName);
    T item = FieldReader.read(json, type, defaults, List.of(otherKeys));
    if (!ids.add(item.id())) {
      throw json.error(
          "id",
          "\""
              + item.id()
              + "\" is already taken by an earlier entry; give every entry its own id");
    }
    return item;
  }
}
