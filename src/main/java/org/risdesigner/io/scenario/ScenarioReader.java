package org.risdesigner.io.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/** Reads scenario files. Omitted keys take their defaults. */
public final class ScenarioReader {
  /**
   * The format that is written. All formats spell a scenario alike; {@link DesignMigration} and
   * {@link RadioReader} treat what the older ones did otherwise.
   */
  public static final int FORMAT = 4;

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
        "planning",
        "survey",
        "designs",
        "variants",
        "$schema");
    Radio radio = RadioReader.read(root.object("radio"), root);
    ItemReader reader = new ItemReader();
    List<Item> items =
        Stream.of(
                reader.stations(root),
                reader.panels(root),
                reader.users(root, radio),
                reader.zones(root),
                reader.parts(root.object("room")))
            .<Item>flatMap(List::stream)
            .toList();
    Room room = room(root.object("room"), enclosingSize(items));
    ChannelSettings channelSettings = channelSettings(root.object("channel"), items);
    OptimizerSettings optimizer =
        FieldReader.read(root.object("optimizer"), OptimizerSettings.class);
    return root.build(
        () ->
            new Scenario(
                    root.text("name", Scenario.EMPTY.name()),
                    radio,
                    room,
                    new Items(items),
                    channelSettings,
                    optimizer,
                    FieldReader.read(root.object("planning"), PlanningSettings.class),
                    SurveyJson.read(root.object("survey")))
                .withSurveyedStations());
  }

  /** Walls are traced, unless the file names the other model or one of its settings. */
  private static ChannelSettings channelSettings(JsonObject json, List<Item> items) {
    ChannelSettings settings = FieldReader.read(json, ChannelSettings.class);
    List<String> neutral =
        Stream.concat(Stream.of("seed"), FieldReader.keysOf(TraceSettings.class)).toList();
    return items.stream().anyMatch(Wall.class::isInstance) && neutral.containsAll(json.keys())
        ? settings.withModel(ChannelSettings.Model.TRACED)
        : settings;
  }

  /** Reads a room without its walls and obstacles. */
  static Room room(JsonObject json, Vec3 usualSize) {
    Room room =
        FieldReader.read(
            json, Room.class, Map.of("size_m", usualSize), List.of("walls", "obstacles"));
    FloorPlan plan = room.floorPlan();
    if (plan != null) {
      json.object("floor_plan").build(() -> FloorPlanImage.sizeOf(plan));
    }
    return room;
  }

  /** Returns the size of a room that gives none. */
  static Vec3 enclosingSize(List<? extends Item> items) {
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
}
