package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.planning.options.Option;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Makes the JSON Schema of a scenario file from the table of fields. The project ships it as {@code
 * docs/scenario.schema.json}.
 */
public final class ScenarioSchema {
  private final ObjectNode definitions = JsonText.object();

  private ScenarioSchema() {}

  /** Returns the schema's text. */
  public static String text() {
    return JsonText.of(new ScenarioSchema().root(), false);
  }

  private ObjectNode root() {
    ObjectNode root =
        JsonText.object()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "RIS Designer scenario, format " + ScenarioReader.FORMAT);
    root.setAll(closedObject());
    ObjectNode keys = root.withObjectProperty("properties");
    keys.set(
        "$schema", typed("string", "Where an editor finds this schema. The program ignores it."));
    keys.set(
        "format",
        typed("integer", "The version of the format.")
            .put("minimum", 1)
            .put("maximum", ScenarioReader.FORMAT));
    keys.set("name", typed("string", "The title of the charts."));
    addDesign(keys);
    addSite(keys);
    keys.set("planning", reference(PlanningSettings.class));
    ObjectNode survey = definitionOf(Survey.Calibration.class);
    survey.remove("required");
    survey
        .withObjectProperty("properties")
        .set(SurveyJson.STATIONS, listOf(reference(SurveyJson.Levels.class)));
    keys.set("survey", reference(Survey.Calibration.class));
    ObjectNode variant = named("The variant's name.");
    addSite(variant.withObjectProperty("properties"));
    keys.set("variants", listOf(variant));
    keys.set("designs", listOf(keptDesign()));
    addWhatDependsOnOtherKeys();
    return root.set("$defs", definitions);
  }

  private void addDesign(ObjectNode keys) {
    keys.set("radio", reference(Radio.class));
    keys.set("base_station", reference(BaseStation.class));
    keys.set("base_stations", listOf(reference(BaseStation.class)));
    keys.set("panels", listOf(reference(Panel.class)));
    keys.set("channel", reference(ChannelSettings.class));
    keys.set("optimizer", reference(OptimizerSettings.class));
  }

  private void addSite(ObjectNode keys) {
    keys.set("users", listOf(reference(User.class)));
    keys.set("zones", listOf(reference(Zone.class)));
    keys.set("room", reference(Room.class));
  }

  private ObjectNode keptDesign() {
    ObjectNode design = named("The design's name.");
    ObjectNode keys = design.withObjectProperty("properties");
    keys.set(
        "scenario_name", typed("string", "The title of the charts, if the design has its own."));
    keys.set(
        "variant",
        typed(
            "string",
            "The variant in which it stands, if it does not stand in the file's own building."));
    addDesign(keys);
    keys.set("option", reference(Option.class));
    keys.set("figures", reference(FiguresJson.class));
    return design;
  }

  /** Adds the lists that stand inside other objects, and the defaults that the reader works out. */
  private void addWhatDependsOnOtherKeys() {
    propertiesOf(Room.class).set("walls", listOf(reference(Wall.class)));
    propertiesOf(Room.class).set("obstacles", listOf(reference(Obstacle.class)));
    propertiesOf(Wall.class).set("openings", listOf(reference(Opening.class)));
    definitionOf(Room.class).remove("required");
    definitionOf(Opening.class).putArray("required").add("offset_m");
    FieldReader.keysOf(Slab.class)
        .forEach(key -> propertiesOf(Opening.class).withObjectProperty(key).remove("default"));
    FieldWriter.tree(Obstacle.DEFAULT_SLAB)
        .properties()
        .forEach(
            usual ->
                propertiesOf(Obstacle.class)
                    .withObjectProperty(usual.getKey())
                    .set("default", usual.getValue()));
  }

  private ObjectNode reference(Class<?> type) {
    definitionOf(type);
    return JsonText.object().put("$ref", "#/$defs/" + type.getSimpleName());
  }

  private ObjectNode propertiesOf(Class<?> type) {
    return definitionOf(type).withObjectProperty("properties");
  }

  private ObjectNode definitionOf(Class<?> type) {
    if (definitions.get(type.getSimpleName()) instanceof ObjectNode known) {
      return known;
    }
    ObjectNode definition = closedObject();
    definitions.set(type.getSimpleName(), definition);
    for (FieldSpec field : FieldTable.of(type).fields()) {
      add(field, definition);
      boolean numbered = Item.class.isAssignableFrom(type) && field.type() == String.class;
      if (!field.optional()
          && field.defaultValue().isEmpty()
          && !numbered
          && field.type() != UserTarget.class) {
        definition.withArrayProperty("required").add(field.key());
      }
    }
    return definition;
  }

  /** Adds a field, with the other keys in which it may be spelt. */
  private void add(FieldSpec field, ObjectNode definition) {
    ObjectNode keys = definition.withObjectProperty("properties");
    if (field.type() == UserTarget.class) {
      for (UserTarget.Unit unit : UserTarget.Unit.values()) {
        add(unit.field(), definition);
        definition.withArrayProperty("oneOf").addObject().putArray("required").add(unit.key());
      }
      return;
    }
    ObjectNode schema =
        schemaOf(field, field.type())
            .put(
                "description",
                field.about().help()
                    + (field.about().unit().isEmpty() ? "" : " [" + field.about().unit() + "]"));
    field
        .defaultValue()
        .filter(value -> field.type() != List.class)
        .ifPresent(
            value ->
                schema.set(
                    "default",
                    FieldWriter.node(
                        value instanceof CellResponse response ? response.kind() : value)));
    keys.set(field.key(), schema);
    if (field.type() == Material.class) {
      FieldTable.of(CustomMaterial.class).fields().forEach(constant -> add(constant, definition));
      add(FieldTable.of(StatedLoss.class).field("loss_db"), definition);
    } else if (field.type() == CellResponse.class) {
      FieldTable.of(CellResponse.Varactor.class)
          .fields()
          .forEach(parameter -> add(parameter, definition));
      keys.set(StatesJson.KEY, listOf(state()));
    }
  }

  private ObjectNode schemaOf(FieldSpec field, Class<?> type) {
    List<? extends KeyedChoice> choices = Methods.choicesOf(field);
    if (type == List.class) {
      return listOf(schemaOf(field, field.entryType()));
    }
    if (!choices.isEmpty()) {
      ObjectNode names = JsonText.object().set("enum", FieldWriter.node(choices));
      return type == StationPattern.class
          ? either(names, reference(PatternTable.Cuts.class))
          : names;
    }
    if (Number.class.isAssignableFrom(type)) {
      ObjectNode number = number(field, type == Double.class ? "number" : "integer");
      return field.about().mayBeInfinite()
          ? either(number, JsonText.object().put("const", "inf"))
          : number;
    }
    if (type == Vec2.class || type == Vec3.class) {
      int count = type.getRecordComponents().length;
      return listOf(number(field, "number")).put("minItems", count).put("maxItems", count);
    }
    if (type == double[].class) {
      return listOf(number(field, "number"));
    }
    return type.isRecord()
        ? reference(type)
        : JsonText.object().put("type", type == Boolean.class ? "boolean" : "string");
  }

  /** A state that lists its frequencies has a list in place of each number. */
  private static ObjectNode state() {
    ObjectNode state = closedObject();
    ObjectNode keys = state.withObjectProperty("properties");
    keys.set(
        "ghz",
        listOf(typed("number", "A frequency at which the state was measured. They must rise.")));
    for (FieldSpec field : FieldTable.of(CellResponse.State.class).fields()) {
      keys.set(
          field.key(),
          either(number(field, "number"), listOf(number(field, "number")))
              .put("description", field.about().help()));
    }
    return state;
  }

  private static ObjectNode number(FieldSpec field, String type) {
    ObjectNode number = JsonText.object().put("type", type);
    if (Double.isFinite(field.min())) {
      number.set("minimum", JsonText.number(field.min()));
    }
    if (Double.isFinite(field.max())) {
      number.set("maximum", JsonText.number(field.max()));
    }
    return number;
  }

  private static ObjectNode named(String help) {
    ObjectNode object = closedObject();
    object.withObjectProperty("properties").set("name", typed("string", help));
    object.putArray("required").add("name");
    return object;
  }

  private static ObjectNode closedObject() {
    return JsonText.object().put("type", "object").put("additionalProperties", false);
  }

  private static ObjectNode typed(String type, String help) {
    return JsonText.object().put("type", type).put("description", help);
  }

  private static ObjectNode listOf(ObjectNode entry) {
    return JsonText.object().put("type", "array").set("items", entry);
  }

  private static ObjectNode either(ObjectNode one, ObjectNode other) {
    return JsonText.object().set("anyOf", JsonText.numbers().add(one).add(other));
  }
}
