package org.risdesigner.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Writes JSON for people to read: a key per line, and short lists of numbers on one line. */
public final class JsonText {
  private JsonText() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /**
   * Returns a number that reads back exactly, without a needless ".0"; or null if it is not finite.
   */
  public static JsonNode number(double value) {
    if (!Double.isFinite(value)) {
      return NullNode.getInstance();
    }
    boolean whole = Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0;
    return whole ? LongNode.valueOf((long) value) : DoubleNode.valueOf(value);
  }

  public static ArrayNode numbers(double... values) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(values).mapToObj(JsonText::number).forEach(list::add);
    return list;
  }

  /**
   * Returns the text, ending in a newline. With {@code ascii}, other characters are escaped, for
   * consoles of unknown encoding.
   */
  public static String of(JsonNode tree, boolean ascii) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"))
            .withArrayIndenter(new DefaultPrettyPrinter.NopIndenter());
    StringWriter text = new StringWriter();
    try (JsonGenerator generator =
        JsonFactory.builder()
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII, ascii)
            .build()
            .createGenerator(text)) {
      JsonTrees.write(tree, generator.setPrettyPrinter(printer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
