package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/** Checks things that touch each other, as people draw them. */
class JointsTest {
  private static final Slab THICK_METAL = Scenes.METAL.withThicknessM(0.2);
  private static final Vec3 WEST = new Vec3(2, 1, 2);
  private static final Vec3 EAST = new Vec3(18, 1, 1);

  /** Returns a metal corridor, 20 m long and 2 m wide between its walls' centre lines. */
  private static Scenario corridor(Item... inside) {
    return Scenes.covered(
            Scenes.smooth(28, Scenes.box(1, THICK_METAL, 0, 0, 20, 2)),
            new Vec3(20, 2, 3),
            THICK_METAL.layer())
        .with(List.of(inside))
        .withTracing(tracing -> TraceSettings.DEFAULT);
  }

  private static Obstacle block(
      String id, double x, double y, double length, double depth, double height) {
    return Obstacle.of(id, id, new Vec2(x, y), new Vec2(length, depth))
        .withSlab(Scenes.METAL.withHeightM(height));
  }

  @ParameterizedTest
  @CsvSource({"1.6, true", "1.7, false", "1.8, false", "1.9, false", "2, false", "2.1, false"})
  @Tag("slow")
  void aBlockThatTouchesBothWallsSealsACorridor(double depth, boolean leavesAGap) {
    assertThat(
            Scenes.link(corridor(block("block", 10, 1, 1, depth, 3)), WEST, EAST).totalGain()
                > 1e-30)
        .isEqualTo(leavesAGap);
  }

  @ParameterizedTest
  @CsvSource({"10.05, 0.8, false", "10.2, 0.8, false", "10.05, 1.2, false", "10.4, 0.8, true"})
  void parallelWallsThatTouchLeaveNoGap(double x, double fromY, boolean leavesAGap) {
    Scenario scenario =
        corridor(
            Fixtures.wall(5, 10, 0, 10, 1.2, THICK_METAL),
            Fixtures.wall(6, x, fromY, x, 2, THICK_METAL));
    assertThat(Scenes.link(scenario, WEST, EAST).totalGain() > 1e-30).isEqualTo(leavesAGap);
  }

  @ParameterizedTest
  @CsvSource({"0.002, false", "0.05, false", "0.1, true"})
  void aWallThatNearlyMeetsAColumnIsJoinedToIt(double gapM, boolean leavesAGap) {
    Scenario scenario =
        corridor(
            block("column", 10, 0.3, 0.6, 0.6, 3),
            Fixtures.wall(5, 10, 0.6 + gapM, 10, 2, Scenes.METAL));
    assertThat(Scenes.link(scenario, WEST, EAST).totalGain() > 1e-30).isEqualTo(leavesAGap);
  }

  @Test
  void aWallThatNearlyMeetsTheCeilingIsJoinedToIt() {
    Scenario scenario = corridor(Fixtures.wall(5, 10, 0, 10, 2, Scenes.METAL.withHeightM(2.998)));
    assertThat(Scenes.link(scenario, WEST, EAST).totalGain()).isLessThan(1e-30);
  }

