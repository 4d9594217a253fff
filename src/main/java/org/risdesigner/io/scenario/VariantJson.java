package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.project.Building;
import org.risdesigner.project.Design;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;

/**
 * Reads and writes the variants of a building. Each has the keys of a scenario for those parts in
 * which it differs.
 */
final class VariantJson {
  static final List<String> PARTS = List.of("room", "zones", "users");

  private VariantJson() {}

  /** Reads the list of a file's variants, by name. */
  static Map<String, Variant> readAll(JsonObject root, Scenario main) {
    Map<String, Variant> variants = new LinkedHashMap<>();
    for (JsonObject json : root.objects("variants", ProjectReader.MAX_DESIGNS)) {
      String name = json.allow("name", "room", "zones", "users").text("name");
      if (variants.put(name, parts(json, main, Design.of(main).devices()).withName(name)) != null) {
        throw json.error("name", "is already that of an earlier variant; give each its own");
      }
    }
    return variants;
  }

  /**
   * Reads the parts that an object has. A room without a size is large enough for the users and
   * these devices.
   */
  static Variant parts(JsonObject json, Scenario main, List<ArrayDevice> devices) {
    ItemReader items = new ItemReader();
    Optional<List<User>> users =
        ifListed(json, "users").map(holder -> items.users(holder, main.radio()));
    Optional<List<Zone>> zones = ifListed(json, "zones").map(items::zones);
    Vec3 size =
        ScenarioReader.enclosingSize(
            Stream.concat(devices.stream(), users.orElse(main.items().users()).stream()).toList());
    return new Variant(
        "",
        ifListed(json, "room")
            .map(holder -> holder.object("room"))
            .map(
                room ->
                    new Building(
                        ScenarioReader.room(room, size),
                        room.build(() -> new Items(items.parts(room))).ofKind(BuildingPart.class))),
        zones,
        users);
  }

  private static Optional<JsonObject> ifListed(JsonObject json, String key) {
    return Optional.of(json).filter(holder -> holder.keys().contains(key));
  }

  static ObjectNode tree(Variant variant) {
    ObjectNode json = JsonText.object().put("name", variant.name());
    variant
        .building()
        .ifPresent(own -> json.set("room", ScenarioWriter.room(own.room(), own.parts())));
    variant.zones().ifPresent(own -> json.set("zones", FieldWriter.node(own)));
    variant.users().ifPresent(own -> json.set("users", FieldWriter.node(own)));
    return json;
  }
}
