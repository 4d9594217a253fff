package org.risdesigner.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.risdesigner.io.drawing.Sketches.SHEET;
import static org.risdesigner.io.drawing.Sketches.assertClosed;
import static org.risdesigner.io.drawing.Sketches.proposed;
import static org.risdesigner.io.drawing.Sketches.read;
import static org.risdesigner.io.drawing.Sketches.rectangle;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.PlanChart;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

class DrawingImportTest {
  private static final Path SAMPLE = Path.of("sample-scenarios", "drawing.dxf");

  @Test
  void theSampleGivesItsWallsDoorsAndWindows() {
    DrawingImport found = proposed(DxfReader.read(SAMPLE));

    assertThat(found.building().walls())
        .extracting(
            wall -> wall.slab().thicknessM() + " by " + Math.round(100 * wall.line().length()))
        .containsExactlyInAnyOrder(
            "0.3 by 1570",
            "0.3 by 1570",
            "0.3 by 870",
            "0.3 by 870",
            "0.2 by 535",
            "0.12 by 441",
            "0.12 by 479");
    assertThat(found.building().openings())
        .extracting(opening -> opening.kind().key() + " " + opening.widthM())
        .containsExactlyInAnyOrder("door 0.9", "door 0.9", "window 3.0", "window 2.5");
    assertThat(
            ScenarioReader.read(
                "a", ScenarioWriter.text(found.scenario()).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(found.scenario());
    assertThat(
            DrawingImport.of(found.drawing(), found.settings().withDoors(false))
                .building()
                .openings())
        .isEmpty();
  }

  @Property(tries = 40, seed = "171")
  void aTurnedAndMirroredBlockOfDoubleLinesGivesFourJoinedWalls(
      @ForAll @IntRange(max = 359) int degrees,
      @ForAll @IntRange(min = 6, max = 60) int centimetres,
      @ForAll boolean mirrored) {
    double thickness = centimetres / 100.0;
    Drawing drawing =
        read(
            "0 BLOCK 2 Room 10 1 20 1"
                + rectangle(0, 0, 9, 5)
                + rectangle(thickness, thickness, 9 - thickness, 5 - thickness)
                + " 0 ENDBLK",
            "0 INSERT 2 room 10 500000 20 5000000 41 " + (mirrored ? -1 : 1) + " 50 " + degrees);

    List<Wall> walls = proposed(drawing).building().walls();

    assertThat(walls).hasSize(4).allMatch(wall -> wall.slab().thicknessM() == thickness);
    assertThat(walls.stream().mapToDouble(wall -> wall.line().length()).sum())
        .isCloseTo(28 - 4 * thickness, within(0.01));
    assertClosed(walls);
  }

  @Test
  void singleLinesThatNearlyMeetAreJoined() {
    List<Wall> walls =
        proposed(
                read(
                    "",
                    "0 LINE 10 0 20 0 11 7.96 21 0 0 LINE 10 8 20 0.03 11 8 21 6.05 0 LINE 10 8 20"
                        + " 6 11 0 21 0.02"))
            .building()
            .walls();

    assertThat(walls).hasSize(3);
    assertClosed(walls);
  }

  @Test
  void twoCirclesGiveARoundWall() {
    List<Wall> walls =
        proposed(read("", "0 CIRCLE 10 1 20 2 40 5 0 CIRCLE 10 1 20 2 40 5.25")).building().walls();

    assertThat(walls)
        .hasSize(24)
        .allMatch(wall -> Math.abs(wall.slab().thicknessM() - 0.25) < 0.005);
    assertClosed(walls);
  }

  /** Each is the upper half of the circle of radius 2 round (3, 0). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 ARC 10 3 20 0 40 2 50 0 51 180",
        "0 ARC 10 -3 20 0 40 2 50 0 51 180 230 -1",
        "0 LWPOLYLINE 10 5 20 0 42 1 10 1 20 0",
        "0 POLYLINE 0 VERTEX 10 1 20 0 42 -1 0 VERTEX 10 5 20 0 0 SEQEND",
        "0 ELLIPSE 10 3 20 0 11 2 21 0 40 1 41 0 42 3,14159265",
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 41 1 41 0.70710678 41 1 41"
            + " 0.70710678 41 1 10 5 20 0 10 5 20 2 10 3 20 2 10 1 20 2 10 1 20 0"
      })
  void everyKindOfCurveFollowsItsCircle(String entity) {
    List<Segment> lines = read("", entity + " 0 LINE 67 1 10 0 20 0 11 99 21 99").visibleLines();

    assertThat(lines)
        .allMatch(
            line ->
                Math.abs(line.to().distanceTo(new Vec2(3, 0)) - 2) < 1e-6 && line.to().y() > -1e-6);
    assertThat(lines.stream().mapToDouble(Segment::length).sum())
        .isCloseTo(2 * Math.PI, withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"MM", "CM", "M", "IN", "FT"})
  void aHeaderThatCannotBeRightIsDoubted(LengthUnit unit) {
    double k = 1 / unit.metres();
    Drawing drawn =
        read("", rectangle(0, 0, 20 * k, 12 * k) + rectangle(0.2 * k, 0.2 * k, 19.8 * k, 11.8 * k));
    ImportProposal proposal =
        new ImportProposal(
            drawn.withStatedUnit(
                Optional.of(unit == LengthUnit.MM ? LengthUnit.M : LengthUnit.MM)));

    assertThat(proposal.settings().metresPerUnit()).isEqualTo(unit.metres());
    assertThat(proposal.doubt(unit).orElseThrow()).contains("claims", unit.label());
  }

  @Test
  void aCropKeepsOnePlanOfASheet() {
    Drawing sheet = read("", rectangle(0, 0, 8, 6) + rectangle(20, 0, 30, 9));

    assertThat(
            DrawingImport.of(
                    sheet,
                    new ImportProposal(sheet)
                        .settings()
                        .withCrop(Optional.of(new Extent(new Vec2(15, -1), new Vec2(40, 20)))))
                .summary())
        .contains("4 walls", "10.0 × 9.0 m");
  }

  @Test
  void layerNamesKeepTheirLettersInAnyCodePage() {
    String text =
        SHEET
            .formatted("", "0 LINE 8 Стены 11 5 0 LINE 8 W\\U+00E4nde 21 5")
            .replace("HEADER", "HEADER 9 $DWGCODEPAGE 3 ANSI_1251")
            .replaceAll(" +", "\n");

    assertThat(read(text.getBytes(Charset.forName("windows-1251"))).layers())
        .containsOnlyKeys("Стены", "Wände");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCure() {
    Map<String, Runnable> refusals =
        Map.of(
            "DWG", () -> read("AC1032\0\0".getBytes(StandardCharsets.UTF_8)),
            "binary DXF", () -> read("AutoCAD Binary DXF\r\n".getBytes(StandardCharsets.UTF_8)),
            "without end", () -> read("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A"),
            "a million lines", () -> read("0 BLOCK 2 A 0 ENDBLK", "0 INSERT 2 A 70 30000 71 30000"),
            "damaged at line", () -> read("", "0 LINE 10 NaN"),
            "no lines", () -> read("", "0 TEXT 1 Hello"),
            "ends before",
                () -> read("0\nSECTION\n2\nENTITIES\n0\nLINE\n".getBytes(StandardCharsets.UTF_8)));

    refusals.forEach(
        (words, reading) ->
            assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(".dxf", words));
  }

  @Property(tries = 150, seed = "172")
  void aDamagedFileGivesARoomOrOneClearLine(@ForAll long seed) throws IOException {
    byte[] damaged = Fixtures.mutated(Files.readAllBytes(SAMPLE), seed);

    Fixtures.assertResultOrClearError(() -> proposed(read(damaged)), " ");
  }

  @Test
  void aPdfPageBecomesAnUnderlay(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.pdf");
    ChartFormat.PDF.write(PlanChart.of(Sample.FLAT.load()), ChartSize.DEFAULT, file);

    FloorPlan plan = PdfPages.page(file, PdfPages.count(file), Room.DEFAULT);

    assertThat(FloorPlanImage.sizeOf(plan).height() * plan.metresPerPixel())
        .isCloseTo(12, within(0.01));
    assertThatThrownBy(() -> PdfPages.count(Files.writeString(file, "%PDF-1.4 nothing")))
        .hasMessageContainingAll("plan.pdf", "PNG");
  }

  /** The layers of walls and the counts are model-labelled, from pictures of the plans. */
  @ParameterizedTest
  @CsvSource({
    "house_floorplan, 20.2 × 14.3, A-WALL, 11, 3",
    "barcelona_plan, 50.3 × 21.4, Walls, 6, 8",
    "barcelona_pabellon, 50.3 × 21.4, Walls, 6, 8",
    "ceco_architecture, 25.0 × 18.2, wall high, 2, 3"
  })
  @EnabledIfSystemProperty(named = "ris.data", matches = ".+")
  void architectsPlansComeOutAtTheirTrueSizeWithTheirDoorsAndColumns(
      String name, String size, String layer, int swings, int columns) {
    Drawing drawing =
        DxfReader.read(Path.of(System.getProperty("ris.data"), "plans", name + ".dxf"));
    Optional<Extent> groundFloor =
        Optional.of(new Extent(new Vec2(-2, -2), new Vec2(53, 23)))
            .filter(crop -> name.endsWith("pabellon"));

    DrawingImport found =
        DrawingImport.of(drawing, new ImportProposal(drawing).settings().withCrop(groundFloor));

    assertThat(found.summary()).contains(size);
    assertThat(found.settings().materials().keySet()).map(Drawing::shortName).contains(layer);
    assertThat(found.building().openings())
        .filteredOn(door -> door.kind() == Opening.Kind.DOOR && door.swing() != Opening.Swing.NONE)
        .hasSize(swings);
    assertThat(found.building().obstacles()).hasSize(columns);
  }
}
