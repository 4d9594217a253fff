package org.risdesigner.io.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Reads records from JSON, as their {@link FieldTable}s describe them. */
public final class FieldReader {
  /** No list in a file is longer than a survey. The records have their own, lower limits. */
  private static final int MAX_ENTRIES = Survey.MAX_READINGS;

  private static final List<String> TARGET_KEYS =
      Stream.of(UserTarget.Unit.values()).map(UserTarget.Unit::key).toList();
  private static final List<String> MATERIAL_KEYS =
      Stream.of(Stream.of("material"), keysOf(CustomMaterial.class), keysOf(StatedLoss.class))
          .flatMap(keys -> keys)
          .toList();

  private FieldReader() {}

  /** Reads a record whose omitted keys take their defaults. */
  static <R> R read(JsonObject json, Class<R> type) {
    return read(json, type, Map.of(), List.of());
  }

  /** Reads a record whose omitted keys keep their values in another. */
  public static <R> R read(JsonObject json, Class<R> type, R defaults) {
    return read(json, type, FieldTable.of(type).valuesOf(defaults), List.of());
  }

  /**
   * Reads a record.
   *
   * @param defaults values that take the place of the table's defaults
   * @param otherKeys the keys that may also stand in the object, and that the caller reads
   */
  static <R> R read(
      JsonObject json,
      Class<R> type,
      Map<String, ? extends @Nullable Object> defaults,
      List<String> otherKeys) {
    FieldTable<R> table = FieldTable.of(type);
    List<String> known = new ArrayList<>();
    table.fields().forEach(field -> known.addAll(keysOf(field, json)));
    known.addAll(otherKeys);
    json.allow(known.toArray(String[]::new));
    return json.build(() -> values(json, table, defaults));
  }

  private static <R> R values(
      JsonObject json, FieldTable<R> table, Map<String, ? extends @Nullable Object> defaults) {
    Map<String, @Nullable Object> values = new HashMap<>(defaults);
    for (FieldSpec field : table.fields()) {
      values.put(
          field.key(),
          isGiven(field, json)
              ? value(field, json)
              : fallback(field, json, defaults.get(field.key())));
    }
    return table.from(values);
  }

  /** Returns the keys of a record's fields. */
  static Stream<String> keysOf(Class<?> type) {
    return FieldTable.of(type).fields().stream().map(FieldSpec::key);
  }

  /** A material, a target and a cell's response are each spelt in one of several ways. */
  private static List<String> keysOf(FieldSpec field, JsonObject json) {
    if (field.type() == UserTarget.class) {
      return TARGET_KEYS;
    }
    if (field.type() == Material.class) {
      return MATERIAL_KEYS;
    }
    if (field.type() != CellResponse.class) {
      return List.of(field.key());
    }
    return switch (kindOf(json)) {
      case IDEAL -> List.of(field.key());
      case VARACTOR ->
          Stream.concat(Stream.of(field.key()), keysOf(CellResponse.Varactor.class)).toList();
      case STATES -> List.of(field.key(), StatesJson.KEY);
    };
  }

  private static boolean isGiven(FieldSpec field, JsonObject json) {
    for (String key : keysOf(field, json)) {
      if (json.has(key)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Object fallback(
      FieldSpec field, JsonObject json, @Nullable Object preferred) {
    // Reading a required value that is missing says what was expected.
    return preferred != null || field.optional()
        ? preferred
        : field.defaultValue().orElseGet(() -> value(field, json));
  }

  private static Object value(FieldSpec field, JsonObject json) {
    String key = field.key();
    Class<?> type = field.type();
    if (type == Double.class) {
      return field.about().mayBeInfinite() ? json.numberOrInfinity(key) : json.number(key);
    }
    if (type == Integer.class) {
      return json.integer(key);
    }
    if (type == Long.class) {
      return json.longInteger(key, 0);
    }
    if (type == Boolean.class) {
      return json.flag(key);
    }
    if (type == String.class) {
      return json.text(key);
    }
    if (type == Vec2.class) {
      return json.vec2(key);
    }
    if (type == Vec3.class) {
      return json.vec3(key);
    }
    if (type == double[].class) {
      return json.numbersOrInfinity(key).stream().mapToDouble(Double::doubleValue).toArray();
    }
    if (type == List.class) {
      return list(field, json);
    }
    if (type == Material.class) {
      return material(field, json);
    }
    if (type == UserTarget.class) {
      return target(json);
    }
    if (type == CellResponse.class) {
      return response(json);
    }
    if (type == StationPattern.class && json.hasObject(key)) {
      return new PatternTable(read(json.object(key), PatternTable.Cuts.class));
    }
    List<? extends KeyedChoice> choices = Methods.choicesOf(field);
    return choices.isEmpty()
        ? read(json.object(key), type)
        : KeyedChoice.parse(key, json.text(key), choices);
  }

  private static List<?> list(FieldSpec field, JsonObject json) {
    if (field.entryType() == Vec2.class) {
      return json.points(field.key());
    }
    if (field.entryType() == Integer.class) {
      List<Double> numbers = json.numbersOrInfinity(field.key());
      if (numbers.stream().anyMatch(number -> number.doubleValue() != number.intValue())) {
        throw json.error(field.key(), "must be a list of whole numbers");
      }
      return numbers.stream().map(Double::intValue).toList();
    }
    if (field.entryType() == Vec3.class) {
      return json.places(field.key());
    }
    return field.entryType().isEnum()
        ? json.texts(field.key()).stream().map(text -> field.parse(text, field.choices())).toList()
        : json.objects(field.key(), MAX_ENTRIES).stream()
            .map(entry -> read(entry, field.entryType()))
            .toList();
  }

  private static Object material(FieldSpec field, JsonObject json) {
    if (json.has("loss_db")) {
      if (MATERIAL_KEYS.stream().filter(json::has).count() > 1) {
        throw json.error(
            "loss_db", "stands beside a material; keep either the material or its loss");
      }
      return values(json, FieldTable.of(StatedLoss.class), Map.of());
    }
    if (keysOf(CustomMaterial.class).noneMatch(json::has)) {
      return field.parse(json.text(field.key()).strip().replaceAll("[ _]", "-"), field.choices());
    }
    if (json.has(field.key())) {
      throw json.error(
          field.key(),
          "stands beside permittivity or conductivity_s_m; keep either the name or the two"
              + " constants");
    }
    return values(json, FieldTable.of(CustomMaterial.class), Map.of());
  }

  private static CellResponse.Kind kindOf(JsonObject cell) {
    return cell.choice(
        "kind", cell.has(StatesJson.KEY) ? CellResponse.Kind.STATES : CellResponse.Kind.IDEAL);
  }

  private static CellResponse response(JsonObject cell) {
    return switch (kindOf(cell)) {
      case IDEAL -> new CellResponse.Ideal();
      case VARACTOR -> values(cell, FieldTable.of(CellResponse.Varactor.class), Map.of());
      case STATES -> StatesJson.read(cell);
    };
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
}
