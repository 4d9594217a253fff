package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * The joined walls and the columns that the chosen layers of a drawing give, in metres.
 *
 * @param notes what was left out
 */
record FoundParts(List<WallLine> walls, List<WallLine> columns, List<String> notes) {
  /** If this share of the walls' length has two faces, a single line is unlikely to be a wall. */
  private static final double DOUBLE_LINE_SHARE = 0.8;

  /** A closed outline that is in line with a wall this near is a pier between its windows. */
  private static final double PIER_REACH_M = 6;

  /** Finds the building in a drawing that is in metres. */
  static FoundParts find(Drawing drawing, ImportSettings settings) {
    // The doors are fitted to the walls, but their symbols must not become walls. So every arc that
    // could be a swing is taken out first, and those that turn out not to be are put back.
    DoorFinder doorFinder = new DoorFinder(drawing);
    FoundParts draft = pieces(doorFinder.without(doorFinder.readings()), settings);
    // Among double lines, a short single line beside a door is the end or the face of a stub.
    boolean doubleLines = hasDoubleLines(draft.walls);
    Predicate<WallLine> scrap =
        wall ->
            doubleLines && isBareLine(wall) && wall.line().length() <= WallFinder.MAX_THICKNESS_M;
    List<DoorFinder.Door> doors =
        doorFinder.doors(draft.walls.stream().filter(scrap.negate()).toList(), draft.columns);
    Drawing plain =
        doorFinder.without(doors.stream().flatMap(door -> door.leaves().stream()).toList());
    FoundParts pieces = doorFinder.readings().isEmpty() ? draft : pieces(plain, settings);
    if (!settings.doors()) {
      return new FoundParts(
          WallJoiner.join(pieces.walls, pieces.columns), pieces.columns, List.of());
    }
    List<WallLine> walls = new ArrayList<>(pieces.walls);
    walls.removeIf(
        scrap.and(
            wall ->
                doors.stream()
                    .anyMatch(
                        door ->
                            door.piece().covers(wall.line().middle(), 2 * WallJoiner.SLACK_M))));
    doors.forEach(door -> walls.add(door.piece()));
    return close(walls, pieces.columns, new GapFinder(plain, settings.materials()));
  }

  /** Returns the walls as they are drawn, not yet joined, and the columns. */
  private static FoundParts pieces(Drawing drawing, ImportSettings settings) {
    List<Segment> glazing = drawing.lines(LayerNames::saysGlass);
    List<WallLine> walls = new ArrayList<>();
    Set<WallLine> outlines = new LinkedHashSet<>();
    Set<WallLine> columns = new LinkedHashSet<>();
    for (ItuMaterial material : ItuMaterial.values()) {
      List<Drawing.Stroke> strokes = new ArrayList<>();
      boolean guessed = false;
      for (String layer : drawing.layers().keySet()) {
        if (settings.materials().get(layer) != material) {
          continue;
        }
        Set<Drawing.Stroke> rest = new LinkedHashSet<>(drawing.wallStrokes(layer));
        boolean layerGuessed = settings.guessed().contains(layer);
        if (material != ItuMaterial.GLASS) {
          for (ColumnFinder.Column column : ColumnFinder.of(layer, List.copyOf(rest), material)) {
            column.strokes().forEach(rest::remove);
            (LayerNames.saysColumns(layer) ? columns : outlines)
                .add(column.box().withGuessed(layerGuessed));
          }
        }
        strokes.addAll(rest);
        guessed |= layerGuessed && !rest.isEmpty();
      }
      for (WallLine wall : wallsAmong(strokes, material, glazing, settings.doors())) {
        walls.add(wall.withGuessed(guessed));
      }
    }
    if (walls.size() + outlines.size() + columns.size() > 2 * Limits.WALLS) {
      throw DrawingImport.tooMany();
    }
    List<WallLine> piers = new ArrayList<>();
    outlines.forEach(box -> asPier(box, walls).ifPresentOrElse(piers::add, () -> columns.add(box)));
    walls.addAll(piers);
    return new FoundParts(walls, List.copyOf(columns), List.of());
  }

