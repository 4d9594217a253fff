package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/** Small accidents of a drawing must not change the mean levels in a building. */
class RandomRoomsTest {
  private static final Vec3 SIZE = new Vec3(14, 9, 3);

  private static final List<Slab> SLABS =
      List.of(
          Scenes.CONCRETE,
          Scenes.GLASS,
          new Slab(ItuMaterial.BRICK, 0.12, 3),
          new Slab(ItuMaterial.PLASTERBOARD, 0.025, 3));

  /**
   * Four outer walls, a slanted wall across with an open door, and a wall from that to an outer
   * one.
   */
  private static Scenario building(Random random) {
    Segment across =
        new Segment(
            new Vec2(random.nextDouble(5, 9), 0), new Vec2(random.nextDouble(5, 9), SIZE.y()));
    Segment branch =
        new Segment(
            across.pointAt(random.nextDouble(4, 7)), new Vec2(SIZE.x(), random.nextDouble(3, 7)));
    Scenario bare =
        Scenes.smooth(
            random.nextBoolean() ? 28 : 5.5,
            Scenes.box(1, Scenes.CONCRETE, 0, 0, SIZE.x(), SIZE.y()));
    return Scenes.covered(bare, SIZE, Layer.CONCRETE)
        .with(
            List.of(
                Wall.of("across", "Across", across)
                    .withSlab(SLABS.get(random.nextInt(SLABS.size()))),
                Wall.of("branch", "Branch", branch)
                    .withSlab(SLABS.get(random.nextInt(SLABS.size()))),
                Opening.Kind.DOOR
                    .create("door", "Door", "across", 2)
                    .withOpen(random.nextBoolean())))
        .withTracing(tracing -> TraceSettings.DEFAULT);
  }

  private static Vec3 spot(Random random) {
    return new Vec3(
        random.nextDouble(0.5, 13.5), random.nextDouble(0.5, 8.5), random.nextDouble(1, 2.5));
  }

  /** Compares the links from one random spot to a few others. */
  private static void assertSameLevels(
      Scenario first,
      Scenario second,
      Random random,
      ToDoubleFunction<LinkPaths> gain,
      double toleranceDb) {
    Vec3 from = spot(random);
    for (int n = 0; n < 4; n++) {
      Vec3 to = spot(random);
      assertThat(Decibels.of(gain.applyAsDouble(Scenes.link(second, from, to))))
          .as("from %s to %s", from, to)
          .isCloseTo(
              Decibels.of(gain.applyAsDouble(Scenes.link(first, from, to))), within(toleranceDb));
    }
  }

  @Property(tries = 12, seed = "81", shrinking = ShrinkingMode.OFF)
  void shorteningAJoinedWallByMillimetresChangesNoMeanLevel(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario whole = building(random);
    Wall wall = whole.items().walls().get(random.nextInt(6));
    Segment line = wall.line();
    // Some walls are drawn only up to the faces of their neighbours, and some short of those.
    double faceM = wall.id().equals("across") && random.nextBoolean() ? 0.1 : 0;
    double startM = wall.id().equals("across") ? 0 : random.nextDouble(0.001, 0.008);
    Segment shorter =
        new Segment(
            line.pointAt(startM),
            line.pointAt(line.length() - faceM - random.nextDouble(0.001, 0.008)));
    assertSameLevels(whole, whole.with(wall.withLine(shorter)), random, LinkPaths::totalGain, 1);
  }

  @Property(tries = 12, seed = "82", shrinking = ShrinkingMode.OFF)
  void aWallOfAirChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario plain = building(random);
    Wall air =
        Wall.of("air", "Air", new Segment(spot(random).floor(), spot(random).floor()))
            .withSlab(new Slab(new CustomMaterial(1, 0), random.nextDouble(0.001, 0.3), 3));
    assertSameLevels(plain, plain.with(air), random, LinkPaths::totalGain, 1e-9);
  }

  /** The tail's patches are cut at the split, which changes its estimate a little. */
  @Property(tries = 12, seed = "83", shrinking = ShrinkingMode.OFF)
  void splittingAWallChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario whole = building(random);
    Wall wall = whole.items().walls().get(List.of(0, 1, 2, 3, 5).get(random.nextInt(5)));
    Segment line = wall.line();
    double cutM = line.length() * random.nextDouble(0.01, 0.99);
    double crackM = random.nextBoolean() ? 0 : 0.002;
    Scenario split =
        whole.with(
            List.of(
                wall.withLine(new Segment(line.from(), line.pointAt(cutM))),
                wall.withIdentity("rest", "Rest")
                    .withLine(new Segment(line.pointAt(cutM + crackM), line.to()))));
    assertSameLevels(whole, split, random, LinkPaths::pathGain, 1e-6);
    assertSameLevels(whole, split, random, LinkPaths::totalGain, 0.5);
  }
}
