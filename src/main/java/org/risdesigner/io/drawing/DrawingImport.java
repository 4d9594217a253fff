package org.risdesigner.io.drawing;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;

/**
 * The building that a drawing gives.
 *
 * @param region the part of the drawing that becomes the room, in the drawing's unit
 * @param building its walls, doors and windows, in metres from the region's lower left corner
 */
public record DrawingImport(
    Drawing drawing, ImportSettings settings, Extent region, Items building) {
  private static final double MARGIN_M = 0.3;
  private static final double MIN_EXTENT_M = 1;
  private static final int UNDERLAY_PIXELS = 3000;
  private static final int MAX_WALL_LINES = 20 * Limits.WALLS;

  /** Finds the walls. Without any layer of walls, the room is that of the whole drawing. */
  public static DrawingImport of(Drawing drawing, ImportSettings settings) {
    List<Segment> drawnWalls = cropped(drawing.lines(settings.materials()::containsKey), settings);
    List<Segment> content =
        drawnWalls.isEmpty() ? cropped(drawing.visibleLines(), settings) : drawnWalls;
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
    UnaryOperator<List<Segment>> inMetres =
        lines ->
            cropped(lines, settings).stream()
                .map(
                    line ->
                        new Segment(
                            line.from().minus(region.low()).times(settings.metresPerUnit()),
                            line.to().minus(region.low()).times(settings.metresPerUnit())))
                .filter(line -> line.length() > 1e-6)
                .toList();
    List<Segment> windowLines = inMetres.apply(drawing.lines(ImportProposal::showsWindows));
    List<Segment> swings = inMetres.apply(drawing.swings());
    List<WallLine> found =
        settings.materials().values().stream()
            .distinct()
            .sorted()
            .flatMap(
                material ->
                    WallFinder.of(
                        inMetres.apply(
                            drawing.lines(layer -> settings.materials().get(layer) == material)),
                        material,
                        windowLines)
                        .stream())
            .toList();
    if (found.size() > 2 * Limits.WALLS) {
      throw tooMany();
    }
    List<WallLine> walls =
        settings.materials().keySet().stream().anyMatch(ImportProposal::showsDoors)
            ? WallJoiner.withoutDoorSymbols(found, swings)
            : found;
    return new DrawingImport(
        drawing,
        settings,
        region,
        itemsOf(WallJoiner.join(walls, settings.doors(), windowLines, swings), settings.heightM()));
  }

  private static InvalidInputException tooMany() {
    return new InvalidInputException(
        "These layers give more than "
            + Limits.WALLS
            + " walls. Choose fewer layers, or crop the drawing.");
  }

  private static List<Segment> cropped(List<Segment> lines, ImportSettings settings) {
    return settings.crop().map(box -> box.clip(lines)).orElse(lines);
  }

  private static Items itemsOf(List<WallLine> found, double heightM) {
    List<Item> items = new ArrayList<>();
    Map<Opening.Kind, Integer> counts = new EnumMap<>(Opening.Kind.class);
    if (found.size() > Limits.WALLS) {
      throw tooMany();
    }
    for (int number = 1; number <= found.size(); number++) {
      WallLine drawn = found.get(number - 1);
      Wall wall =
          new Wall(
                  "wall-" + number,
                  "Wall " + number,
                  new Segment(drawn.end(0).roundTo(0.001), drawn.end(1).roundTo(0.001)))
              .withSlab(
                  new Slab(
                      drawn.material(),
                      Math.max(0.001, Rounding.toStep(drawn.thicknessM(), 0.001)),
                      heightM));
      items.add(wall);
      for (WallLine.Gap gap : drawn.gaps()) {
        int count = counts.merge(gap.kind(), 1, Integer::sum);
        items.add(
            gap.kind()
                .create(
                    gap.kind().key() + "-" + count,
                    gap.kind().label() + " " + count,
                    wall.id(),
                    Math.max(0, Rounding.toStep(wall.line().along(gap.line().middle()), 0.001)))
                .withWidthM(Rounding.toStep(gap.line().length(), 0.001)));
      }
    }
    return new Items(items);
  }

  /** Returns the room's width and depth in metres. */
  public Vec2 sizeM() {
    return region.size().times(settings.metresPerUnit()).roundTo(0.001);
  }

  /**
   * Puts the building and its underlay in the place of a scenario's. Its devices, zones and
   * settings stay.
   */
  public Scenario into(Scenario scenario) {
    BufferedImage picture =
        new DrawingPainter(region, UNDERLAY_PIXELS).paint(drawing.visibleLines(), 2.5f);
    Set<String> old =
        scenario.items().ofKind(BuildingPart.class).stream()
            .map(Item::id)
            .collect(Collectors.toSet());
    return scenario
        .withItems(scenario.items().without(old).with(building.all()))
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
    if (building.walls().isEmpty()) {
      return "No walls, and an underlay of " + size + " to trace.";
    }
    long doors =
        building.openings().stream().filter(opening -> opening.kind() == Opening.Kind.DOOR).count();
    double thicknessM =
        building.walls().stream()
            .mapToDouble(wall -> wall.slab().thicknessM())
            .sorted()
            .skip(building.walls().size() / 2)
            .findFirst()
            .orElseThrow();
    return NumberText.counted(building.walls().size(), "wall")
        + ", "
        + NumberText.counted(doors, "door")
        + " and "
        + NumberText.counted(building.openings().size() - doors, "window")
        + " in "
        + size
        + ". A typical wall is "
        + NumberText.distance(thicknessM)
        + " thick.";
  }

  /** Returns where a line of the room lies in the drawing. */
  public Segment inDrawing(Segment line) {
    return new Segment(
        region.low().plus(line.from().times(1 / settings.metresPerUnit())),
        region.low().plus(line.to().times(1 / settings.metresPerUnit())));
  }
}
