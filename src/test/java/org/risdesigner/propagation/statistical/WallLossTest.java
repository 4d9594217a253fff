package org.risdesigner.propagation.statistical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

class WallLossTest {
  private static final Slab BRICK = new Slab(ItuMaterial.BRICK, 0.12, 3);
  private static final Slab GLASS = new Slab(ItuMaterial.GLASS, 0.006, 3);

  /** The figures are an independent evaluation of the slab in ITU-R P.2040. */
  @ParameterizedTest
  @CsvSource({
    "CONCRETE, 0.2, 19.03, 90.90, 98.29",
    "BRICK, 0.12, 4.33, 5.19, 5.65",
    "PLASTERBOARD, 0.025, 0.76, 5.38, 6.79",
    "WOOD, 0.04, 1.20, 8.05, 10.49",
    "GLASS, 0.006, 2.84, 2.54, 3.64"
  })
  void lossMatchesTheTable(
      ItuMaterial material, double thickness, double low, double high, double slanted) {
    Scenario scenario =
        Fixtures.scenario(Fixtures.wall(1, 5, -50, 5, 50, new Slab(material, thickness, 3)));
    assertThat(lossDb(scenario.withRadio(Radio.DEFAULT.withCarrierGhz(3.5)), 0, 0, 10, 0))
        .isCloseTo(low, within(0.006));
    assertThat(lossDb(scenario, 0, 0, 10, 0)).isCloseTo(high, within(0.006));
    assertThat(lossDb(scenario, 0, 0, 10, 10 * Math.sqrt(3))).isCloseTo(slanted, within(0.006));
  }

  @Test
  void metalIsOpaque() {
    assertThat(
            lossDb(
                Fixtures.scenario(
                    Fixtures.wall(1, 5, -1, 5, 1, BRICK.withMaterial(ItuMaterial.METAL))),
                0,
                0,
                10,
                0))
        .isInfinite();
  }

  @Test
  void rayThroughAJointPaysOnceForTheStrongerWall() {
    Scenario corner =
        Fixtures.scenario(Fixtures.wall(1, 5, 5, 5, 0, GLASS), Fixtures.wall(2, 5, 5, 0, 5, BRICK));
    assertThat(crossed(corner, 0, 0, 2, 10, 10, 2)).containsExactly("Wall 2");
    Scenario straight =
        Fixtures.scenario(
            Fixtures.wall(1, 5, -3, 5, 0, BRICK), Fixtures.wall(2, 5, 0, 5, 3, BRICK));
    assertThat(lossDb(straight, 0, 0, 10, 0)).isCloseTo(5.19, within(0.006));
  }

  @Test
  void wallEndsWhereItEnds() {
    Scenario scenario = Fixtures.scenario(Fixtures.wall(1, 5, 0, 5, 4, BRICK));
    assertThat(crossed(scenario, 0, 4, 2, 10, 4, 2)).hasSize(1);
    assertThat(crossed(scenario, 0, 4.001, 2, 10, 4.001, 2)).isEmpty();
    assertThat(crossed(scenario, 0, 2, 2, 4.5, 2, 2)).isEmpty();
    assertThat(crossed(scenario, 5, -2, 2, 5, 9, 2)).as("along the centre line").isEmpty();
  }

  @Test
  void rayPassesOverALowWall() {
    Scenario scenario = Fixtures.scenario(Fixtures.wall(1, 5, -1, 5, 1, BRICK.withHeightM(1.5)));
    assertThat(crossed(scenario, 0, 0, 2.1, 10, 0, 1)).isEmpty();
    assertThat(crossed(scenario, 0, 0, 1.9, 10, 0, 1)).hasSize(1);
  }

