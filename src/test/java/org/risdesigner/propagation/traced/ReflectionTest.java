package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Checks the straight and the reflected paths against closed forms, symmetries and awkward
 * geometry.
 */
class ReflectionTest {
  private static Scenario withoutDiffraction(Scenario scenario) {
    return scenario.withTracing(tracing -> tracing.withDiffraction(false));
  }

  @Test
  void emptySceneGivesFriis() {
    Scenario empty =
        Scenes.smooth(
                2.45,
                Fixtures.station(10, 10, 1).withGainDbi(0),
                Fixtures.user(1, 15, 10, 0).withGainDbi(0))
            .withTracing(tracing -> TraceSettings.DEFAULT);
    double lossDb = 20 * Math.log10(4 * Math.PI * 5 * 2.45e9 / 299_792_458);
    assertThat(Fixtures.powerDbm(Fixtures.solve(empty)))
        .isCloseTo(empty.radio().noiseDbm() + lossDb, within(1e-6));
  }

  /**
   * Vertical antennas send TM waves to a floor. This one absorbs all that enters it, so Fresnel's
   * coefficient holds.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 7.3, 40, 300})
  void floorGivesTheTwoRayFormula(double distance) {
    Scenario ground =
        Scenes.smooth(3.5)
            .withRoom(
                Room.DEFAULT
                    .withSize(new Vec3(400, 10, 5))
                    .withFloor(new Layer(new CustomMaterial(15, 0.5), 5)))
            .withTracing(tracing -> tracing.withScattering(0.6));
    double direct = Math.hypot(distance, 1.5);
    double reflected = Math.hypot(distance, 4.5);
    double cosine = 4.5 / reflected;
    Complex eta = new Complex(15, -17.98 * 0.5 / 3.5);
    Complex root = eta.subtract(1 - cosine * cosine).sqrt();
    Complex fresnel = eta.multiply(cosine).subtract(root).divide(eta.multiply(cosine).add(root));
    Complex expected =
        fresnel
            .multiply(0.8 * direct / reflected)
            .multiply(
                new Complex(0, -2 * Math.PI * (reflected - direct) / ground.radio().wavelengthM())
                    .exp())
            .add(1);
    assertThat(
            Scenes.field(ground, new Vec3(1, 5, 3), new Vec3(1 + distance, 5, 1.5))
                .subtract(expected)
                .abs())
        .isLessThan(1e-4);
  }

  @Property(tries = 200, seed = "4")
  void losslessSlabKeepsAllPowerAndItsTableIsExact(
      @ForAll @DoubleRange(min = 0.01, max = 1) double cosine,
      @ForAll @IntRange(min = 1, max = 300) int millimetres) {
    Layer layer = new Layer(new CustomMaterial(6, 0), millimetres / 1000.0);
    SlabCoefficients exact = SlabCoefficients.of(layer, Radio.DEFAULT, cosine);
    SlabTable.Factors table = new SlabTable(layer, Radio.DEFAULT).transmission(cosine);
    assertThat(exact.reflectedPower() + exact.transmittedPower()).isCloseTo(1, within(1e-9));
    assertThat(exact.transmittedTm().subtract(new Complex(table.tmRe(), table.tmIm())).abs())
        .isLessThan(2e-3);
  }

  /**
   * In a box, every path runs straight to one image of a lattice. Round coordinates send many of
   * them through the corners.
   */
  @Property(tries = 150, seed = "5")
  void boxHasEachImageOnceEvenThroughItsCorners(
      @ForAll @Size(4) List<@IntRange(min = 1, max = 5) Integer> ends,
      @ForAll @IntRange(min = 0, max = 4) int reflections) {
    Scenario box =
        withoutDiffraction(Scenes.smooth(28, Scenes.box(1, Scenes.METAL, 0, 0, 6, 6)))
            .withTracing(tracing -> tracing.withReflections(reflections));
    Vec3 from = new Vec3(ends.get(0), ends.get(1), 1);
    Vec3 to = new Vec3(ends.get(2), ends.get(3), 2);
    List<Double> expected = new ArrayList<>();
    for (int i = -reflections; i <= reflections; i++) {
      for (int k = Math.abs(i) - reflections; k <= reflections - Math.abs(i); k++) {
        expected.add(
            new Vec3(
                    6 * i + (i % 2 == 0 ? from.x() : 6 - from.x()),
                    6 * k + (k % 2 == 0 ? from.y() : 6 - from.y()),
                    1)
                .distanceTo(to));
      }
    }
    assertThat(
            Scenes.link(box, from, to).paths().stream()
                .mapToDouble(PropagationPath::lengthM)
                .sorted()
                .toArray())
        .containsExactly(
            expected.stream().mapToDouble(Double::doubleValue).sorted().toArray(), within(1e-9));
  }

