package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Segment;

/**
 * Decides what fills the gap between the end of a wall and the next wall ahead, where no door's
 * swing is drawn. The wall is then lengthened across the gap, with a window, a door or a passage.
 */
final class GapFinder {
  static final double MAX_WINDOW_M = 6;

  /** A wall that stops further from one that crosses its way simply ends there. */
  private static final double MAX_PASSAGE_AT_CORNER_M = 1.05;

  /** A narrower gap is a mullion in glass, and a slip of the pen in an outer wall. */
  private static final double CRACK_M = 0.3;

  /** Glazing spans most of its gap, but a sliding door is often drawn half open. */
  private static final double GLAZED_SHARE = 0.7;

  private static final double SLIDING_SHARE = 0.4;

  /** The lines of some layers, which can tell how much of a gap they span. */
  private record Evidence(List<Segment> lines, LineIndex index) {
    Evidence(List<Segment> lines) {
      this(lines, new LineIndex(lines));
    }

    double share(Segment gap, double thicknessM) {
      double reach = Math.max(0.1, thicknessM / 2 + 0.02);
      List<Segment> along =
          IntStream.of(index.near(gap, reach))
              .mapToObj(lines::get)
              .filter(
                  line ->
                      WallFinder.areParallel(gap, line)
                          && Math.abs(line.side(gap.middle())) < reach)
              .toList();
      int samples = 20;
      return IntStream.range(0, samples)
              .mapToObj(i -> gap.pointAt(gap.length() * (i + 0.5) / samples))
              .filter(
                  point ->
                      along.stream()
                          .anyMatch(
                              line -> line.along(point) >= 0 && line.along(point) <= line.length()))
              .count()
          / (double) samples;
    }
  }

  /**
   * The way ahead of a wall's end.
   *
   * @param free whether the end stands alone, and is no corner or junction
   * @param inLine whether the wall ahead continues this one
   */
  private record Ahead(Segment gap, boolean free, boolean inLine, boolean glassInGap) {}

  private final Evidence glazing;
  private final Evidence doors;
  private final Evidence openings;
  private final Evidence anything;

  /** Prepares the search in a drawing that is in metres, with the layers that are walls. */
  GapFinder(Drawing drawing, Map<String, ItuMaterial> materials) {
    Predicate<String> built = layer -> !LayerNames.saysAnnotation(layer);
    glazing =
        new Evidence(
            drawing.lines(
                built.and(
                    layer ->
                        LayerNames.saysGlass(layer) || materials.get(layer) == ItuMaterial.GLASS)));
    doors = new Evidence(drawing.lines(built.and(LayerNames::saysDoors)));
    openings = new Evidence(drawing.lines(built.and(LayerNames::saysOpenings)));
    anything =
        new Evidence(
            drawing.strokes(built).stream()
                .filter(stroke -> !stroke.dashed())
                .map(Drawing.Stroke::line)
                .toList());
  }

  /**
   * Returns the walls with their gaps filled.
   *
   * @param exposures tells what lies beside a gap in a wall of some thickness
   */
  List<WallLine> fill(
      List<WallLine> found,
      List<WallLine> columns,
      BiFunction<Segment, Double, Enclosure.Exposure> exposures) {
    List<WallLine> bodies = new ArrayList<>(found);
    // Where two walls of different thickness face each other, the thinner one takes the gap.
    bodies.sort(Comparator.comparing(WallLine::isGlass).thenComparingDouble(WallLine::thicknessM));
    bodies.addAll(columns);
    LineIndex index = LineIndex.ofWalls(bodies);
    for (boolean freeEnds : new boolean[] {true, false}) {
      for (int i = 0; i < found.size(); i++) {
        for (int end = 0; end < 2; end++) {
          WallLine wall = bodies.get(i);
          int own = i;
          Segment ray =
              new Segment(
                  wall.end(end), wall.end(end).plus(wall.outwards(end).times(MAX_WINDOW_M)));
          Optional<Ahead> ahead =
              ahead(
                      wall,
                      ray,
                      IntStream.of(index.near(ray, MAX_WINDOW_M))
                          .filter(k -> k != own)
                          .mapToObj(bodies::get)
                          .toList())
                  .filter(way -> way.free() == freeEnds);
          if (ahead.isEmpty()) {
            continue;
          }
          Segment gap = ahead.get().gap();
          WallLine across = wall.withEnd(end, gap.to());
          Enclosure.Exposure exposure = exposures.apply(gap, wall.thicknessM());
          boolean crack =
              gap.length() < CRACK_M && (wall.isGlass() || exposure != Enclosure.Exposure.INNER);
          if (freeEnds
              && (crack
                  || (wall.isGlass() && glazing.share(gap, wall.thicknessM()) >= GLAZED_SHARE))) {
            bodies.set(i, across);
          } else {
            filling(wall, ahead.get(), exposure)
                .ifPresent(filled -> bodies.set(own, across.withMoreGaps(List.of(filled))));
          }
        }
      }
    }
    return bodies.subList(0, found.size());
  }