  @Test
  void openingReplacesTheWallOnlyWhereItIs() {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.wall(1, 5, 0, 5, 10, BRICK),
            Opening.Kind.WINDOW.create("w", "Window", "wall-1", 4));
    assertThat(crossed(scenario, 0, 4.7, 2, 10, 4.7, 2)).containsExactly("Window");
    assertThat(crossed(scenario, 0, 4.8, 2, 10, 4.8, 2)).containsExactly("Wall 1");
    assertThat(crossed(scenario, 0, 4, 0.5, 10, 4, 0.5)).containsExactly("Wall 1");
    assertThat(crossed(scenario, 0, 4, 2.5, 10, 4, 2.5)).containsExactly("Wall 1");
  }

  @Test
  void obstacleCostsTheFaceInAndTheFaceOut() {
    Scenario scenario =
        Fixtures.scenario(
            Obstacle.of("o", "Shelf", new Vec2(5, 0), new Vec2(2, 4))
                .withAzimuthDeg(90)
                .withSlab(BRICK.withHeightM(2.2)));
    assertThat(lossDb(scenario, 0, 0, 10, 0)).isCloseTo(2 * 5.19, within(0.012));
    assertThat(crossed(scenario, 0, 0, 3.2, 10, 0, 1.2)).as("in at the top").hasSize(2);
    assertThat(crossed(scenario, 0, 0, 3, 10, 0, 2.5)).isEmpty();
    assertThat(crossed(scenario, 0, 1.1, 1, 10, 1.1, 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, 0, 0.06, 0.07})
  void mountingWallDoesNotBlockThePanelsFront(double x) {
    Panel panel = Fixtures.panel(1, x, 5, 0, 4, 4);
    WallLoss building =
        new WallLoss(Fixtures.scenario(Fixtures.wall(1, 0, 0, 0, 10, BRICK), panel));
    assertThat(building.crossings(end(panel), end(Fixtures.user(1, 6, 9, 0)))).isEmpty();
  }

  @Test
  void wallAttenuatesAWholePanelLink() {
    Scenario open =
        Fixtures.scenario(
            Fixtures.station(3, 9, 2),
            Fixtures.panel(1, 0, 5, 0, 4, 4),
            Fixtures.user(1, 10, 5, 0));
    Channels clear = ChannelGenerator.draw(open);
    Channels blocked = ChannelGenerator.draw(open.with(Fixtures.wall(1, 5, 0, 5, 10, BRICK)));
    assertThat(Decibels.of(clear.reflected().abs2(0, 7) / blocked.reflected().abs2(0, 7)))
        .isCloseTo(5.19, within(0.006));
    assertThat(blocked.incident().norm2()).isEqualTo(clear.incident().norm2());
    assertThat(blocked.direct().norm2()).as("nlos ignores walls").isEqualTo(clear.direct().norm2());
  }

  @Test
  void geometricLinkIsFriisThroughTheWallPlusTheNlosTerm() {
    Scenario nlos =
        Fixtures.scenario(
            Fixtures.station(0, 0, 1),
            Fixtures.user(1, 10, 0, 0),
            Fixtures.wall(1, 5, -1, 5, 1, BRICK));
    Scenario geometric = Fixtures.lineOfSight(nlos, DirectLinkSettings.Model.GEOMETRIC);
    ComplexVector ray =
        ChannelGenerator.draw(geometric)
            .direct()
            .row(0)
            .add(-1, ChannelGenerator.draw(nlos).direct().row(0));
    double friisDb = 20 * Math.log10(299_792_458 / 28e9 / (4 * Math.PI * 10));
    assertThat(Decibels.of(ray.norm2())).isCloseTo(6 + friisDb - 5.19, within(0.006));
  }

  @Property(tries = 300, seed = "10")
  void lossIsTheSameBothWays(@ForAll @Size(4) List<@IntRange(min = 0, max = 6) Integer> ends) {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.wall(1, 1, 1, 5, 1, BRICK),
            Fixtures.wall(2, 5, 1, 5, 5, GLASS),
            Fixtures.wall(3, 3, 1, 3, 4, GLASS),
            Obstacle.of("o", "Box", new Vec2(2, 4), new Vec2(2, 2)).withSlab(BRICK));
    assertThat(lossDb(scenario, ends.get(0), ends.get(1), ends.get(2), ends.get(3)))
        .isCloseTo(
            lossDb(scenario, ends.get(2), ends.get(3), ends.get(0), ends.get(1)), within(1e-9));
  }

  private static double lossDb(Scenario scenario, double x1, double y1, double x2, double y2) {
    return -Decibels.of(
        WallLoss.transmission(
            new WallLoss(scenario)
                .crossings(end(Fixtures.user(1, x1, y1, 0)), end(Fixtures.user(2, x2, y2, 0)))));
  }

  private static List<String> crossed(Scenario scenario, double... ends) {
    User user = Fixtures.user(1, 0, 0, 0);
    return new WallLoss(scenario)
            .crossings(
                end(user).at(new Vec3(ends[0], ends[1], ends[2])),
                end(user).at(new Vec3(ends[3], ends[4], ends[5])))
            .stream()
            .map(Interaction::partName)
            .toList();
  }

  private static AntennaArray end(Device device) {
    return AntennaArray.of(device, Radio.DEFAULT);
  }
}