  @Test
  void jointsAndDoubledWallsCountOnce() {
    Vec3 from = new Vec3(2, 3, 1);
    Scenario whole = Scenes.smooth(28, Fixtures.wall(1, 5, -50, 5, 50, Scenes.GLASS));
    Scenario jointed =
        Scenes.smooth(
            28,
            Fixtures.wall(1, 5, -50, 5, 5, Scenes.GLASS),
            Fixtures.wall(2, 5, 50, 5, 5, Scenes.GLASS));
    Scenario doubled = whole.with(Fixtures.wall(2, 5, 20, 5, -20, Scenes.GLASS));
    // The first target is reached through the joint, and the second by a reflection at it.
    for (Vec3 to : List.of(new Vec3(8, 7, 1), new Vec3(2, 7, 1))) {
      for (Scenario scenario : List.of(jointed, doubled)) {
        assertThat(Scenes.field(scenario, from, to).subtract(Scenes.field(whole, from, to)).abs())
            .isLessThan(1e-9);
      }
    }
  }

  @Property(tries = 200, seed = "6")
  void nothingEntersASealedMetalRoom(
      @ForAll @Size(2) List<@IntRange(min = 0, max = 12) Integer> outside,
      @ForAll @Size(2) List<@IntRange(min = 5, max = 7) Integer> inside,
      @ForAll @IntRange(min = 0, max = 3) int height) {
    Scenario sealed =
        Scenes.covered(
            Scenes.smooth(3.5, Scenes.box(1, Scenes.METAL, 3.5, 3.5, 8.5, 8.5)),
            new Vec3(12, 12, 3),
            Scenes.METAL.layer());
    Vec3 from = new Vec3(outside.get(0), outside.get(1), height);
    boolean isOutside = Math.max(Math.abs(from.x() - 6), Math.abs(from.y() - 6)) > 2.5;
    assertThat(
            Scenes.link(
                    sealed,
                    from,
                    new Vec3(inside.get(0), inside.get(1), height == 3 && isOutside ? 3 : 1.5))
                .paths()
                .isEmpty())
        .isEqualTo(isOutside);
  }

