package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

/** Rooms as people really draw them. Each file stands for a kind of accident. */
class CarelessRoomsTest {
  private static Invocation optimize(String name) {
    return Invocation.of(
        "optimize", "src/test/resources/rooms/" + name + ".json", "--json", "--subbands", 1);
  }

  private static double powerDbm(String name) throws IOException {
    Invocation run = optimize(name);
    assertThat(run.code()).as(run.err()).isZero();
    return run.json().get("power_dbm").asDouble();
  }

  private static Scenario room(String name) {
    return ScenarioReader.read(Path.of("src/test/resources/rooms/" + name + ".json"));
  }

  private static Scenario withoutWalls(Scenario scenario) {
    return scenario.withItems(
        scenario
            .items()
            .without(scenario.items().walls().stream().map(Wall::id).collect(Collectors.toSet())));
  }

  private static double powerDbm(Scenario scenario) {
    return Fixtures.powerDbm(Fixtures.solve(scenario));
  }

  @ParameterizedTest
  @ValueSource(strings = {"split-gap-2mm", "t-gap-2mm"})
  void aCrackInAWallLetsNothingThrough(String name) throws IOException {
    // The brute-force tracer gives the whole wall a gain of −164.9 dB, so 5 dB over −86 dBm of
    // noise
    // takes 83.9 dBm.
    assertThat(powerDbm(name))
        .isCloseTo(powerDbm("wall-whole"), within(0.01))
        .isCloseTo(83.9, within(0.2));
    assertThat(optimize(name).err()).doesNotContain("gap");
  }

  @Test
  void wallsThatStopUnderTheCeilingGetAWarning() throws IOException {
    assertThat(powerDbm("wall-default-height")).isCloseTo(25.2, within(1.0));
    assertThat(optimize("wall-default-height").err())
        .contains(
            "warning: Wall 5 ends 20 cm below the ceiling",
            "The signal passes under the ceiling",
            "3.2 m high");
  }

  @Test
  void aRayThatRunsInsideAWallIsBlocked() {
    Scenario scenario = room("wall-edge-on");
    LinkPaths link = ScenarioLinks.of(scenario, Progress.NONE).stationsTo(0).get(0);
    assertThat(Decibels.of(link.pathGain() / link.freeSpaceGain())).isLessThan(-60);
    assertThat(powerDbm(scenario)).isGreaterThan(powerDbm(withoutWalls(scenario)) + 10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.0001})
  void aWallOfAirChangesNothingNearItsEnd(double permittivity) {
    Scenario scenario = room("air-wall");
    Wall wall = scenario.items().walls().get(0);
    assertThat(
            powerDbm(
                scenario.with(
                    wall.withSlab(wall.slab().withMaterial(new CustomMaterial(permittivity, 0))))))
        .isCloseTo(powerDbm(withoutWalls(scenario)), within(0.01))
        .isCloseTo(-1.5, within(0.1));
  }

  @Test
  void theEdgeOfAPaneCostsWhatKirchhoffsHalfPlaneDoes() throws IOException {
    assertThat(powerDbm("glass-edge") - powerDbm(withoutWalls(room("glass-edge"))))
        .isCloseTo(2.5, within(0.3));
  }

  @Test
  void aThinObstacleDiffractsAsAWallDoes() throws IOException {
    assertThat(powerDbm("thin-screen-obstacle"))
        .isCloseTo(powerDbm("thin-screen-wall"), within(0.01))
        .isCloseTo(-35, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"traced", "statistical"})
  void twoUsersOnOneSpotCannotBothBeServed(String model) {
    Invocation run =
        Invocation.of(
            "optimize",
            "src/test/resources/rooms/two-users-one-spot.json",
            "--model",
            model,
            "--subbands",
            1);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("U0 and U1", "share 1 independent beam");
  }

  @Test
  void aPanelThatMovesIntoAShadowLosesItsPowerGradually() throws IOException {
    assertThat(powerDbm("panel-cliff-6.89")).isCloseTo(powerDbm("panel-cliff-6.91"), within(3.0));
  }

  @Test
  void theHalfOfAPanelBehindMetalDoesNotCount() {
    Scenario scenario = room("panel-through-wall");
    Panel whole = scenario.items().panels().get(0);
    double quarterM = whole.array().widthM(scenario.radio().wavelengthM()) / 4;
    Panel half =
        whole.withArray(
            whole
                .array()
                .withColumns(100)
                .withCentre(whole.position().minus(new Vec3(quarterM, 0, 0))));
    ToDoubleFunction<Scenario> bestAmplitude =
        own -> {
          Channels channels = ChannelGenerator.draw(own);
          return IntStream.range(0, channels.elements())
              .mapToDouble(
                  n -> channels.incident().get(0, n).abs() * channels.reflected().get(0, n).abs())
              .sum();
        };
    assertThat(bestAmplitude.applyAsDouble(scenario))
        .isCloseTo(bestAmplitude.applyAsDouble(scenario.with(half)), withinPercentage(12));
    assertThat(optimize("panel-through-wall").err())
        .contains("warning: RIS 1 pokes through Wall 5");
  }

  @Test
  void aPanelSeenAtWideAnglesGetsANote() {
    assertThat(ScenarioChecks.of(room("near-field-large")))
        .anyMatch(finding -> finding.message().contains("optimistic at such wide angles"));
  }
}
