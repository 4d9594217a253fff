package org.risdesigner.io.drawing;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * The building that a drawing gives.
 *
 * @param region the part of the drawing that becomes the room, in the drawing's unit
 * @param building its walls, openings, columns and zones, in metres from the region's lower left
 *     corner
 * @param notes what the user should know about them
 */
public record DrawingImport(
    Drawing drawing, ImportSettings settings, Extent region, Items building, List<String> notes) {
  private static final double MARGIN_M = 0.3;
  private static final double MIN_EXTENT_M = 1;
  private static final int UNDERLAY_PIXELS = 3000;
  private static final int MAX_WALL_LINES = 20 * Limits.WALLS;

  /** Finds the walls. Without any layer of walls, the room is that of the whole drawing. */
  public static DrawingImport of(Drawing drawing, ImportSettings settings) {
    List<Segment> drawnWalls =
        settings.cropped(
            settings.materials().keySet().stream()
                .flatMap(layer -> drawing.wallStrokes(layer).stream())
                .flatMap(Drawing.Stroke::edges)
                .toList());
    List<Segment> content =
        drawnWalls.isEmpty() ? settings.cropped(drawing.visibleLines()) : drawnWalls;
    if (content.isEmpty()) {
      throw new InvalidInputException("Nothing is drawn in that region. Crop to another one.");
    }
    double extentM = Extent.around(content).longerSide() * settings.metresPerUnit();
    if (extentM < MIN_EXTENT_M || extentM > Limits.EXTENT_M - 2 * MARGIN_M) {
      throw new InvalidInputException(
          "At this scale the building would be "
              + NumberText.distance(extentM)
              + " long. Choose another unit, or crop away stray lines.");
    }
    if (drawnWalls.size() > MAX_WALL_LINES) {
      throw tooMany();
    }
    Extent region = Extent.around(content).grown(MARGIN_M / settings.metresPerUnit());
    Drawing plan = drawing.inMetres(settings, region.low());
    FoundParts found = FoundParts.find(plan, settings);
    Predicate<WallLine> wanted = wall -> !isLeftOut(wall, settings, region);
    List<WallLine> walls = found.walls().stream().filter(wanted).toList();
    List<WallLine> columns = found.columns().stream().filter(wanted).toList();
    if (Math.max(walls.size(), columns.size()) > Limits.WALLS) {
      throw tooMany();
    }
    Enclosure enclosure = Enclosure.of(walls, columns);
    ImportedItems items =
        new ImportedItems(new NamedRooms(plan.labels(), enclosure), settings.heightM());
    walls.forEach(items::addWall);
    columns.forEach(items::addColumn);
    List<String> notes = new ArrayList<>(found.notes());
    if (settings.zones() && items.addZones() > 0) {
      notes.add("Only the " + ImportedItems.MAX_ZONES + " largest named rooms became zones.");
    }
    if (settings.doors() && enclosure.floorM2() < FoundParts.hullM2(walls) / 4) {
      notes.add(
          "The walls enclose little of the floor. Crop a sheet to one plan, and check that no outer"
              + " wall is missing.");
    }
    return new DrawingImport(drawing, settings, region, items.items(), notes);
  }

  private static boolean isLeftOut(WallLine wall, ImportSettings settings, Extent region) {
    UnaryOperator<Vec2> inMetres =
        point -> point.minus(region.low()).times(settings.metresPerUnit());
    return settings.leftOut().stream()
        .map(line -> new Segment(inMetres.apply(line.from()), inMetres.apply(line.to())))
        .anyMatch(
            line -> WallFinder.areParallel(line, wall.line()) && wall.covers(line.middle(), 0.005));
  }

  static InvalidInputException tooMany() {
    return new InvalidInputException(
        "These layers give more than "
            + Limits.WALLS
            + " walls. Choose fewer layers, or crop the drawing.");
  }

  /** Returns the room's width and depth in metres. */
  public Vec2 sizeM() {
    return region.size().times(settings.metresPerUnit()).roundTo(0.001);
  }

  /**
   * Puts the building and its underlay in the place of a scenario's. Its devices, zones and
   * settings stay. The named rooms become its zones only if it has nobody to serve yet.
   */
  public Scenario into(Scenario scenario) {
    BufferedImage picture =
        new DrawingPainter(region, UNDERLAY_PIXELS).paint(drawing.visibleLines(), 2.5f);
    Set<String> old =
        scenario.items().ofKind(BuildingPart.class).stream()
            .map(Item::id)
            .collect(Collectors.toSet());
    boolean servesNobody = scenario.items().users().isEmpty() && scenario.items().zones().isEmpty();
    return scenario
        .withItems(
            scenario
                .items()
                .without(old)
                .with(servesNobody ? building.all() : building.ofKind(BuildingPart.class)))
        .withRoom(
            scenario
                .room()
                .withSize(sizeM().at(settings.heightM()))
                .withFloorPlan(
                    FloorPlanImage.of(
                        picture,
                        region.longerSide() * settings.metresPerUnit() / UNDERLAY_PIXELS)));
  }

  /** Returns a new scenario, named after the drawing. */
  public Scenario scenario() {
    String name = drawing.name().replaceFirst("(?i)\\.dxf$", "").replaceAll("\\p{Cc}", " ").strip();
    return into(
        name.isEmpty()
            ? Scenario.BLANK
            : Scenario.BLANK.withName(name.substring(0, Math.min(name.length(), 100))));
  }

  /** Says what was found, with the sizes by which a wrong scale shows. */
  public String summary() {
    String size =
        NumberText.fixed(sizeM().x() - 2 * MARGIN_M, 1)
            + " × "
            + NumberText.fixed(sizeM().y() - 2 * MARGIN_M, 1)
            + " m";
    if (building.all().isEmpty()) {
      return "No walls, and an underlay of " + size + " to trace.";
    }
    Map<Opening.Kind, Long> closed =
        building.openings().stream()
            .filter(opening -> !opening.open())
            .collect(Collectors.groupingBy(Opening::kind, Collectors.counting()));
    List<String> counts =
        new ArrayList<>(
            List.of(
                NumberText.counted(building.walls().size(), "wall"),
                NumberText.counted(closed.getOrDefault(Opening.Kind.DOOR, 0L), "door"),
                NumberText.counted(closed.getOrDefault(Opening.Kind.WINDOW, 0L), "window")));
    Stream.of(
            Map.entry("open passage", building.openings().stream().filter(Opening::open).count()),
            Map.entry("column", (long) building.obstacles().size()),
            Map.entry("named room", (long) building.zones().size()))
        .filter(kind -> kind.getValue() > 0)
        .forEach(kind -> counts.add(NumberText.counted(kind.getValue(), kind.getKey())));
    String last = counts.remove(counts.size() - 1);
    return String.join(", ", counts)
        + " and "
        + last
        + " in "
        + size
        + "."
        + building.walls().stream()
            .map(wall -> wall.slab().thicknessM())
            .sorted()
            .skip(building.walls().size() / 2)
            .findFirst()
            .map(thicknessM -> " A typical wall is " + NumberText.distance(thicknessM) + " thick.")
            .orElse("");
  }

  /** Says what the import had to guess, if anything. */
  public Optional<String> guesses() {
    long openings = building.openings().stream().filter(Opening::guessed).count();
    long solids =
        building.ofKind(BuildingPart.class).stream().filter(BuildingPart::guessed).count()
            - openings;
    List<String> guesses = new ArrayList<>();
    if (solids > 0) {
      guesses.add(
          "the material of "
              + (solids == 1
                  ? "1 wall or column"
                  : solids + (building.obstacles().isEmpty() ? " walls" : " walls and columns")));
    }
    if (openings > 0) {
      guesses.add("what fills " + NumberText.counted(openings, "opening"));
    }
    return Optional.of("The import guessed " + String.join(", and ", guesses) + ".")
        .filter(text -> !guesses.isEmpty());
  }

  /**
   * Returns the centre line of the wall or column that is nearest to a point, within a reach. Those
   * that were left out count too. All is in the drawing's unit.
   */
  public Optional<Segment> partAt(Vec2 point, double reach) {
    Map<Segment, Double> thicknessM = new LinkedHashMap<>();
    settings.leftOut().forEach(line -> thicknessM.put(line, 0.0));
    building.obstacles().forEach(box -> thicknessM.put(inDrawing(box.axis()), box.size().y()));
    building
        .walls()
        .forEach(wall -> thicknessM.put(inDrawing(wall.line()), wall.slab().thicknessM()));
    return thicknessM.entrySet().stream()
        .filter(
            part ->
                part.getKey().distanceTo(point)
                    < reach + part.getValue() / 2 / settings.metresPerUnit())
        .map(Map.Entry::getKey)
        .min(Comparator.comparingDouble(line -> line.distanceTo(point)));
  }

  /** Returns where a line of the room lies in the drawing. */
  public Segment inDrawing(Segment line) {
    return new Segment(
        region.low().plus(line.from().times(1 / settings.metresPerUnit())),
        region.low().plus(line.to().times(1 / settings.metresPerUnit())));
  }
}