  /** Returns the walls of one material, with the windows that are drawn among their own lines. */
  private static List<WallLine> wallsAmong(
      List<Drawing.Stroke> strokes, ItuMaterial material, List<Segment> glazing, boolean windows) {
    WindowFinder finder = new WindowFinder(strokes.stream().map(Drawing.Stroke::line).toList());
    List<WallLine> walls = new ArrayList<>();
    List<Drawing.Stroke> faces = new ArrayList<>();
    for (Drawing.Stroke stroke : strokes) {
      finder
          .windowOf(stroke.line(), material)
          .filter(window -> windows && !window.isGlass())
          .ifPresentOrElse(walls::add, () -> faces.add(stroke));
    }
    walls.addAll(WallFinder.of(faces, material, glazing));
    return walls;
  }

  private static Optional<WallLine> asPier(WallLine box, List<WallLine> walls) {
    Vec2 across = box.line().direction().left().times(box.thicknessM() / 2);
    WallLine turned =
        box.withLine(
                new Segment(box.line().middle().minus(across), box.line().middle().plus(across)))
            .withThicknessM(box.line().length());
    return Stream.of(box, turned)
        .filter(
            pier ->
                walls.stream()
                    .anyMatch(
                        wall ->
                            WallJoiner.continues(wall, pier)
                                && WallFinder.overlap(wall.line(), pier.line()) > -PIER_REACH_M))
        .findFirst();
  }

  /**
   * Joins the walls and fills their gaps. Which walls are outer ones is judged by the outline that
   * the building has if every likely gap is closed.
   */
  private static FoundParts close(List<WallLine> pieces, List<WallLine> columns, GapFinder gaps) {
    Function<List<WallLine>, Enclosure> enclosureOf =
        walls ->
            Enclosure.of(
                WallJoiner.join(
                    gaps.fill(
                        WallJoiner.join(walls, columns),
                        columns,
                        (gap, thickness) -> Enclosure.Exposure.OUTER),
                    columns),
                columns);
    Enclosure enclosure = enclosureOf.apply(pieces);
    List<WallLine> kept = new ArrayList<>(pieces);
    List<String> notes = new ArrayList<>();
    Predicate<WallLine> single = FoundParts::isBareLine;
    List<WallLine> sure = pieces.stream().filter(single.negate()).toList();
    if (sure.size() < pieces.size() && hasDoubleLines(pieces)) {
      Enclosure inner = enclosureOf.apply(sure);
      if (inner.floorM2() > DOUBLE_LINE_SHARE * enclosure.floorM2()
          && inner.floorM2() > hullM2(sure) / 2
          && kept.removeIf(single.and(wall -> !inner.contains(wall.line().middle())))) {
        enclosure = inner;
        notes.add(
            "The import left out "
                + NumberText.counted(pieces.size() - kept.size(), "single line")
                + " outside the outer walls, such as the edge of a porch. Draw any that are"
                + " walls.");
      }
    }
    List<WallLine> walls =
        WallJoiner.join(
            gaps.fill(WallJoiner.join(kept, columns), columns, enclosure::exposure), columns);
    return new FoundParts(walls, columns, notes);
  }

  private static boolean isBareLine(WallLine wall) {
    return wall.singleLine() && !wall.isGlass() && wall.gaps().isEmpty();
  }

  private static boolean hasDoubleLines(List<WallLine> walls) {
    return lengthM(walls.stream().filter(FoundParts::isBareLine).toList())
        <= (1 - DOUBLE_LINE_SHARE) * lengthM(walls);
  }

  private static double lengthM(List<WallLine> walls) {
    return walls.stream().mapToDouble(wall -> wall.line().length()).sum();
  }

  /** Returns the area of the smallest convex shape round some walls. */
  static double hullM2(List<WallLine> walls) {
    return PlanGeometry.points(walls.stream().flatMap(wall -> Stream.of(wall.end(0), wall.end(1))))
        .convexHull()
        .getArea();
  }
}
