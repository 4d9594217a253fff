package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Tilts, spacings and patterns, against values worked out by hand. */
class HardwareChannelTest {
  private static final double WAVELENGTH_M = Radio.DEFAULT.wavelengthM();

  /** Returns an empty space in one of the two models, with no fading. */
  private static Scenario freeSpace(ChannelSettings.Model model, Item... items) {
    Scenario scenario =
        Fixtures.lineOfSight(Fixtures.scenario(items), DirectLinkSettings.Model.POWER_LAW);
    ChannelSettings settings = scenario.channelSettings();
    return scenario
        .withRoom(Room.DEFAULT.withSize(new Vec3(200, 200, 200)))
        .withChannelSettings(
            settings.withModel(model).withDirect(settings.direct().withExponent(2)));
  }

  private static BaseStation station(Vec3 position, double tiltDeg) {
    return BaseStation.of("bs", "BS", new PlanarArray(position, 0, 1, 1).withTiltDeg(tiltDeg))
        .withGainDbi(0);
  }

  private static User user(Vec3 position) {
    return Fixtures.user(1, 0, 0, 0).withPosition(position).withGainDbi(0);
  }

  private static double friisDb(double distanceM) {
    return 20 * Math.log10(WAVELENGTH_M / (4 * Math.PI * distanceM));
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void aTiltedElementLosesWhatTheStandardSays(ChannelSettings.Model model) {
    // The user lies 45° below the horizon, and so 25° below a front that is tilted by 20°.
    Scenario scenario =
        freeSpace(
            model,
            station(new Vec3(1, 5, 4), 20).withUsualAntenna(StationPattern.Standard.THREE_GPP),
            user(new Vec3(4, 5, 1)));
    // The power law includes the peak gain.
    double peakDbi = model == ChannelSettings.Model.TRACED ? 8 : 0;
    assertThat(Decibels.of(ChannelGenerator.draw(scenario).direct().abs2(0, 0)))
        .isCloseTo(friisDb(Math.sqrt(18)) + peakDbi - 12 * Math.pow(25.0 / 65, 2), within(1e-4));
  }

  @Test
  void thePolarisationTurnsWithAnAccessPointOnTheCeiling() {
    // Seen from above with its columns along x, the ray (1, 2, −2)/3 has the local axes front 2,
    // across 2, up 1.
    Scenario scenario =
        freeSpace(
            ChannelSettings.Model.TRACED,
            station(new Vec3(5, 5, 3), 90).withUsualAntenna(StationPattern.Standard.THREE_GPP),
            user(new Vec3(6, 7, 1)));
    double patternDb =
        8 - 12 * Math.pow(45.0 / 65, 2) - 12 * Math.pow(Math.toDegrees(Math.asin(1.0 / 3)) / 65, 2);
    // The parts of x and z across the ray have the product 2/9, and the squared lengths 8/9 and
    // 5/9.
    double mismatchDb = Decibels.of(4.0 / 40);
    assertThat(Decibels.of(ChannelGenerator.draw(scenario).direct().abs2(0, 0)))
        .isCloseTo(friisDb(3) + patternDb + mismatchDb, within(1e-3));
    assertThat(ScenarioChecks.of(scenario.with(user(new Vec3(5, 7, 1)))))
        .anyMatch(finding -> finding.message().contains("polarised nearly across"));
  }

  @ParameterizedTest
  @CsvSource({"STATISTICAL, 8", "STATISTICAL, 20", "TRACED, 12", "TRACED, 50"})
  void aDistantPanelGivesTheApertureFormulaWhateverItsCells(
      ChannelSettings.Model model, int cellsPerSide) {
    Panel panel =
        Panel.of(
                "ris",
                "RIS",
                new PlanarArray(new Vec3(1, 50, 50), 0, cellsPerSide, 2 * cellsPerSide)
                    .withSpacingM(new Vec2(0.03 / cellsPerSide, 0.04 / cellsPerSide)))
            .withPatternExponent(1);
    Channels channels =
        ChannelGenerator.draw(
            freeSpace(model, station(new Vec3(41, 80, 50), 0), panel, user(new Vec3(61, 25, 50))));
    double amplitude =
        IntStream.range(0, channels.elements())
            .mapToDouble(
                n -> channels.incident().get(0, n).abs() * channels.reflected().get(0, n).abs())
            .sum();
    // The gain is A²·cos θ₁·cos θ₂ / (4π·d₁·d₂)².
    assertThat(amplitude * amplitude)
        .isCloseTo(
            Math.pow(0.06 * 0.04 / (4 * Math.PI * 50 * 65), 2) * 40 / 50 * 60 / 65,
            withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void aCeilingPanelIsAWallPanelInASceneOnItsSide(ChannelSettings.Model model) {
    // This quarter turn about y takes a wall at x = 1 to a ceiling at z = 9.
    UnaryOperator<Vec3> turn = point -> new Vec3(point.z(), point.y(), 10 - point.x());
    PlanarArray grid =
        new PlanarArray(new Vec3(1, 5, 4), 0, 6, 9).withSpacingM(new Vec2(0.004, 0.006));
    Vec3 source = new Vec3(1.4, 5.3, 4.2);
    Vec3 target = new Vec3(4, 3, 1);
    Channels upright =
        ChannelGenerator.draw(
            freeSpace(model, station(source, 0), Panel.of("ris", "RIS", grid), user(target)));
    Channels turned =
        ChannelGenerator.draw(
            freeSpace(
                model,
                station(turn.apply(source), 90),
                Panel.of("ris", "RIS", grid.withCentre(turn.apply(grid.centre())).withTiltDeg(90)),
                user(turn.apply(target))));
    // The user stays upright, so in the traced model its link differs by one real factor for the
    // polarisation.
    Complex factor = turned.reflected().get(0, 0).divide(upright.reflected().get(0, 0));
    assertThat(factor.getImaginary()).isCloseTo(0, within(1e-6));
    assertThat(Math.abs(factor.getReal()))
        .isBetween(model == ChannelSettings.Model.TRACED ? 0.1 : 1 - 1e-9, 1 + 1e-9);
    for (int n = 0; n < grid.size(); n++) {
      assertThat(turned.incident().get(0, n).divide(upright.incident().get(0, n)).subtract(1).abs())
          .isLessThan(1e-6);
      assertThat(
              turned
                  .reflected()
                  .get(0, n)
                  .divide(upright.reflected().get(0, n))
                  .subtract(factor)
                  .abs())
          .isLessThan(1e-6);
    }
  }

  @Test
  void theMapShowsWhatTheOptimizerComputesForTiltedLossyPanels() {
    Panel panel =
        Panel.of(
                "ris",
                "RIS",
                new PlanarArray(new Vec3(6, 6, 3), 30, 20, 30)
                    .withTiltDeg(90)
                    .withSpacingM(new Vec2(0.004, 0.006)))
            .withCell(CellPreset.VARACTOR.cell().withLossDb(2));
    User user = user(new Vec3(9, 8, 1));
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                station(new Vec3(2, 5, 2), -10).withUsualAntenna(StationPattern.Standard.THREE_GPP),
                panel,
                user),
            DirectLinkSettings.Model.NONE);
    RadiatedField field =
        new ScenarioJob(scenario)
            .radiatedField(
                Fixtures.solve(scenario).solution().orElseThrow(),
                new ChannelGenerator(),
                Progress.NONE);
    assertThat(
            Decibels.dbm(field.probe(user).apply(user.position()).orElseThrow().get(0).totalW()[0]))
        .isCloseTo(scenario.radio().noiseDbm(), within(0.1));
  }
}
