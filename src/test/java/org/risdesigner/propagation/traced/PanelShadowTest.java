package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

class PanelShadowTest {
  private static final int ROWS = 24;
  private static final int COLUMNS = 96;

  /** The panel moves across the shadow of a column, of a low cabinet, or of a mirror's end. */
  private static Scenario scene(String shadow, double y) {
    Item caster =
        switch (shadow) {
          case "column" ->
              Obstacle.of("box", "Box", new Vec2(10.5, 6), new Vec2(0.3, 0.3))
                  .withSlab(Scenes.METAL);
          case "top" ->
              Wall.of("low", "Low", new Segment(new Vec2(11.5, 0), new Vec2(11.5, 12)))
                  .withSlab(Scenes.METAL.withHeightM(2 + (y - 6) / 4));
          default -> Fixtures.wall(1, 2, 8, 7, 8, Scenes.METAL);
        };
    return Scenes.smooth(
        28,
        caster,
        Fixtures.station(2, 6, 1),
        Fixtures.panel(1, 12, y, 180, ROWS, COLUMNS),
        Fixtures.user(1, 2, 6.05, 0));
  }

  /** Brute force traces each of a sample of the elements as a panel of its own. */
  @ParameterizedTest
  @CsvSource({
    "column, 6",
    "column, 6.17",
    "column, 6.19",
    "column, 6.35",
    "top, 5.9",
    "top, 6.1",
    "mirror, 5.9",
    "mirror, 6.1"
  })
  void eachElementGetsWhatItWouldGetAlone(String shadow, double y) {
    Scenario scenario = scene(shadow, y);
    Panel panel = scenario.items().panels().get(0);
    Channels channels = ChannelGenerator.draw(scenario);
    double[] errors = new double[2];
    double[] powers = new double[2];
    for (int n = 0; n < ROWS * COLUMNS; n += 7) {
      Vec3 place = panel.array().element(n, scenario.radio().wavelengthM());
      Channels alone =
          ChannelGenerator.draw(
              scenario.with(panel.withArray(panel.array().withGrid(1, 1).withCentre(place))));
      errors[0] +=
          Math.pow(channels.incident().get(0, n).subtract(alone.incident().get(0, 0)).abs(), 2);
      errors[1] +=
          Math.pow(channels.reflected().get(0, n).subtract(alone.reflected().get(0, 0)).abs(), 2);
      powers[0] += alone.incident().norm2();
      powers[1] += alone.reflected().norm2();
    }
    System.out.printf(
        Locale.ROOT,
        "%s at %.2f: G off by %.1f%% and Hr by %.1f%% of their power%n",
        shadow,
        y,
        100 * errors[0] / powers[0],
        100 * errors[1] / powers[1]);
    assertThat(errors[0] / powers[0]).isLessThan(0.05);
    assertThat(errors[1] / powers[1]).isLessThan(0.05);
  }

  @Test
  void aPanelInTheOpenIsNotCut() {
    ScenarioLinks links = ScenarioLinks.of(scene("column", 3), Progress.NONE);
    assertThat(links.strongestTo(0).parts()).isEmpty();
    assertThat(links.panelsTo(0).get(0).parts()).isEmpty();
  }

  /** The panel stands so near that it spans most of the station's main beam. */
  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void theStationsPatternIsReadTowardsEachElement(ChannelSettings.Model model) {
    BaseStation isotropic = Fixtures.station(3, 6, 1);
    Scenario plain =
        Fixtures.lineOfSight(
                Fixtures.scenario(
                    isotropic, Fixtures.panel(1, 2, 6.3, 0, 40, 200), Fixtures.user(1, 9, 9, 0)),
                DirectLinkSettings.Model.NONE)
            .withModel(model)
            .withTracing(tracing -> tracing.withTail(false).withReflections(0));
    BaseStation directional = isotropic.withUsualAntenna(StationPattern.Standard.THREE_GPP);
    ComplexMatrix before = ChannelGenerator.draw(plain).incident();
    ComplexMatrix after = ChannelGenerator.draw(plain.with(directional)).incident();
    PlanarArray grid = plain.items().panels().get(0).array();
    for (int n = 0; n < grid.size(); n += 37) {
      Vec3 way = grid.element(n, plain.radio().wavelengthM()).minus(isotropic.position());
      double across = Math.toDegrees(Math.atan2(way.y(), -way.x()));
      double up = Math.toDegrees(Math.asin(way.z() / way.length()));
      double gainDb = directional.gainDbi() - 12 * (across * across + up * up) / (65 * 65);
      assertThat(Decibels.of(after.abs2(0, n) / before.abs2(0, n)))
          .isCloseTo(gainDb - isotropic.gainDbi(), within(0.01));
    }
  }
}
