package org.risdesigner.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.risdesigner.io.drawing.Sketches.assertClosed;
import static org.risdesigner.io.drawing.Sketches.line;
import static org.risdesigner.io.drawing.Sketches.proposed;
import static org.risdesigner.io.drawing.Sketches.read;
import static org.risdesigner.io.drawing.Sketches.rectangle;
import static org.risdesigner.io.drawing.Sketches.stored;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** The import finds doors, windows and columns, and marks what it can only guess. */
class OpeningsAndColumnsTest {
  private static final String ROOM = rectangle(0, 0, 10, 6) + rectangle(0.2, 0.2, 9.8, 5.8);

  /** Returns where a door's first hinge lies in the drawing, and the edge of its open leaf. */
  private static Segment openLeaf(DrawingImport found, Opening door) {
    Segment opening = door.lineIn(found.building().wallOf(door));
    Segment leaf = door.swing().leaves(opening).get(0);
    Vec2 outwards = opening.direction().left().times(door.swing().opensLeft() ? 1 : -1);
    return found.inDrawing(
        new Segment(leaf.from(), leaf.from().plus(outwards.times(leaf.length()))));
  }

  @Test
  void aDoorAjarOnAnUnbrokenWallIsOneDoorWithItsHinge() {
    DrawingImport found = proposed(stored("door-ajar"));
    Opening door = found.building().openings().get(0);

    assertThat(found.summary()).contains("5 walls, 1 door and 0 windows");
    assertThat(door.widthM()).isEqualTo(0.9);
    assertThat(door.guessed()).isFalse();
    assertThat(openLeaf(found, door).from().distanceTo(new Vec2(2000, 1000))).isLessThan(2);
    assertThat(openLeaf(found, door).to().distanceTo(new Vec2(1100, 1000))).isLessThan(2);
  }

  @Test
  void twoSwingsAcrossACorridorAreOneDoubleDoor() {
    String corridor = rectangle(0, 0, 10, 2.2) + rectangle(0.2, 0.2, 9.8, 2);
    String swings =
        " 0 ARC 8 Doors 10 5 20 0.2 40 0.9 50 0 51 90 0 ARC 8 Doors 10 5 20 2 40 0.9 50 270 51 0";
    DrawingImport found = proposed(read("", corridor + swings));

    assertThat(found.building().openings()).extracting(Opening::widthM).containsExactly(1.8);
    assertThat(found.building().openings().get(0).swing().key()).startsWith("double");
    assertThat(openLeaf(found, found.building().openings().get(0)).to().x())
        .isCloseTo(5.9, within(0.01));
    assertClosed(found.building().walls());
  }

  @Test
  void roundedCornersAndFurnitureAreNoDoors() {
    String rounded =
        " 0 LWPOLYLINE 8 Walls 70 1 10 0 20 0 10 8 20 0 10 8 20 4 42 0.41421356 10 7 20 5 10 0 20"
            + " 5";
    String shower = " 0 ARC 8 Fittings 10 0 20 0 40 0.9 50 0 51 90";
    Items items = proposed(read("", rounded + shower)).building();

    assertThat(items.openings()).isEmpty();
    assertThat(items.walls()).hasSize(10);
    assertClosed(items.walls());
  }

  @Test
  void aCounterBesideASingleLineLeavesTheWallWhole() {
    List<Wall> walls = proposed(stored("counter")).building().walls();

    assertThat(walls).allMatch(wall -> wall.slab().thicknessM() == 0.2);
    assertThat(walls.subList(0, 4))
        .extracting(wall -> Math.round(100 * wall.line().length()))
        .containsExactly(500L, 500L, 400L, 400L);
    assertClosed(walls.subList(0, 4));
  }

  @Test
  void doubleLinesStayOneWallAmongManySingleOnes() {
    StringBuilder plan =
        new StringBuilder(
            rectangle(0, 0, 10, 6)
                + rectangle(0.3, 0.3, 4.95, 5.7)
                + rectangle(5.05, 0.3, 9.7, 5.7));
    for (int x = 1; x < 10; x++) {
      plan.append(
          x == 5
              ? ""
              : line(
                  "Walls", x + 0.2 * Math.signum(5 - x), 0.3, x + 0.2 * Math.signum(5 - x), 5.7));
    }

    assertThat(proposed(read("", plan.toString())).building().walls())
        .extracting(wall -> wall.slab().thicknessM())
        .containsExactlyInAnyOrder(0.3, 0.3, 0.3, 0.3, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2);
  }

  @Test
  void aGapWithoutASwingIsAGuessedOpenPassage() {
    assertThat(proposed(stored("passage")).building().openings())
        .singleElement()
        .matches(gap -> gap.isPassage() && gap.guessed() && gap.widthM() == 1.1);
  }

