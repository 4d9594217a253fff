package org.risdesigner.io.json;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * One object in a JSON file, with typed access to its keys. Every error names the file, the line
 * and the key.
 */
public final class JsonObject {
  private static final int MAX_QUOTED_CHARACTERS = 40;

  private final JsonSource source;
  private final JsonPointer pointer;
  private final JsonNode node;

  JsonObject(JsonSource source, JsonPointer pointer, JsonNode node) {
    if (!node.isObject()) {
      throw source.error(pointer, "must be an object in braces, not " + quote(node));
    }
    this.source = source;
    this.pointer = pointer;
    this.node = node;
  }

  /**
   * Throws if the object has a key that is not among {@code known}, and suggests the nearest known
   * key.
   */
  public JsonObject allow(String... known) {
    List<String> keys = List.of(known);
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (!keys.contains(entry.getKey())) {
        throw error(
            entry.getKey(),
            "is not a known key; the nearest is \""
                + SpellingSuggestion.nearest(entry.getKey(), keys)
                + "\"");
      }
    }
    return this;
  }

  /**
   * Tells whether the key has a value. Null counts as omitted, and so does [], which MATLAB writes
   * for an unset field.
   */
  public boolean has(String key) {
    JsonNode value = node.path(key);
    boolean blank = value.isNull() || (value.isArray() && value.isEmpty());
    if (blank) {
      source.recordBlank(pointer.appendProperty(key));
    }
    return !blank && !value.isMissingNode();
  }

  public boolean hasObject(String key) {
    return node.path(key).isObject();
  }

  /** Returns the keys that are not null, in the file's order. */
  public List<String> keys() {
    return node.propertyStream()
        .map(Map.Entry::getKey)
        .filter(key -> node.path(key).isArray() || has(key))
        .toList();
  }

  /** Refuses a file whose format is not one from 1 to the newest. */
  public void requireFormat(int newest) {
    int format = integer("format", newest);
    if (format < 1 || format > newest) {
      throw error(
          "format",
          "is "
              + format
              + ", and this version reads "
              + (newest == 1 ? "format 1" : "formats 1 to " + newest)
              + (format > newest ? "; update RIS Designer" : ""));
    }
  }

  public InvalidInputException error(String key, String problem) {
    return source.error(pointer.appendProperty(key), problem);
  }

  /**
   * Builds a record from this object. If the record refuses a value, the error names that value's
   * line and key.
   */
  public <T> T build(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (InvalidValueException e) {
      throw error(e.key(), e.problem());
    }
  }

  public double number(String key) {
    return require(key, "a number", JsonObject::isFinite).doubleValue();
  }

  public double number(String key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  /** Reads a number that may also be "inf". */
  public double numberOrInfinity(String key) {
    return valueOf(require(key, "a number or \"inf\"", JsonObject::isNumberOrInfinity));
  }

  /** Reads a list of numbers that may also be "inf". A single value counts as a list of one. */
  public List<Double> numbersOrInfinity(String key) {
    return entries(
            require(
                key, "a list of numbers", v -> entries(v).allMatch(JsonObject::isNumberOrInfinity)))
        .map(JsonObject::valueOf)
        .toList();
  }

  /** Reads a list of texts. A single text counts as a list of one. */
  public List<String> texts(String key) {
    return entries(
            require(
                key, "a list of names in quotes", v -> entries(v).allMatch(JsonNode::isTextual)))
        .map(JsonNode::textValue)
        .toList();
  }

  public int integer(String key) {
    return require(
            key,
            "a whole number of at most nine digits",
            v -> v.canConvertToExactIntegral() && v.canConvertToInt())
        .intValue();
  }

  public int integer(String key, int fallback) {
    return has(key) ? integer(key) : fallback;
  }

  public long longInteger(String key, long fallback) {
    return has(key)
        ? require(
                key,
                "a whole number of at most 18 digits",
                v -> v.canConvertToExactIntegral() && v.canConvertToLong())
            .longValue()
        : fallback;
  }

  public boolean flag(String key) {
    return require(key, "true or false", JsonNode::isBoolean).booleanValue();
  }

  public String text(String key) {
    return require(key, "text in quotes", JsonNode::isTextual).textValue();
  }

  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  public <E extends Enum<E> & KeyedChoice> E choice(String key, E fallback) {
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    return has(key) ? build(() -> KeyedChoice.parse(key, text(key), choices)) : fallback;
  }

  public double[] numbers(String key, int count) {
    JsonNode list =
        require(
            key,
            "a list of " + count + " numbers",
            v ->
                v.isArray() && v.size() == count && v.valueStream().allMatch(JsonObject::isFinite));
    return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
  }

  public Vec2 vec2(String key) {
    double[] values = numbers(key, 2);
    return new Vec2(values[0], values[1]);
  }

  /** Reads a list of points of the plan. */
  public List<Vec2> points(String key) {
    return tuples(key, 2, "[[0, 0], [4, 0], [4, 3]]")
        .map(point -> new Vec2(point.get(0).doubleValue(), point.get(1).doubleValue()))
        .toList();
  }

  /** Reads a list of points in the room. */
  public List<Vec3> places(String key) {
    return tuples(key, 3, "[[2, 0, 1], [4, 3, 1]]")
        .map(
            point ->
                new Vec3(
                    point.get(0).doubleValue(),
                    point.get(1).doubleValue(),
                    point.get(2).doubleValue()))
        .toList();
  }

  private Stream<JsonNode> tuples(String key, int size, String example) {
    return require(
            key,
            "a list of points such as " + example,
            v ->
                v.isArray()
                    && v.valueStream()
                        .allMatch(
                            point ->
                                point.isArray()
                                    && point.size() == size
                                    && point.valueStream().allMatch(JsonObject::isFinite)))
        .valueStream();
  }

  public Vec3 vec3(String key) {
    double[] values = numbers(key, 3);
    return new Vec3(values[0], values[1], values[2]);
  }

  /** Returns the object under a key, which is empty if the key is omitted. */
  public JsonObject object(String key) {
    return new JsonObject(
        source,
        pointer.appendProperty(key),
        has(key) ? node.get(key) : JsonNodeFactory.instance.objectNode());
  }

  /**
   * Returns the objects listed under a key, which are none if the key is omitted. A single object
   * counts as a list of one, as MATLAB's jsonencode writes it.
   */
  public List<JsonObject> objects(String key, int limit) {
    if (hasObject(key)) {
      return List.of(object(key));
    }
    if (!node.path(key).isArray() && !has(key)) {
      return List.of();
    }
    JsonNode list = require(key, "a list in square brackets", JsonNode::isArray);
    if (list.size() > limit) {
      throw error(
          key, String.format(Locale.ROOT, "has %,d entries; the limit is %,d", list.size(), limit));
    }
    return IntStream.range(0, list.size())
        .mapToObj(
            i -> new JsonObject(source, pointer.appendProperty(key).appendIndex(i), list.get(i)))
        .toList();
  }

  private JsonNode require(String key, String expected, Predicate<JsonNode> fits) {
    if (!node.hasNonNull(key)) {
      throw error(key, "is missing; expected " + expected);
    }
    JsonNode value = node.get(key);
    if (!fits.test(value)) {
      throw error(key, "must be " + expected + ", not " + quote(value));
    }
    return value;
  }

  private static boolean isFinite(JsonNode value) {
    return value.isNumber() && Double.isFinite(value.doubleValue());
  }

  private static boolean isNumberOrInfinity(JsonNode value) {
    return isFinite(value) || value.asText().equalsIgnoreCase("inf");
  }

  private static double valueOf(JsonNode value) {
    return value.isNumber() ? value.doubleValue() : Double.POSITIVE_INFINITY;
  }

  private static Stream<JsonNode> entries(JsonNode value) {
    return value.isArray() ? value.valueStream() : Stream.of(value);
  }

  private static String quote(JsonNode value) {
    String text = value.toString();
    return text.length() > MAX_QUOTED_CHARACTERS
        ? text.substring(0, MAX_QUOTED_CHARACTERS) + "…"
        : text;
  }

  /** Returns a copy of the object as it stands in the file. */
  public ObjectNode tree() {
    return node.deepCopy();
  }
}
