package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.project.Design;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Wall;

/** Writes scenario files, always in the newest format. */
public final class ScenarioWriter {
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

  /** Returns the file's content. */
  public static ObjectNode tree(Scenario scenario) {
    ObjectNode root =
        JsonText.object().put("format", ScenarioReader.FORMAT).put("name", scenario.name());
    root.setAll(tree(Design.of(scenario)));
    root.set("users", FieldWriter.node(scenario.items().users()));
    root.set("zones", FieldWriter.node(scenario.items().zones()));
    root.set("room", room(scenario.room(), scenario.items().ofKind(BuildingPart.class)));
    root.set("planning", FieldWriter.tree(scenario.planning()));
    if (!scenario.survey().equals(Survey.NONE)) {
      root.set("survey", SurveyJson.tree(scenario.survey()));
    }
    return root;
  }

  /** Returns the keys of a design. A single station stands under a key of its own. */
  static ObjectNode tree(Design design) {
    ObjectNode json = JsonText.object();
    json.set("radio", FieldWriter.tree(design.radio()));
    List<ArrayDevice> stations =
        design.devices().stream().filter(BaseStation.class::isInstance).toList();
    if (stations.size() == 1) {
      json.set("base_station", FieldWriter.tree(stations.get(0)));
    } else {
      json.set("base_stations", FieldWriter.node(stations));
    }
    json.set(
        "panels",
        FieldWriter.node(design.devices().stream().filter(Panel.class::isInstance).toList()));
    json.set("channel", FieldWriter.tree(design.channelSettings()));
    return json.set("optimizer", FieldWriter.tree(design.optimizer()));
  }

  /** Returns a room with its walls and obstacles. Doors and windows stand in their walls. */
  static ObjectNode room(Room room, List<BuildingPart> parts) {
    ObjectNode json = FieldWriter.tree(room);
    ArrayNode walls = json.putArray("walls");
    Map<String, ObjectNode> wallsById = new HashMap<>();
    for (BuildingPart part : parts) {
      ObjectNode entry = FieldWriter.tree(part);
      if (part instanceof Opening opening) {
        Objects.requireNonNull(wallsById.get(opening.wallId()))
            .withArrayProperty("openings")
            .add(entry);
      } else if (part instanceof Wall) {
        walls.add(entry);
        wallsById.put(part.id(), entry);
      } else {
        json.withArrayProperty("obstacles").add(entry);
      }
    }
    return json;
  }
}
