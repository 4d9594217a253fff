package org.risdesigner.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.risdesigner.io.drawing.Sketches.assertClosed;
import static org.risdesigner.io.drawing.Sketches.line;
import static org.risdesigner.io.drawing.Sketches.proposed;
import static org.risdesigner.io.drawing.Sketches.read;
import static org.risdesigner.io.drawing.Sketches.rectangle;
import static org.risdesigner.io.drawing.Sketches.stored;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** The import reads what a file states, and nothing that the CAD program hides. */
class DxfContentTest {
  private static final String ROOM = rectangle(0, 0, 10, 6) + rectangle(0.2, 0.2, 9.8, 5.8);

  private static List<Wall> walls(Drawing drawing) {
    return proposed(drawing).building().walls();
  }

  private static Drawing edited(String name, String from, String to) throws IOException {
    String text =
        Files.readString(Sketches.STORED.resolve(name + ".dxf")).replaceAll(" *\r?\n *", "\n");
    assertThat(text).contains(from);
    return read(text.replace(from, to).getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "dashed-line, 4, 5.0 × 4.0",
    "plaster-lines, 5, 20.0 × 12.0",
    "unit-dm, 4, 20.0 × 12.0",
    "frozen-insert, 4, 10.0 × 6.0",
    "xclip, 4, 10.0 × 6.0",
    "faces-skipped, 7, 10.0 × 6.0",
    "cp-mif, 4, 10.0 × 6.0"
  })
  void aDrawingGivesItsWallsAtTheirSize(String name, int count, String size) {
    DrawingImport found = proposed(stored(name));

    assertThat(found.building().walls()).hasSize(count);
    assertThat(found.building().openings()).isEmpty();
    assertThat(found.summary()).contains(size);
    assertClosed(found.building().walls());
  }

