package org.risdesigner.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonTreesTest {
  @Test
  void readsAndWritesAsJacksonsOwnMapperDoes() throws IOException {
    String text =
        """
        {"whole": [1, -7, 12345678901, 123456789012345678901234567890], "real": [0.1, -2e-300, 1.0],
         "other": [true, false, null, "α \\" \\n"], "nested": {"empty": {}, "lists": [[], [{"a": [1]}]]}}
        """;
    ObjectMapper mapper = new ObjectMapper();
    try (JsonParser parser = mapper.createParser(text)) {
      parser.nextToken();
      JsonNode tree = JsonTrees.read(parser);
      assertThat(tree).isEqualTo(mapper.readTree(text));
      assertThat(mapper.readTree(JsonText.of(tree, true))).isEqualTo(tree);
    }
  }
}
