package org.risdesigner.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

class ScenarioFileTest {
  private static final String SMALL =
      """
      {
        "format": 1,
        "name": "Büro",
        "base_station": {"position_m": [30, 15, 2], "azimuth_deg": 180, "rows": 2, "columns": 8},
        "panels": [{"position_m": [0, 20, 3], "azimuth_deg": 0, "rows": 20, "columns": 40}],
        "users": [{"position_m": [12, 7, 1], "sinr_db": 0}]
      }
      """;

  private static Scenario read(String text) {
    return ScenarioReader.read("a.json", text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void omittedKeysTakeTheirDefaults() {
    Scenario scenario = read(SMALL);
    assertThat(scenario.radio())
        .isEqualTo(Radio.DEFAULT.withCarrierGhz(28).withBandwidthHz(30_000).withNoiseFigureDb(8));
    assertThat(scenario.channelSettings())
        .isEqualTo(
            ChannelSettings.DEFAULT
                .withDirect(
                    DirectLinkSettings.DEFAULT
                        .withModel(DirectLinkSettings.Model.NLOS)
                        .withMallProbability(0)
                        .withShadowing(false)
                        .withExponent(3)
                        .withRice(1))
                .withRiceBsPanel(50)
                .withRicePanelUser(50)
                .withSeed(1));
    assertThat(scenario.items().panels())
        .containsExactly(
            Panel.of("ris-1", "RIS 1", new PlanarArray(new Vec3(0, 20, 3), 0, 20, 40))
                .withTiles(1)
                .withPatternExponent(0.57));
    assertThat(scenario.items().users())
        .containsExactly(
            User.of("ue-1", "UE 1", new Vec3(12, 7, 1), UserTarget.sinrDb(0)).withGainDbi(3));
  }

  /** The files stay as they are for good: what was once saved must always open whole. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario-1.json",
        "scenario-2.json",
        "scenario-2-hardware-and-zones.json",
        "scenario-3-imported.json"
      })
  void everyFormatOpensWhole(String name) throws IOException {
    byte[] stored = Fixtures.resource("/formats/" + name);
    JsonNode written =
        new ObjectMapper().readTree(ScenarioWriter.text(ScenarioReader.read(name, stored)));
    assertContains(written, ((ObjectNode) new ObjectMapper().readTree(stored)).without("format"));
  }

  @Test
  void everyScenarioIsSavedWholeInTheNewestFormat() {
    Scenario plain = read(SMALL);
    Wall wall = Fixtures.wall(1, 5, 0, 5, 9, new Slab(ItuMaterial.BRICK, 0.1, 3));
    Opening door = Opening.Kind.DOOR.create("door", "Door", wall.id(), 2);
    assertThat(plain.channelSettings().isTraced()).isFalse();
    Layer hollow = new Layer(ItuMaterial.STUD_PARTITION, 0.1);
    assertThat(
            List.of(
                plain,
                plain.with(wall.withGuessed(true)),
                plain.with(List.of(wall, door.withGuessed(true))),
                plain.with(List.of(wall, door.withSwing(Opening.Swing.END_RIGHT))),
                plain.with(wall.withSlab(wall.slab().withLayer(hollow))),
                plain.withRoom(plain.room().withCeiling(hollow)),
                plain.withModel(ChannelSettings.Model.TRACED),
                plain.withTracing(tracing -> tracing.withReflections(1)),
                plain.withRoom(plain.room().withFloor(Layer.CONCRETE)),
                plain.with(List.of(wall, door.withOpen(true))),
                plain.with(wall.withSlab(new Slab(ItuMaterial.MARBLE, 0.1, 3))),
                plain.with(wall.withSlab(new Slab(new CustomMaterial(4, 0.1), 0.1, 3)))))
        .allSatisfy(
            scenario -> {
              assertThat(ScenarioWriter.tree(scenario).get("format").asInt()).isEqualTo(4);
              assertThat(read(ScenarioWriter.text(scenario))).isEqualTo(scenario);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "model": "traced"  | "model": "rays"     | channel.model
          "reflections": 3   | "reflections": 30   | channel.reflections must be from 0 to 8
          "scattering": 0.4  | "scattering": 4     | channel.scattering must be from 0 to 1
          "permittivity": 4.5 | "permittivity": 0.5 | room.walls[0].permittivity must be from 1
          "permittivity": 4.5 | "material": "brick", "permittivity": 4.5 | room.walls[0].
          "material": "marble" | "material": "marbel" | room.floor.material
          "open": true       | "open": "yes"       | room.walls[0].openings[0].open must be true or false
          """)
  void anErrorInTheKeysOfFormatTwoNamesItsPlace(String good, String bad, String message) {
    String text = new String(Fixtures.resource("/formats/scenario-2.json"), StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read(text.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("a.json, line")
        .hasMessageContaining(message);
  }

  private static void assertContains(JsonNode actual, JsonNode expected) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(entry -> assertContains(actual.path(entry.getKey()), entry.getValue()));
    } else if (expected.isArray()) {
      assertThat(actual.size()).isEqualTo(expected.size());
      IntStream.range(0, expected.size())
          .forEach(i -> assertContains(actual.get(i), expected.get(i)));
    } else {
      assertThat(actual.asText()).isEqualTo(expected.asText());
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void samplesAreSoundAndSurviveSaving(Sample sample) {
    Scenario scenario = sample.load();
    assertThat(read(ScenarioWriter.text(scenario))).isEqualTo(scenario);
    // The paper computes only the carrier, also where its band is wide.
    assertThat(ScenarioChecks.of(scenario))
        .allMatch(
            finding -> sample == Sample.OUTDOOR_2GHZ && finding.label().equals("too few subbands"));
  }

  @ParameterizedTest
  @EnumSource(names = {"OFFICE", "FACTORY", "CORRIDOR"})
  void idealPanelsSaveTenDecibelsInTheFurnishedSamples(Sample sample) {
    assertThat(new ScenarioJob(Fixtures.plain(sample)).run(Progress.NONE).savingDb().orElseThrow())
        .isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsTheSameHoweverAnEditorSavedIt(String charset) {
    String edited =
        SMALL
            .replace("\"format\": 1,", "// a comment\n\"format\": 1, /* another */")
            .replace("\"sinr_db\": 0}]", "\"sinr_db\": 0,},],")
            .replace("\n", "\r\n");
    for (String mark : charset.equals("UTF-8") ? List.of("", "\ufeff") : List.of("\ufeff")) {
      assertThat(ScenarioReader.read("a.json", (mark + edited).getBytes(Charset.forName(charset))))
          .isEqualTo(read(SMALL));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "sinr_db": 0 | "sinr_bd": 0   | line 6: users[0].sinr_bd is not a known key; the nearest is "sinr_db"
          "sinr_db": 0 | "sinr_db": "0" | line 6: users[0].sinr_db must be a number
          "sinr_db": 0 | "sinr_db": NaN | line 6: not valid JSON
          "sinr_db": 0 | "sinr_db": 1e999 | line 6: users[0].sinr_db must be a number
          "rows": 20   | "rows": 0      | line 5: panels[0].rows must be from 1 to
          "rows": 20   | "rows": 20000  | the limit is 262,144
          "rows": 2,   | "rows": 40,    | line 4: base_station.columns would make 320 antennas; the limit is 256
          "format": 1  | "format": 5    | line 2: format is 5, and this version reads formats 1 to 4; update
          [12, 7, 1]   | [12, 7]        | line 6: users[0].position_m must be a list of 3 numbers
          """)
  void anErrorNamesFileLineAndKey(String good, String bad, String message) {
    assertThatThrownBy(() -> read(SMALL.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("a.json, line")
        .hasMessageContaining(message);
  }

  @Test
  void refusesEmptyTruncatedAndDeeplyNestedFiles() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read(SMALL.substring(0, 120))).hasMessageContaining("ends too early");
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested more than");
  }

  @Property(tries = 1500, seed = "21")
  void anyMutationEndsInAScenarioOrAClearError(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int format) {
    byte[] mutated =
        Fixtures.mutated(Fixtures.resource("/formats/scenario-" + format + ".json"), seed);
    Fixtures.assertResultOrClearError(() -> ScenarioReader.read("a.json", mutated), "a.json");
  }

  @Test
  void aFailedSaveLeavesTheOldFileWhole(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("café plan.json"), "old");
    assertThatThrownBy(
            () ->
                FileAccess.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("café plan.json: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
