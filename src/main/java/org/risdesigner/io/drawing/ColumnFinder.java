package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Geometry;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Segment;

/**
 * Finds the columns on one layer: small closed outlines that no other line of the layer touches.
 */
final class ColumnFinder {
  private static final double TOUCHING_M = 0.005;
  private static final double MIN_SIDE_M = 0.05;
  private static final double MAX_DEPTH_M = 1.5;

  /** A longer outline is a piece of wall. */
  private static final double MAX_ASPECT = 2.5;

  /** An outline that fills less of its rectangle is a corner of two walls. */
  private static final double MIN_FILLED_SHARE = 0.7;

  private static final double USUAL_WALL_M = 0.5;

  /**
   * A column, as the smallest rectangle round its outline.
   *
   * @param strokes the lines with which it is drawn
   */
  record Column(WallLine box, List<Drawing.Stroke> strokes) {}

  private ColumnFinder() {}

  static List<Column> of(String layer, List<Drawing.Stroke> strokes, ItuMaterial material) {
    List<Segment> lines = strokes.stream().map(Drawing.Stroke::line).toList();
    LineIndex index = new LineIndex(lines);
    boolean[] taken = new boolean[lines.size()];
    List<Column> columns = new ArrayList<>();
    for (int first = 0; first < taken.length; first++) {
      if (taken[first]) {
        continue;
      }
      taken[first] = true;
      List<Integer> group = new ArrayList<>(List.of(first));
      for (int next = 0; next < group.size(); next++) {
        Segment line = lines.get(group.get(next));
        for (int k : index.near(line, TOUCHING_M)) {
          if (!taken[k]
              && PlanGeometry.line(line)
                  .isWithinDistance(PlanGeometry.line(lines.get(k)), TOUCHING_M)) {
            taken[k] = true;
            group.add(k);
          }
        }
      }
      List<Drawing.Stroke> outline = group.stream().map(strokes::get).toList();
      box(outline.stream().flatMap(Drawing.Stroke::edges).toList(), material)
          .filter(
              box ->
                  box.line().length()
                      <= Math.max(
                          MAX_ASPECT * box.thicknessM(),
                          LayerNames.saysColumns(layer) ? MAX_DEPTH_M : 0))
          .filter(
              box ->
                  (LayerNames.saysColumns(layer) && box.line().length() <= MAX_DEPTH_M)
                      || (isFilled(box, outline)
                          && !isRoomFace(
                              box,
                              IntStream.of(index.near(box.line(), MAX_DEPTH_M))
                                  .filter(k -> !group.contains(k))
                                  .mapToObj(lines::get)
                                  .toList())))
          .ifPresent(box -> columns.add(new Column(box, outline)));
    }
    // A column may be drawn with its cladding round it.
    LineIndex boxes = LineIndex.ofWalls(columns.stream().map(Column::box).toList());
    List<Column> outermost = new ArrayList<>();
    for (Column column : columns) {
      WallLine box =
          IntStream.of(boxes.near(column.box().line(), MAX_DEPTH_M))
              .mapToObj(k -> columns.get(k).box())
              .filter(other -> other.covers(column.box().line().middle(), 0))
              .max(Comparator.comparingDouble(WallLine::thicknessM))
              .orElse(column.box());
      outermost.add(new Column(box, column.strokes()));
    }
    return outermost;
  }

  private static boolean isFilled(WallLine box, List<Drawing.Stroke> outline) {
    Geometry drawn =
        PlanGeometry.union(
            outline.stream()
                .map(
                    stroke ->
                        PlanGeometry.line(stroke.line()).buffer(TOUCHING_M + stroke.width() / 2, 2))
                .toList());
    return PlanGeometry.polygons(drawn)
            .mapToDouble(part -> Area.ofRing(part.getExteriorRing().getCoordinates()))
            .sum()
        >= MIN_FILLED_SHARE * box.line().length() * box.thicknessM();
  }

  /**
   * Tells whether an outline is a face of the walls round a small room or a shaft. Their other face
   * then runs beside at least three of its sides.
   */
  private static boolean isRoomFace(WallLine box, List<Segment> others) {
    return PlanGeometry.chords(PlanGeometry.corners(box.footprint(0).getCoordinates())).stream()
            .filter(
                side ->
                    others.stream()
                        .anyMatch(
                            other ->
                                WallFinder.areParallel(side, other)
                                    && WallFinder.overlap(side, other) > side.length() / 2
                                    && Math.abs(side.side(other.middle())) > MIN_SIDE_M
                                    && Math.abs(side.side(other.middle()))
                                        < Math.min(USUAL_WALL_M, box.thicknessM() / 2)))
            .count()
        >= 3;
  }

  private static Optional<WallLine> box(List<Segment> outline, ItuMaterial material) {
    if (outline.size() < 3 || Extent.around(outline).longerSide() > 2 * MAX_ASPECT * MAX_DEPTH_M) {
      return Optional.empty();
    }
    Geometry hull =
        PlanGeometry.points(outline.stream().flatMap(line -> Stream.of(line.from(), line.to())))
            .convexHull();
    // An open outline, such as a niche, is shorter than the way round it.
    if (hull.getArea() < MIN_SIDE_M * MIN_SIDE_M / 2
        || outline.stream().mapToDouble(Segment::length).sum() < 0.95 * hull.getLength()) {
      return Optional.empty();
    }
    List<Segment> sides =
        PlanGeometry.chords(
            PlanGeometry.corners(MinimumAreaRectangle.getMinimumRectangle(hull).getCoordinates()));
    int shorter = sides.get(0).length() < sides.get(1).length() ? 0 : 1;
    return Optional.of(
            new WallLine(
                new Segment(sides.get(shorter).middle(), sides.get(shorter + 2).middle()),
                sides.get(shorter).length(),
                material))
        .filter(box -> box.thicknessM() >= MIN_SIDE_M && box.thicknessM() <= MAX_DEPTH_M);
  }
}
