package org.risdesigner.ui.editor.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.state.UndoHistory;

class EditsTest {
  private static final PointerPrecision REACH = new PointerPrecision(0.03, false);
  private static final Slab BRICK = new Slab(ItuMaterial.BRICK, 0.2, 3);

  @Property(tries = 150, seed = "31")
  void anySeriesOfEditsUndoesToItsStartAndSurvivesSaving(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int length) {
    Random random = new Random(seed);
    Scenario start = random.nextBoolean() ? Fixtures.plain(Sample.OFFICE) : Scenario.EMPTY;
    UndoHistory history = new UndoHistory(start);
    for (int n = 0; n < length; n++) {
      try {
        history =
            random.nextInt(8) == 0
                ? history.undo()
                : history.after(
                    "Edit",
                    random.nextBoolean() ? "series" : null,
                    edited(history.current(), random));
      } catch (InvalidInputException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
      Scenario now = history.current();
      assertThat(
              ScenarioReader.read(
                  "saved", ScenarioWriter.text(now).getBytes(StandardCharsets.UTF_8)))
          .isEqualTo(now);
    }
    Scenario end = history.current();
    int steps = 0;
    for (; history.undoName().isPresent(); steps++) {
      history = history.undo();
    }
    assertThat(history.current()).isEqualTo(start);
    for (; steps > 0; steps--) {
      history = history.redo();
    }
    assertThat(history.current()).isEqualTo(end);
  }

  private static Scenario edited(Scenario scenario, Random random) {
    Vec2 point = new Vec2(random.nextDouble(26), random.nextDouble(12));
    List<Item> all = scenario.items().all();
    Set<String> ids =
        all.stream()
            .filter(item -> random.nextInt(5) == 0)
            .map(Item::id)
            .collect(Collectors.toSet());
    ItemKind kind = ItemKind.values()[random.nextInt(ItemKind.values().length)];
    Item one = all.isEmpty() ? null : all.get(random.nextInt(all.size()));
    return switch (one == null ? 0 : random.nextInt(11)) {
      case 0 -> NewItems.at(scenario, kind, point, REACH).map(scenario::with).orElse(scenario);
      case 1 -> scenario.with(NewItems.atFreeSpot(scenario, kind, ids));
      case 2 ->
          MoveEdits.shift(scenario, ids, new Vec2(random.nextGaussian(), random.nextGaussian()));
      case 3 -> MoveEdits.drag(scenario, Set.of(one.id()), one, point, REACH);
      case 4 -> MoveEdits.turn(scenario, ids, degrees -> degrees - 15);
      case 5 -> MoveEdits.lift(scenario, ids, random.nextGaussian());
      case 6 -> scenario.withItems(scenario.items().without(ids));
      case 7 ->
          scenario.with(
              NewItems.copies(scenario, NewItems.toCopy(scenario, ids), new Vec2(0.5, -0.5)));
      case 8 -> scenario.with(NewItems.scatter(scenario, 1 + random.nextInt(20), Vec2.ZERO, point));
      case 9 -> WallEdits.resizeRoom(scenario, point.at(3));
      default -> WallEdits.moveEnds(scenario, Map.of(MoveEdits.anchor(scenario, one), point));
    };
  }

  @Test
  void aMovedWallTakesAlongWhatIsJoinedToItInItAndOnIt() {
    Wall moved = Fixtures.wall(1, 10, 0, 10, 8, BRICK);
    Scenario before =
        Fixtures.scenario(
            moved,
            Fixtures.wall(2, 10, 8, 2, 8, BRICK),
            Fixtures.wall(3, 15, 4, 10, 4, BRICK),
            Opening.Kind.DOOR.create("door", "Door", moved.id(), 2),
            Fixtures.panel(1, 9.9, 6, 180, 4, 4));
    Items after = MoveEdits.shift(before, Set.of(moved.id()), new Vec2(1, 0)).items();
    assertThat(after.walls())
        .extracting(wall -> wall.line())
        .containsExactly(
            new Segment(new Vec2(11, 0), new Vec2(11, 8)),
            new Segment(new Vec2(11, 8), new Vec2(2, 8)),
            new Segment(new Vec2(15, 4), new Vec2(11, 4)));
    assertThat(after.openings().get(0).offsetM()).isEqualTo(2);
    assertThat(after.panels().get(0).position()).isEqualTo(new Vec3(10.9, 6, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0.3, 5, 0.1, 90",
    "5, -0.3, 5, 0.1, 90",
    "19.8, 6, 20, 6, 180",
    "9.7, 6, 9.9, 6, 180",
    "10.3, 6, 10.1, 6, 0"
  })
  void aPanelMountsOnTheNearFaceAndLooksInward(
      double x, double y, double mountedX, double mountedY, double azimuthDeg) {
    Scenario room =
        Fixtures.scenario(
            Fixtures.wall(1, 0, 0, 20, 0, BRICK), Fixtures.wall(2, 10, 3, 10, 9, BRICK));
    Panel panel = (Panel) NewItems.at(room, ItemKind.PANEL, new Vec2(x, y), REACH).orElseThrow();
    assertThat(panel.position().floor()).isEqualTo(new Vec2(mountedX, mountedY));
    assertThat(panel.array().azimuthDeg()).isEqualTo(azimuthDeg);
  }

  @Test
  void wallEndsSnapToEndsThenAnglesThenTheGrid() {
    List<Wall> walls = List.of(Fixtures.wall(1, 3.03, 3.07, 8, 3.07, BRICK));
    Vec2 anchor = new Vec2(10, 6);
    assertThat(WallSnap.of(new Vec2(3.1, 3.2), null, walls, Room.DEFAULT, REACH))
        .isEqualTo(new WallSnap(new Vec2(3.03, 3.07), true));
    assertThat(WallSnap.of(new Vec2(5.1, 3.2), null, walls, Room.DEFAULT, REACH))
        .isEqualTo(new WallSnap(new Vec2(5, 3.07), true));
    assertThat(WallSnap.of(new Vec2(5.1, 7.2), null, walls, Room.DEFAULT, REACH).point())
        .isEqualTo(new Vec2(5, 7.25));
    assertThat(
            WallSnap.of(new Vec2(13.5, 8.1), anchor, walls, Room.DEFAULT, REACH)
                .point()
                .minus(anchor)
                .azimuthDeg())
        .isCloseTo(30, within(1e-4));
    assertThat(
            WallSnap.of(
                    new Vec2(3.1, 3.2),
                    anchor,
                    walls,
                    Room.DEFAULT,
                    new PointerPrecision(0.03, true))
                .point())
        .isEqualTo(new Vec2(3.1, 3.2));
  }
}
