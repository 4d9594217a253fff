package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Writes records as JSON, as their {@link FieldTable}s describe them. Every value is spelt out, so
 * that a file does not depend on the defaults.
 */
public final class FieldWriter {
  private FieldWriter() {}

  /** Returns a record's fields. One that is absent, or an empty list, is left out. */
  public static ObjectNode tree(Object record) {
    FieldTable<?> table = FieldTable.of(record.getClass());
    Map<String, @Nullable Object> values = table.valuesOf(record);
    ObjectNode json = JsonText.object();
    for (FieldSpec field : table.fields()) {
      Object value = values.get(field.key());
      if (value instanceof UserTarget target) {
        json.set(target.unit().key(), JsonText.number(target.value()));
      } else if (value instanceof CustomMaterial || value instanceof StatedLoss) {
        json.setAll(tree(value));
      } else if (value instanceof CellResponse response) {
        response(response, json.put(field.key(), response.kind().key()));
      } else if (value != null && !value.equals(List.of())) {
        json.set(field.key(), node(value));
      }
    }
    return json;
  }

  private static void response(CellResponse response, ObjectNode cell) {
    if (response instanceof CellResponse.States table) {
      StatesJson.write(table, cell);
    } else {
      cell.setAll(tree(response));
    }
  }

  /** Returns one value. */
  public static JsonNode node(Object value) {
    if (value instanceof Double number) {
      return number.isInfinite() ? TextNode.valueOf("inf") : JsonText.number(number);
    }
    if (value instanceof Integer number) {
      return IntNode.valueOf(number);
    }
    if (value instanceof Long number) {
      return LongNode.valueOf(number);
    }
    if (value instanceof Boolean flag) {
      return BooleanNode.valueOf(flag);
    }
    if (value instanceof String text) {
      return TextNode.valueOf(text);
    }
    if (value instanceof KeyedChoice choice) {
      return TextNode.valueOf(choice.key());
    }
    if (value instanceof Vec2 point) {
      return JsonText.numbers(point.x(), point.y());
    }
    if (value instanceof Vec3 point) {
      return JsonText.numbers(point.x(), point.y(), point.z());
    }
    if (value instanceof double[] numbers) {
      return JsonText.numbers(numbers);
    }
    if (value instanceof List<?> list) {
      return JsonText.numbers().addAll(list.stream().map(FieldWriter::node).toList());
    }
    return tree(value instanceof PatternTable table ? table.cuts() : value);
  }
}
