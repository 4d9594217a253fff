package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;

/**
 * Compares three rooms with a brute-force tracer in NumPy. It prints the largest differences, which
 * docs/validation.md quotes.
 */
class TracedReferenceTest {
  static Stream<Named<JsonNode>> rooms() throws IOException {
    return new ObjectMapper()
        .readTree(Fixtures.resource("/reference/traced-cases.json"))
        .valueStream()
        .map(room -> Named.of(room.get("scenario").get("name").asText(), room));
  }

  private static Scenario scenarioOf(JsonNode room) {
    return ScenarioReader.read(
        "room", room.get("scenario").toString().getBytes(StandardCharsets.UTF_8));
  }

  private static LinkPaths link(Scenario scenario, String from, String to) {
    Function<String, AntennaArray> array =
        name ->
            AntennaArray.of(
                    scenario.items().ofKind(Device.class).stream()
                        .filter(device -> device.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                    scenario.radio())
                .withUnitGain();
    return ModelCatalog.of(scenario).between(array.apply(from), array.apply(to));
  }

  @ParameterizedTest
  @MethodSource("rooms")
  void findsEveryPathWithin40DbAndNoOther(JsonNode room) {
    Scenario scenario = scenarioOf(room);
    double worstM = 0;
    double worstDb = 0;
    int count = 0;
    for (JsonNode expected : room.get("links")) {
      List<PropagationPath> found =
          new ArrayList<>(
              link(scenario, expected.get("from").asText(), expected.get("to").asText()).paths());
      double floorDb = expected.get("paths").path(0).path("gain_db").asDouble() - 40;
      for (JsonNode path : expected.get("paths")) {
        List<String> names = path.get("reflections").valueStream().map(JsonNode::asText).toList();
        double lengthM = path.get("length_m").asDouble();
        double gainDb = path.get("gain_db").asDouble();
        // The reference names the wall, where we name the door or window in it.
        Optional<PropagationPath> match =
            found.stream()
                .filter(
                    ours ->
                        Math.abs(ours.lengthM() - lengthM) < 1e-4
                            && wallsOf(scenario, ours).equals(names))
                .findFirst();
        assertThat(match.isPresent() || gainDb < floorDb + 0.05)
            .as(expected.get("to") + " " + path)
            .isTrue();
        if (match.isPresent()) {
          found.remove(match.get());
          count++;
          worstM = Math.max(worstM, Math.abs(match.get().lengthM() - lengthM));
          worstDb = Math.max(worstDb, Math.abs(Scenes.gainDb(scenario, match.get()) - gainDb));
        }
      }
      assertThat(found).as("paths that the reference lacks").isEmpty();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d paths, within %.1e m and %.4f dB%n",
        scenario.name(),
        count,
        worstM,
        worstDb);
    assertThat(worstDb).isLessThan(0.05);
  }

  private static List<String> wallsOf(Scenario scenario, PropagationPath path) {
    Items items = scenario.items();
    return path.partNames(Interaction.Kind.REFLECTION).stream()
        .map(
            name ->
                items.openings().stream()
                    .filter(opening -> opening.name().equals(name))
                    .map(opening -> items.wallOf(opening).name())
                    .findFirst()
                    .orElse(name))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rooms")
  void channelsOfThePathsAgreeWithinThreePercent(JsonNode room) {
    Scenario scenario = scenarioOf(room).withTracing(tracing -> tracing.withTail(false));
    Channels channels = ChannelGenerator.draw(scenario);
    double worst =
        Math.max(
            worstRowError(channels.direct(), Fixtures.matrix(room.get("Hd"))),
            Math.max(
                worstRowError(channels.incident(), Fixtures.matrix(room.get("G")).transpose()),
                worstRowError(channels.reflected(), Fixtures.matrix(room.get("Hr")))));
    System.out.printf(Locale.ROOT, "%s: channels within %.2f%%%n", scenario.name(), 100 * worst);
    assertThat(worst).isLessThan(0.03);
  }

  private static double worstRowError(ComplexMatrix ours, ComplexMatrix expected) {
    return IntStream.range(0, expected.rows())
        .mapToDouble(
            i ->
                Math.sqrt(
                    ours.row(i).copy().add(-1, expected.row(i)).norm2() / expected.row(i).norm2()))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("rooms")
  void tailsAgreeWithinOneAndAHalfDecibels(JsonNode room) {
    Scenario scenario = scenarioOf(room);
    assertThat(room.get("tails")).hasSize(2);
    for (JsonNode tail : room.get("tails")) {
      double errorDb =
          Decibels.of(link(scenario, "BS", tail.get("to").asText()).tailGain())
              - tail.get("tail_db").asDouble();
      System.out.printf(
          Locale.ROOT, "%s: tail off by %.2f dB from %s%n", scenario.name(), errorDb, tail);
      assertThat(Math.abs(errorDb)).isLessThan(1.5);
    }
  }
}
