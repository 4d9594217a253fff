package org.risdesigner.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.InvalidInputException;

class ScenarioSchemaTest {
  private static final Path SHIPPED = Path.of("docs/scenario.schema.json");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
          .getSchema(ScenarioSchema.text());

  @Test
  void theShippedSchemaIsThatOfTheTable() throws IOException {
    if (Boolean.getBoolean("ris.writeSchema")) {
      Files.writeString(SHIPPED, ScenarioSchema.text());
    }
    assertThat(Files.readString(SHIPPED))
        .as("write it anew with mvn test -Dtest=ScenarioSchemaTest -Dris.writeSchema")
        .isEqualToNormalizingNewlines(ScenarioSchema.text());
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void everySampleIsValid(Sample sample) throws IOException {
    assertThat(
            SCHEMA.validate(JSON.readTree(new File("sample-scenarios/" + sample.key() + ".json"))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario-1",
        "scenario-2",
        "scenario-2-hardware-and-zones",
        "scenario-3-band",
        "scenario-3-imported",
        "scenario-3-project",
        "scenario-4"
      })
  void whatTheProgramWritesIsValid(String name, @TempDir Path folder) throws IOException {
    Path saved = folder.resolve("saved.json");
    ProjectFile.write(
        ProjectFile.read(name, Fixtures.resource("/formats/" + name + ".json"), note -> {}), saved);

    assertThat(SCHEMA.validate(JSON.readTree(saved.toFile()))).isEmpty();
  }

  /**
   * The validator is independent of the reader. Only the reader knows the rules between several
   * keys.
   */
  @Property(tries = 600, seed = "3")
  void whatTheSchemaRefusesTheReaderRefuses(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ObjectNode file =
        ScenarioWriter.tree(
            ScenarioReader.read(
                "a", Fixtures.resource("/formats/scenario-2-hardware-and-zones.json")));
    List<ObjectNode> objects = new ArrayList<>();
    collect(file, objects);
    ObjectNode object = objects.get(random.nextInt(objects.size()));
    List<String> keys = object.propertyStream().map(Map.Entry::getKey).toList();
    String key = keys.get(random.nextInt(keys.size()));
    switch (random.nextInt(4)) {
      case 0 -> object.remove(key);
      case 1 -> object.put(key, "nonsense");
      case 2 -> object.put("unknown_key", 1);
      default -> object.put(key, List.of(-1e7, -1.0, 0.0, 0.5, 9.0, 1e13).get(random.nextInt(6)));
    }

    if (!SCHEMA.validate(file).isEmpty()) {
      assertThatThrownBy(
              () -> ScenarioReader.read("a.json", file.toString().getBytes(StandardCharsets.UTF_8)),
              key)
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void theSchemaHasTheTablesBounds() throws IOException {
    assertThat(SCHEMA.validate(JSON.readTree("{\"optimizer\": {\"phase_bits\": 8}}"))).isEmpty();
    assertThat(
            SCHEMA.validate(
                JSON.readTree("{\"optimizer\": {\"phase_bits\": 9, \"method\": \"best\"}}")))
        .hasSize(2);
  }

  private static void collect(JsonNode node, List<ObjectNode> objects) {
    if (node instanceof ObjectNode object) {
      objects.add(object);
    }
    node.forEach(child -> collect(child, objects));
  }
}