  @Test
  void linesOfAnyLayerInAnOuterWallAreAGuessedWindow() {
    Items items = proposed(stored("glazing-on-layer-0")).building();

    assertThat(items.openings())
        .singleElement()
        .matches(
            window ->
                window.kind() == Opening.Kind.WINDOW && window.guessed() && window.widthM() == 3);
    assertClosed(items.walls());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void glazingOnTheLayerOfWallsIsAGuessedWindowToo(boolean sills) {
    String walls =
        rectangle(0, 0, 3, 0.3)
            + rectangle(5, 0, 10, 0.3)
            + rectangle(0, 0, 0.3, 6)
            + rectangle(9.7, 0, 10, 6)
            + rectangle(0, 5.7, 10, 6);
    String window =
        line("Walls", 3, 0.14, 5, 0.14)
            + line("Walls", 3, 0.16, 5, 0.16)
            + (sills ? line("Walls", 3, 0, 5, 0) + line("Walls", 3, 0.3, 5, 0.3) : "");
    Items items = proposed(read("", walls + window)).building();

    assertThat(items.walls())
        .extracting(wall -> wall.slab().thicknessM())
        .containsExactly(0.3, 0.3, 0.3, 0.3);
    assertThat(items.openings())
        .singleElement()
        .matches(
            found -> found.kind() == Opening.Kind.WINDOW && found.guessed() && found.widthM() == 2);
  }

  @ParameterizedTest
  @CsvSource({"0.9, DOOR, 0.3", "2.5, WINDOW, 0.3", "2.5, WINDOW, 0.15"})
  void anEmptyHoleInAnOuterWallIsClosedWithAGuess(
      double width, Opening.Kind kind, double thickness) {
    Items items =
        proposed(
                read(
                    "",
                    rectangle(0, 0, 3, 0.3)
                        + rectangle(3 + width, 0, 10, thickness)
                        + rectangle(0, 0, 0.3, 6)
                        + rectangle(9.7, 0, 10, 6)
                        + rectangle(0, 5.7, 10, 6)))
            .building();

    assertThat(items.openings())
        .singleElement()
        .matches(
            hole ->
                hole.kind() == kind && hole.guessed() && !hole.open() && hole.widthM() == width);
    assertClosed(items.walls());
  }

  @Test
  void aColumnIsASolidObstacle() {
    Items items = proposed(stored("column")).building();

    assertThat(items.walls()).hasSize(4);
    assertThat(items.obstacles())
        .extracting(Obstacle::centre, Obstacle::size, box -> box.slab().thicknessM())
        .containsExactly(Tuple.tuple(new Vec2(10.3, 6.3), new Vec2(0.6, 0.6), 0.3));
  }

  @Test
  void onlyFilledOutlinesOnALayerOfWallsAreColumns() {
    String round = " 0 CIRCLE 8 Walls 10 2 20 3 40 0.25";
    String cupboard = rectangle(4, 2, 5.2, 3.4) + rectangle(4.1, 2.1, 5.1, 3.3);
    String corner =
        " 0 LWPOLYLINE 8 Walls 70 1 10 7 20 2 10 8.2 20 2 10 8.2 20 2.2 10 7.2 20 2.2 10 7.2 20 3.2"
            + " 10 7 20 3.2";
    Items items = proposed(read("", ROOM + round + cupboard + corner)).building();

    assertThat(items.obstacles()).extracting(Obstacle::centre).containsExactly(new Vec2(2.3, 3.3));
    assertThat(items.walls()).hasSize(10);
  }

  @Test
  void aSingleLineOutsideDoubleWallsIsLeftOutWithANote() {
    DrawingImport found =
        proposed(read("", ROOM + line("Walls", 10, 2, 12, 2) + line("Walls", 5, 0.2, 5, 3)));

    assertThat(found.building().walls()).hasSize(5);
    assertThat(found.notes()).singleElement().asString().contains("1 single line");
  }

  @Test
  void aWallOrAColumnCanBeLeftOutAndTakenBack() {
    DrawingImport all = proposed(stored("column"));
    Segment column = all.partAt(new Vec2(10_100, 6100), 10).orElseThrow();
    Segment wall = all.partAt(new Vec2(5000, 50), 10).orElseThrow();
    DrawingImport fewer =
        DrawingImport.of(all.drawing(), all.settings().toggling(column).toggling(wall));

    assertThat(fewer.summary()).contains("3 walls").doesNotContain("column");
    assertThat(
            fewer
                .settings()
                .toggling(fewer.partAt(new Vec2(5000, 100), 10).orElseThrow())
                .leftOut())
        .containsExactly(column);
    assertThat(all.partAt(new Vec2(5000, 3000), 10)).isEmpty();
  }

  /**
   * A row of rooms along a corridor, turned by any angle, with every point up to a millimetre off.
   * Each room has a window, and a door with a stub of 5 to 30 cm at its hinge.
   */
  @Property(tries = 150, seed = "231")
  void aCarelesslyDrawnFloorKeepsItsRoomsDoorsAndHinges(@ForAll long seed) {
    Random random = new Random(seed);
    double half = 0.04 + 0.06 * random.nextDouble();
    int rooms = 2 + random.nextInt(3);
    double length = 4.0 * rooms;
    List<Segment> leaves = new ArrayList<>();
    Geometry solid =
        box(-0.3, -0.3, length + 0.3, 6.3)
            .difference(box(0, 0, length, 6))
            .union(box(0, 2 - half, length, 2 + half));
    StringBuilder plan = new StringBuilder("0 BLOCK 2 Floor");
    for (int room = 0; room < rooms; room++) {
      double left = 4.0 * room;
      boolean hingedLeft = random.nextBoolean();
      double stub = half + 0.05 + 0.25 * random.nextDouble();
      double hinge = hingedLeft ? left + stub : left + 4 - stub;
      double jamb = hinge + (hingedLeft ? 0.85 : -0.85);
      String layer = random.nextBoolean() ? "Walls" : "Doors";
      solid =
          solid
              .union(box(left - half, 2, left + half, 6))
              .difference(box(hinge, 1.8, jamb, 2.2))
              .difference(box(left + 1, 5.9, left + 3, 6.4));
      leaves.add(new Segment(new Vec2(hinge, 2), new Vec2(hinge, 2.85)));
      plan.append(line(layer, hinge, 2 + half, hinge, 2.85 + half))
          .append(
              " 0 ARC 8 "
                  + layer
                  + " 10 "
                  + hinge
                  + " 20 "
                  + (2 + half)
                  + " 40 0.85 50 "
                  + (hingedLeft ? "0 51 90" : "90 51 180"))
          .append(line("Glazing", left + 1, 6.15, left + 3, 6.15))
          .append(" 0 TEXT 8 Names 10 " + (left + 2) + " 20 4 40 0.2 1 Office" + room);
    }
    for (Geometry ring : PlanGeometry.parts(solid.getBoundary()).toList()) {
      for (Segment side : PlanGeometry.chords(PlanGeometry.corners(ring.getCoordinates()))) {
        double[] slip = random.doubles(4, -0.001, 0.001).toArray();
        plan.append(
            line(
                "Walls",
                side.from().x() + slip[0],
                side.from().y() + slip[1],
                side.to().x() + slip[2],
                side.to().y() + slip[3]));
      }
    }
    int degrees = random.nextInt(360);
    AffineTransform turn = AffineTransform.getRotateInstance(Math.toRadians(degrees));

    DrawingImport found = proposed(read(plan + " 0 ENDBLK", "0 INSERT 2 Floor 50 " + degrees));

    assertThat(found.summary())
        .contains(rooms + " doors, " + rooms + " windows and " + rooms + " named rooms");
    assertThat(found.building().zones())
        .allSatisfy(zone -> assertThat(zone.areaM2()).isBetween(13.5, 16.0));
    assertThat(found.building().openings()).noneMatch(Opening::guessed);
    assertClosed(found.building().walls());
    for (Segment leaf : leaves) {
      assertThat(found.building().openings())
          .filteredOn(door -> door.kind() == Opening.Kind.DOOR)
          .map(door -> openLeaf(found, door))
          .anyMatch(
              open ->
                  open.from().distanceTo(PlanGeometry.moved(leaf.from(), turn)) < 0.12
                      && open.to().distanceTo(PlanGeometry.moved(leaf.to(), turn)) < 0.2);
    }
  }

  private static Geometry box(double x1, double y1, double x2, double y2) {
    return PlanGeometry.polygon(Zone.rectangle(new Vec2(x1, y1), new Vec2(x2, y2)));
  }

  @Property(tries = 200, seed = "232")
  void aDamagedFileOfAnyKindGivesARoomOrOneClearLine(@ForAll long seed) throws IOException {
    List<String> names =
        List.of(
            "door-ajar",
            "dashed-line",
            "xclip",
            "mline",
            "faces-skipped",
            "closed-fit-spline",
            "column",
            "upright-plane");
    byte[] bytes =
        Files.readAllBytes(
            Sketches.STORED.resolve(names.get(Math.floorMod(seed, names.size())) + ".dxf"));

    Fixtures.assertResultOrClearError(() -> proposed(read(Fixtures.mutated(bytes, seed))), " ");
  }
}