  @Test
  void aLineIsDashedByItsLayerOrItsBlockToo() throws IOException {
    assertThat(
            walls(
                edited(
                    "frozen-window",
                    "2\nOld windows\n70\n1\n62\n7\n6\nContinuous",
                    "2\nOld windows\n70\n0\n62\n7\n6\nHIDDEN2")))
        .noneMatch(wall -> wall.slab().material() == ItuMaterial.GLASS);
    String beam = "0 BLOCK 2 Beam 0 LINE 6 ByBlock 10 5 20 0 11 5 21 6 0 ENDBLK";
    assertThat(walls(read(beam, ROOM + " 0 INSERT 8 Walls 6 DASHED 2 Beam"))).hasSize(4);
    assertThat(walls(read(beam, ROOM + " 0 INSERT 8 Walls 2 Beam"))).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "14, 0.1",
    "10, 0.9144",
    "21, 0.3048",
    "22, 0.0254",
    "7, 1000",
    "13, 1e-6",
    "9, 2.54e-5"
  })
  void everyStatedUnitIsUsed(int code, double metres) {
    double k = 1 / metres;
    String text =
        Sketches.SHEET
            .formatted(
                "",
                rectangle(0, 0, 20 * k, 12 * k) + rectangle(0.2 * k, 0.2 * k, 19.8 * k, 11.8 * k))
            .replace("$INSUNITS 70 6", "$INSUNITS 70 " + code);

    assertThat(
            proposed(read(text.replaceAll(" +", "\n").getBytes(StandardCharsets.UTF_8))).summary())
        .contains("4 walls", "20.0 × 12.0 m", "20 cm");
  }

  @Test
  void multilinesAndWidePolylinesHaveTheirWidth() {
    List<Wall> multiline = walls(stored("mline"));
    assertThat(multiline)
        .extracting(wall -> wall.slab().thicknessM())
        .containsExactly(0.4, 0.4, 0.4, 0.4);
    // The MLINE's path of 10 × 6 m is its inner face.
    assertThat(multiline)
        .extracting(wall -> Math.round(100 * wall.line().length()))
        .containsExactly(1040L, 1040L, 640L, 640L);
    assertThat(walls(stored("wide-polyline")))
        .extracting(wall -> wall.slab().thicknessM())
        .containsExactlyInAnyOrder(0.4, 0.4, 0.4, 0.4, 0.08);
  }

  @Test
  void twoFacesInABoldPenAreOneWall() {
    assertThat(walls(read("", ROOM.replace("70 1", "70 1 43 0.05"))))
        .extracting(wall -> wall.slab().thicknessM())
        .containsExactly(0.2, 0.2, 0.2, 0.2);
  }

  @Test
  void aWindowOnAFrozenLayerLeavesItsGapOpen() {
    Items items = proposed(stored("frozen-window")).building();
    List<Double> ends =
        items.walls().stream()
            .filter(wall -> wall.line().length() < 3)
            .flatMap(wall -> Stream.of(wall.line().from().y(), wall.line().to().y()))
            .sorted()
            .toList();

    assertThat(items.openings()).isEmpty();
    assertThat(items.walls()).hasSize(6);
    assertThat(ends.get(2) - ends.get(1)).isCloseTo(1.6, within(0.002));
  }

  @Test
  void aClipMovesWithItsBlockAndCutsLines() throws IOException {
    assertThat(
            proposed(
                    edited(
                        "xclip",
                        "2\nSITE\n10\n0.0\n20\n0.0",
                        "2\nSITE\n50\n90\n10\n100.0\n20\n0.0"))
                .summary())
        .contains("4 walls", "6.0 × 10.0 m");
    assertThat(proposed(edited("xclip", "10\n11.0\n20\n7.0", "10\n7.0\n20\n7.0")).summary())
        .contains("3 walls", "7.0 × 6.0 m");
  }

  @Test
  void curvesOnUprightPlanesAreSeenFromAbove() {
    Drawing drawing = stored("upright-plane");

    assertThat(walls(drawing)).hasSizeBetween(4, 6);
    assertThat(drawing.visibleLines())
        .allMatch(line -> Math.abs(line.direction().x() * line.direction().y()) < 1e-6)
        .anyMatch(line -> line.distanceTo(new Vec2(5, 3)) < 1e-6)
        .anyMatch(line -> line.distanceTo(new Vec2(7, 3)) < 1e-6);
  }

  @Test
  void aHatchOfEdgesIsReadAndWhatCannotBeReadIsNamed() {
    Drawing drawing =
        read(
            "",
            ROOM
                + " 0 HATCH 8 Walls 10 0 20 0 91 1 92 1 93 2 72 1 10 4.7 20 3 11 5.3 21 3"
                + " 72 2 10 5 20 3 40 0.3 50 0 51 180 73 0 97 0 75 0 0 3DSOLID 8 Walls");

    // The arc runs clockwise, and so lies below its chord.
    assertThat(proposed(drawing).building().obstacles())
        .singleElement()
        .satisfies(
            box -> assertThat(box.centre().distanceTo(new Vec2(5.3, 3.15))).isLessThan(0.01));
    assertThat(drawing.notes()).singleElement().asString().contains("3DSOLID on the layer Walls");
  }

  @Test
  void aClosedSplineClosesThroughItsFitPoints() {
    Drawing drawing = stored("closed-fit-spline");

    assertClosed(walls(drawing));
    assertThat(drawing.visibleLines())
        .extracting(line -> line.from().roundTo(0.001))
        .containsAll(Zone.rectangle(Vec2.ZERO, new Vec2(10, 6)));
  }

  @Test
  void layersAreProposedByTheirWords() {
    assertThat(new ImportProposal(stored("names")).settings().materials())
        .containsOnlyKeys(
            "A-WALL",
            "I-WALL",
            "S-COLS",
            "Residential Walls",
            "Wall System",
            "Wände",
            "Curtain Wall System",
            "Demountable Partitions");
    assertThat(new ImportProposal(stored("cp-mif")).settings().materials()).containsOnlyKeys("墙体");
    assertThat(List.of("Innenwände", "OuterWalls", "walls_01", "Стены"))
        .allMatch(LayerNames::saysWalls);
    assertThat(List.of("Wallpaper", "Colour", "Mural", "Wall low"))
        .noneMatch(LayerNames::saysWalls);
  }

  @Test
  void withoutATellingNameTheLayerIsProposedByItsGeometry() {
    StringBuilder tiles = new StringBuilder(rectangle(0, 0, 10, 6).replace("Walls", "L1"));
    for (int i = 1; i < 33; i++) {
      tiles.append(line("L1", 0.3 * i, 0, 0.3 * i, 6));
    }
    ImportProposal proposal =
        new ImportProposal(
            read(
                "",
                tiles
                    + ROOM.replace("Walls", "L2")
                    + rectangle(2, 2, 4, 3).replace("Walls", "L3")));

    assertThat(proposal.settings().materials()).containsOnlyKeys("L2");
    assertThat(proposal.layerDoubt(proposal.settings()).orElseThrow()).contains("L2");
  }

  @Test
  void aRoomsNameBecomesAZoneAndNamesItsWalls() {
    Items items = proposed(stored("dashed-line")).building();

    assertThat(items.zones()).extracting(Zone::name).containsExactly("Kitchen");
    assertThat(items.zones().get(0).areaM2()).isCloseTo(4.6 * 3.6, within(0.3));
    assertThat(items.walls()).allMatch(wall -> wall.name().endsWith("(Kitchen)"));
  }

  @Test
  void anOpenPlanRoomIsSharedAmongItsNamesAndOtherTextsAreIgnored() {
    String texts =
        " 0 MTEXT 8 T 10 2 20 3 40 0.2 1 {\\fArial|b1;LIVING\\PROOM}\\P24.5~m2"
            + " 0 TEXT 8 T 10 8 20 3 40 0.2 1 %%uKITCHEN 0 TEXT 8 T 10 8 20 1 40 0.2 1 12.5"
            + " 0 TEXT 8 T 10 9 20 5 40 0.1 1 Sink 0 TEXT 8 T 10 12 20 3 40 0.2 1 Garden";
    DrawingImport found = proposed(read("", ROOM + texts));

    assertThat(found.building().zones())
        .extracting(Zone::name)
        .containsExactly("Kitchen", "Living Room");
    assertThat(found.building().zones())
        .allSatisfy(zone -> assertThat(zone.areaM2()).isCloseTo(4.8 * 5.6, within(0.3)));
    assertThat(found.into(Sample.OFFICE.load()).items().zones())
        .isEqualTo(Sample.OFFICE.load().items().zones());
  }
}