  @Test
  void wallThatEndsOnTheFaceOfAnotherLeavesNoGap() {
    Slab thick = Scenes.METAL.withThicknessM(0.4);
    Scenario joined =
        Scenes.smooth(
            28,
            Fixtures.wall(1, -1000, 0, 1000, 0, thick),
            Fixtures.wall(2, 5, 0.2, 5, 1000, thick));
    assertThat(
            Scenes.link(withoutDiffraction(joined), new Vec3(1, 1, 1), new Vec3(9, 1, 1)).paths())
        .as("a reflection at (5, 0)")
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void wallAsHighAsTheRoomBlocksADeviceAtTheCeiling(ChannelSettings.Model model) {
    Scenario scenario =
        Fixtures.lineOfSight(
                Fixtures.scenario(Fixtures.wall(1, 5, -500, 5, 500, Scenes.METAL)),
                DirectLinkSettings.Model.GEOMETRIC)
            .withModel(model)
            .withTracing(tracing -> tracing.withDiffraction(false));
    assertThat(Scenes.link(scenario, new Vec3(1, 5, 3), new Vec3(9, 5, 3)).pathGain()).isZero();
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void openDoorIsAHole(ChannelSettings.Model model) {
    Opening door = Opening.Kind.DOOR.create("door", "Door", "wall-1", 5).withOpen(true);
    Scenario scenario =
        Fixtures.lineOfSight(
                Fixtures.scenario(Fixtures.wall(1, 5, 0, 5, 10, Scenes.METAL), door),
                DirectLinkSettings.Model.GEOMETRIC)
            .withModel(model);
    assertThat(
            Scenes.link(scenario, new Vec3(1, 5, 1), new Vec3(9, 5, 1)).paths().get(0).powerShare())
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, 0, 0.1})
  void panelIsNeitherBlockedNorMirroredByItsOwnWall(double x) {
    Scenario scenario = Scenes.smooth(28, Fixtures.wall(1, 0, -500, 0, 500, Scenes.CONCRETE));
    assertThat(
            ModelCatalog.of(scenario)
                .between(
                    AntennaArray.of(Fixtures.panel(1, x, 5, 0, 4, 4), scenario.radio()),
                    Scenes.antenna(scenario, new Vec3(6, 9, 1)))
                .paths())
        .singleElement()
        .satisfies(path -> assertThat(path.interactions()).isEmpty());
  }

  @Property(tries = 25, seed = "7")
  void mirroredPathsAreTheSameBothWays(@ForAll long seed) {
    Scenario office =
        withoutDiffraction(Sample.OFFICE.load().withTracing(tracing -> tracing.withTail(false)));
    RandomStream random = new RandomStream(seed);
    Supplier<Vec3> point =
        () -> new Vec3(26 * random.uniform(), 12 * random.uniform(), 3 * random.uniform());
    Vec3 one = point.get();
    Vec3 other = point.get();
    Complex forwards = Scenes.field(office, one, other);
    assertThat(Scenes.field(office, other, one).subtract(forwards).abs())
        .isLessThanOrEqualTo(
            5e-3
                * Math.sqrt(
                    Scenes.link(office, one, other).pathGain()
                        / Scenes.link(office, one, other).freeSpaceGain()));
  }

  /** The floor is the room's rectangle, so with a floor only a quarter turn is possible. */
  @ParameterizedTest
  @CsvSource({"90, true", "37.3, false", "211, false"})
  void turningTheWholeSceneChangesNothing(double degrees, boolean covered) {
    Scenario office = Sample.OFFICE.load();
    Scenario before =
        covered ? office : office.withRoom(office.room().withFloor(null).withCeiling(null));
    Vec2 x = Vec2.heading(degrees);
    UnaryOperator<Vec2> turn =
        point -> x.times(point.x()).plus(x.left().times(point.y())).plus(new Vec2(12, 0));
    Scenario after =
        before
            .withRoom(before.room().withSize(new Vec3(12, 26, 3)))
            .with(before.items().all().stream().map(item -> turned(item, turn, degrees)).toList());
    Channels expected = ChannelGenerator.draw(before);
    Channels actual = ChannelGenerator.draw(after);
    for (Function<Channels, ComplexMatrix> matrix :
        List.<Function<Channels, ComplexMatrix>>of(
            Channels::direct, Channels::incident, Channels::reflected)) {
      assertThat(
              matrix.apply(actual).copy().add(-1, matrix.apply(expected)).norm2()
                  / matrix.apply(expected).norm2())
          .isLessThan(1e-8);
    }
  }

  private static Item turned(Item item, UnaryOperator<Vec2> turn, double degrees) {
    if (item instanceof Device device) {
      Device moved =
          device.withPosition(turn.apply(device.position().floor()).at(device.position().z()));
      return moved instanceof ArrayDevice array
          ? array.withArray(
              array.array().withAzimuthDeg((array.array().azimuthDeg() + degrees) % 360))
          : moved;
    }
    if (item instanceof Wall wall) {
      return wall.withLine(
          new Segment(turn.apply(wall.line().from()), turn.apply(wall.line().to())));
    }
    return item instanceof Obstacle box
        ? box.withCentre(turn.apply(box.centre())).withAzimuthDeg(box.azimuthDeg() + degrees)
        : item;
  }
}