  /** Every joint of a metal ring of slanted walls is a few millimetres off, in any direction. */
  @Property(tries = 60, seed = "84")
  void aRingOfCarelessJointsIsSealed(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int sides) {
    Random random = new Random(seed);
    Slab slab = Scenes.METAL.withThicknessM(random.nextBoolean() ? 0.01 : 0.2);
    IntFunction<Vec2> corner =
        n ->
            new Vec2(10, 6)
                .plus(Vec2.heading(360.0 * n / sides).times(4))
                .plus(new Vec2(random.nextDouble(-0.005, 0.005), random.nextDouble(-0.005, 0.005)));
    Item[] ring =
        IntStream.range(0, sides)
            .mapToObj(
                n ->
                    Wall.of("w" + n, "W" + n, new Segment(corner.apply(n), corner.apply(n + 1)))
                        .withSlab(slab))
            .toArray(Item[]::new);
    BuildingGeometry building =
        new BuildingGeometry(Room.DEFAULT, Radio.DEFAULT, Fixtures.scenario(ring).items());
    for (int n = 0; n < sides; n++) {
      for (int step = -40; step <= 40; step++) {
        Vec2 towards = Vec2.heading(360.0 * n / sides + 0.005 * step + 1e-4);
        assertThat(
                building
                    .grid()
                    .isClear(new Vec3(10, 6, 1), new Vec2(10, 6).plus(towards.times(6)).at(1)))
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 45, 90, 135, 180, 270})
  void aColumnDrawnAsAShortWallBlocksFromEverySide(double azimuthDeg) {
    Scenario scenario =
        Scenes.smooth(28, Fixtures.wall(1, 9.7, 6, 10.3, 6, Scenes.CONCRETE.withThicknessM(0.6)));
    Vec2 way = Vec2.heading(azimuthDeg);
    Vec2 through = new Vec2(10, 6).plus(way.left().times(0.1));
    LinkPaths link =
        Scenes.link(
            scenario, through.minus(way.times(2)).at(1.5), through.plus(way.times(2)).at(1.5));
    assertThat(Decibels.of(link.pathGain() / link.freeSpaceGain())).isLessThan(-15);
  }

  @Test
  void aPartitionBlocksARayAlongItBetweenTwoPanesOfGlass() {
    Scenario scenario =
        Scenes.smooth(
                28,
                Fixtures.wall(1, 5, 2, 5, 10, Scenes.GLASS),
                Fixtures.wall(2, 9, 2, 9, 10, Scenes.GLASS),
                Fixtures.wall(3, 5, 6, 5.3, 6, Scenes.CONCRETE),
                Fixtures.wall(4, 5.3, 6, 9, 6, Scenes.CONCRETE))
            .withTracing(tracing -> tracing.withDiffraction(false));
    assertThat(Scenes.link(scenario, new Vec3(2, 6.05, 1), new Vec3(12, 6.03, 1)).pathGain())
        .isLessThan(1e-30);
    assertThat(Scenes.link(scenario, new Vec3(2, 6.15, 1), new Vec3(12, 6.13, 1)).pathGain())
        .isGreaterThan(1e-10);
  }

  @Test
  void aCabinetOnAWallsCentreLineIsNotSeenFromBeyondTheWall() {
    Scenario bare = Scenes.smooth(28, Fixtures.wall(1, 5, 0, 5, 8, Scenes.CONCRETE));
    Vec3 from = new Vec3(2, 3, 1.5);
    Vec3 to = new Vec3(2, 5, 1.5);
    assertThat(
            Scenes.field(bare.with(block("cabinet", 5.25, 4, 0.5, 2, 2)), from, to)
                .subtract(Scenes.field(bare, from, to))
                .abs())
        .isLessThan(1e-6);
  }

  @Test
  void boxesSideBySideHaveNoEdgeBetweenTheirTops() {
    Vec3 from = new Vec3(1, 4, 2);
    Vec3 to = new Vec3(9, 4, 1.7);
    Scenario one = Scenes.smooth(3.5, block("both", 5, 4, 4, 2, 1));
    Scenario two = Scenes.smooth(3.5, block("left", 4, 4, 2, 2, 1), block("right", 6, 4, 2, 2, 1));
    assertThat(Scenes.field(two, from, to).subtract(Scenes.field(one, from, to)).abs())
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "10, 4", "3, 0", "3, 8", "0, 0", "10, 8"})
  void aDeviceOnAnOuterWallIsInsideTheRoom(double x, double y) {
    Scenario room =
        Scenes.covered(
            Scenes.smooth(28, Scenes.box(1, Scenes.CONCRETE, 0, 0, 10, 8)),
            new Vec3(10, 8, 3),
            Layer.CONCRETE);
    Vec3 onWall = new Vec3(x, y, 2);
    Vec3 inside = new Vec3(6, 3, 1);
    assertThat(Scenes.link(room, onWall, inside).paths().get(0).interactions()).isEmpty();
    assertThat(Scenes.link(room, inside, onWall).paths().get(0).interactions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8, 200", "8.02, 220", "8.09, 190", "7.95, 270"})
  void aTurnedPanelIsNotBlockedByItsOwnWall(double y, double azimuthDeg) {
    Scenario room = Scenes.smooth(28, Scenes.box(1, Scenes.CONCRETE, 0, 0, 10, 8));
    AntennaArray panel = AntennaArray.of(Fixtures.panel(1, 8, y, azimuthDeg, 4, 4), room.radio());
    AntennaArray other = Scenes.antenna(room, new Vec3(3, 2, 2));
    assertThat(ModelCatalog.of(room).between(other, panel).paths().get(0).interactions()).isEmpty();
    assertThat(ModelCatalog.of(room).between(panel, other).paths().get(0).interactions()).isEmpty();
  }
}