  private static Optional<Ahead> ahead(WallLine wall, Segment ray, List<WallLine> others) {
    List<Map.Entry<WallLine, double[]>> hits =
        others.stream()
            .flatMap(other -> crossing(wall, ray, other).map(hit -> Map.entry(other, hit)).stream())
            .sorted(Comparator.comparingDouble(hit -> hit.getValue()[0]))
            .toList();
    double start = 0;
    boolean free = true;
    boolean glassInGap = false;
    for (Map.Entry<WallLine, double[]> hit : hits) {
      boolean parallel = WallFinder.areParallel(ray, hit.getKey().line());
      if (parallel && hit.getKey().isGlass() && !wall.isGlass()) {
        glassInGap = true;
      } else if (hit.getValue()[0] >= start + WallJoiner.SLACK_M) {
        return Optional.of(
            new Ahead(
                new Segment(ray.pointAt(start), ray.pointAt(hit.getValue()[0])),
                free,
                parallel,
                glassInGap));
      } else if (parallel) {
        // Another wall carries this one on, and has its own end.
        return Optional.empty();
      } else {
        start = Math.max(start, hit.getValue()[1]);
        free = false;
      }
    }
    return Optional.empty();
  }

  /**
   * A parallel wall is met if any of its thickness lies ahead, and a crossing one also at its end.
   */
  private static Optional<double[]> crossing(WallLine wall, Segment ray, WallLine other) {
    return WallFinder.areParallel(ray, other.line())
        ? other.withThicknessM(other.thicknessM() + wall.thicknessM()).crossing(ray, 0)
        : other.crossing(ray, 0.01);
  }

  private Optional<WallLine.Gap> filling(WallLine wall, Ahead ahead, Enclosure.Exposure exposure) {
    boolean outer = exposure != Enclosure.Exposure.INNER;
    Segment gap = ahead.gap();
    double thicknessM = wall.thicknessM();
    if (glazing.share(gap, thicknessM) >= GLAZED_SHARE) {
      // Glass that does not stand between two pieces of one wall is a wall of its own.
      return Optional.of(new WallLine.Gap(WallLine.Filling.WINDOW, gap, false))
          .filter(window -> !wall.isGlass() && (ahead.inLine() || !ahead.glassInGap()));
    }
    if (ahead.glassInGap()) {
      return Optional.empty();
    }
    if (gap.length() >= DoorFinder.MIN_DOOR_M && doors.share(gap, thicknessM) >= SLIDING_SHARE) {
      return guess(WallLine.Filling.DOOR, gap);
    }
    if (openings.share(gap, thicknessM) >= SLIDING_SHARE) {
      return guess(outer ? WallLine.Filling.WINDOW : WallLine.Filling.DOOR, gap);
    }
    if (!ahead.free()) {
      return Optional.empty();
    }
    if (outer
        && anything.share(gap, thicknessM) >= GLAZED_SHARE
        && (ahead.inLine() || !wall.singleLine())) {
      return guess(WallLine.Filling.WINDOW, gap);
    }
    boolean doorSized =
        gap.length() >= DoorFinder.MIN_DOOR_M
            && gap.length() <= (ahead.inLine() ? DoorFinder.MAX_DOOR_M : MAX_PASSAGE_AT_CORNER_M);
    if (!doorSized && !(outer && (ahead.inLine() || gap.length() < DoorFinder.MIN_DOOR_M))) {
      return Optional.empty();
    }
    // Nothing is drawn here. A closed guess can cut off whole rooms, so only the outside gets one.
    return exposure == Enclosure.Exposure.OUTER
        ? guess(doorSized ? WallLine.Filling.DOOR : WallLine.Filling.WINDOW, gap)
        : guess(WallLine.Filling.PASSAGE, gap);
  }

  private static Optional<WallLine.Gap> guess(WallLine.Filling filling, Segment gap) {
    return Optional.of(new WallLine.Gap(filling, gap, true));
  }
}
