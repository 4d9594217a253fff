package org.risdesigner.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;

/**
 * The text of a JSON file, which may have comments and trailing commas. It parses the text, and
 * finds the line of a value for error messages.
 */
public final class JsonSource {
  private static final int MAX_DEPTH = 32;
  private static final int BLANKS_SHOWN = 5;

  /**
   * The limit on the number of JSON tokens. No scenario within the limits has a fifth as many, and
   * a tree of this many fits a small heap.
   */
  private static final int MAX_TOKENS = 1_500_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxTokenCount(MAX_TOKENS)
                  .maxStringLength(Limits.SCENARIO_BYTES)
                  .build())
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final String name;
  private final String text;

  /** The keys that were asked for and have no value, in the order in which they were met. */
  private final Set<JsonPointer> blanks = new LinkedHashSet<>();

  private final Consumer<String> notes;

  private JsonSource(String name, byte[] bytes, Consumer<String> notes) {
    this.name = name;
    this.notes = notes;
    this.text = TextDecoder.decode(name, bytes, note -> notes.accept(note + "."));
  }

  /**
   * Parses a file, which must hold one object, and hands that to a reader.
   *
   * @param notes receives a sentence for each assumption that was made
   */
  public static <T> T read(
      String name, byte[] bytes, Consumer<String> notes, Function<JsonObject, T> reader) {
    JsonSource source = new JsonSource(name, bytes, notes);
    T value = reader.apply(source.root());
    source.reportBlanks();
    return value;
  }

  void recordBlank(JsonPointer pointer) {
    blanks.add(pointer);
  }

  private void reportBlanks() {
    if (!blanks.isEmpty()) {
      notes.accept(
          name
              + ", line "
              + lineOf(blanks.iterator().next())
              + ": "
              + blanks.stream()
                  .limit(BLANKS_SHOWN)
                  .map(JsonSource::keyOf)
                  .collect(Collectors.joining(", "))
              + (blanks.size() > BLANKS_SHOWN ? " and others" : "")
              + (blanks.size() == 1
                  ? " is null or [], so its default is used."
                  : " are null or [], so their defaults are used.")
              + " Give a value if you meant one. MATLAB's jsonencode writes null for NaN and Inf;"
              + " infinity is \"inf\" here.");
    }
  }

  private static String keyOf(JsonPointer pointer) {
    String key = pointer.toString().replaceAll("/(\\d+)(?=/|$)", "[$1]").replace('/', '.');
    return key.isEmpty() ? "the file" : key.substring(1);
  }

  private JsonObject root() {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException(
            name + " is empty. Expected a JSON object, such as one of the samples.");
      }
      JsonNode root = JsonTrees.read(parser);
      if (parser.nextToken() != null) {
        throw atLine(
            parser.currentLocation().getLineNr(),
            "more follows the closing brace. Remove it, or mend the brackets above.");
      }
      return new JsonObject(this, JsonPointer.empty(), root);
    } catch (com.fasterxml.jackson.core.exc.StreamConstraintsException e) {
      throw new InvalidInputException(
          name
              + " is nested more than "
              + MAX_DEPTH
              + " deep, or holds more or longer values than any scenario. Check that it is the"
              + " right file.",
          e);
    } catch (JsonProcessingException e) {
      throw atLine(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "not valid JSON: " + readableMessage(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes an error that names the line and the key of a value. */
  public InvalidInputException error(JsonPointer pointer, String problem) {
    return atLine(lineOf(pointer), keyOf(pointer) + " " + problem + ".");
  }

  private InvalidInputException atLine(int line, String problem) {
    return new InvalidInputException(name + ", line " + line + ": " + problem);
  }

  /** Returns the line of a value or, if it is missing, of the nearest enclosing value. */
  private int lineOf(JsonPointer pointer) {
    if (pointer.matches()) {
      return 1;
    }
    try (JsonParser parser = FACTORY.createParser(text)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().equals(pointer)) {
          return parser.currentTokenLocation().getLineNr();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lineOf(pointer.head());
  }

  /** Drops what Jackson's messages say about its own settings. */
  private static String readableMessage(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (message.contains("end-of-input")) {
      return "the file ends too early. Close every bracket and quote.";
    }
    return message
            .replaceAll("(?s)( \\(for [A-Za-z]+ starting at|: enable `).*", "")
            .replaceAll(" \\(code [^)]*\\)", "")
        + ".";
  }
}
