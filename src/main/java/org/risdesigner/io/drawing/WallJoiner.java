package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * Closes what a drawing leaves open between its walls: corners, junctions, and the gaps for doors
 * and windows.
 */
final class WallJoiner {
  private static final double MIN_DOOR_M = 0.55;
  private static final double MAX_DOOR_M = 1.25;

  /** A wall that stops further from the one it runs towards leaves a passage, not a door. */
  private static final double MAX_DOOR_AT_CORNER_M = 1.05;

  private static final double MAX_WINDOW_M = 6;

  /** Ends that miss each other by less than this were meant to meet. */
  private static final double SLACK_M = 0.06;

  private final boolean doors;
  private final List<Segment> windowLines;
  private final LineIndex windowIndex;
  private final List<Segment> swings;
  private final LineIndex swingIndex;
  private List<WallLine> walls;

  private WallJoiner(
      List<WallLine> walls, boolean doors, List<Segment> windowLines, List<Segment> swings) {
    this.swings = swings;
    swingIndex = new LineIndex(swings);
    this.walls = new ArrayList<>(walls);
    this.doors = doors;
    this.windowLines = windowLines;
    windowIndex = new LineIndex(windowLines);
  }

  /**
   * Returns the joined walls.
   *
   * @param doors whether gaps become doors and windows
   * @param windowLines the lines that, where they span a gap, mark a window
   * @param swings the radii of the quarter circles which, where they fit a gap, mark a door
   */
  static List<WallLine> join(
      List<WallLine> walls, boolean doors, List<Segment> windowLines, List<Segment> swings) {
    WallJoiner joiner = new WallJoiner(walls, doors, windowLines, swings);
    joiner.bridgeGaps();
    joiner.dropGlassInWalls();
    joiner.joinEnds();
    return joiner.walls;
  }

  /** Leaves out the leaves and arcs of doors, which often share their layer with the windows. */
  static List<WallLine> withoutDoorSymbols(List<WallLine> walls, List<Segment> swings) {
    LineIndex index = new LineIndex(swings);
    return walls.stream()
        .filter(
            wall ->
                wall.material() != ItuMaterial.GLASS
                    || IntStream.of(index.near(wall.line(), MAX_DOOR_M))
                        .mapToObj(swings::get)
                        .noneMatch(
                            swing ->
                                swing.length() <= MAX_DOOR_M
                                    && Math.max(
                                            swing.from().distanceTo(wall.end(0)),
                                            swing.from().distanceTo(wall.end(1)))
                                        < swing.length() + SLACK_M))
        .toList();
  }

  /** Makes one wall of pieces that continue each other. */
  private void bridgeGaps() {
    walls.sort(Comparator.comparingDouble(wall -> -wall.line().length()));
    LineIndex index = LineIndex.ofWalls(walls);
    boolean[] taken = new boolean[walls.size()];
    List<WallLine> bridged = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      WallLine whole = walls.get(i);
      boolean growing = !taken[i];
      boolean isNew = growing;
      taken[i] = true;
      while (growing) {
        WallLine sofar = whole;
        OptionalInt nearest =
            IntStream.of(index.near(sofar.line(), MAX_WINDOW_M))
                .filter(k -> !taken[k] && continues(sofar, walls.get(k)))
                .boxed()
                .sorted(
                    Comparator.comparingDouble(
                        k -> -WallFinder.overlap(sofar.line(), walls.get(k).line())))
                .limit(2)
                .filter(k -> bridge(sofar, walls.get(k), index).isPresent())
                .mapToInt(k -> k)
                .findFirst();
        growing = nearest.isPresent();
        if (growing) {
          taken[nearest.getAsInt()] = true;
          whole = bridge(sofar, walls.get(nearest.getAsInt()), index).orElseThrow();
        }
      }
      if (isNew) {
        bridged.add(whole);
      }
    }
    walls = bridged;
  }

  /** Leaves out the glass that has become a window of another wall. */
  private void dropGlassInWalls() {
    List<WallLine> solid =
        walls.stream()
            .filter(wall -> wall.material() != ItuMaterial.GLASS && !wall.gaps().isEmpty())
            .toList();
    walls.removeIf(
        wall ->
            wall.material() == ItuMaterial.GLASS
                && solid.stream().anyMatch(other -> other.covers(wall.line(), SLACK_M)));
  }

  private static boolean continues(WallLine wall, WallLine next) {
    double tolerance = 0.01 + wall.thicknessM() / 5;
    return wall.material() == next.material()
        && Math.abs(wall.thicknessM() - next.thicknessM()) < 2 * tolerance
        && WallFinder.areParallel(wall.line(), next.line())
        && Math.max(
                Math.abs(wall.line().side(next.end(0))), Math.abs(wall.line().side(next.end(1))))
            < tolerance;
  }

  /**
   * Returns one wall for two, if what lies between them is nothing, a crossing wall, a door or a
   * window.
   */
  private Optional<WallLine> bridge(WallLine wall, WallLine next, LineIndex index) {
    Segment line = wall.line();
    double width = -WallFinder.overlap(line, next.line());
    WallLine whole = wall.withLine(WallFinder.spanning(line, next.line()));
    if (width < SLACK_M) {
      return Optional.of(whole);
    }
    double start = line.along(next.end(0)) > 0 ? line.length() : -width;
    Segment gap = new Segment(line.pointAt(start), line.pointAt(start + width));
    List<WallLine> others =
        IntStream.of(index.near(gap, WallFinder.MAX_THICKNESS_M))
            .mapToObj(walls::get)
            .filter(other -> !continues(wall, other) && other.material() != ItuMaterial.GLASS)
            .toList();
    if (others.stream()
        .anyMatch(
            other ->
                WallFinder.areParallel(gap, other.line())
                    && other.line().distanceTo(gap.middle()) < wall.thicknessM() / 2 + SLACK_M)) {
      return Optional.empty();
    }
    if (others.stream()
        .anyMatch(
            other ->
                other.thicknessM() > width - SLACK_M
                    && other.line().distanceTo(gap.middle()) < wall.thicknessM() / 2 + SLACK_M)) {
      return Optional.of(whole);
    }
    return openingIn(gap, wall, MAX_DOOR_M).map(opening -> withGap(whole, opening));
  }

  private Optional<WallLine.Gap> openingIn(Segment gap, WallLine wall, double maxDoorM) {
    if (doors
        && IntStream.of(swingIndex.near(gap, wall.thicknessM()))
            .mapToObj(swings::get)
            .anyMatch(swing -> fills(swing, gap, wall))) {
      return Optional.of(new WallLine.Gap(Opening.Kind.DOOR, gap));
    }
    if (doors
        && gap.length() <= MAX_WINDOW_M
        && IntStream.of(windowIndex.near(gap, wall.thicknessM()))
            .mapToObj(windowLines::get)
            .filter(
                drawn ->
                    WallFinder.areParallel(gap, drawn)
                        && Math.abs(gap.side(drawn.middle())) < wall.thicknessM() / 2 + 0.01)
            .anyMatch(drawn -> WallFinder.overlap(gap, drawn) > 0.7 * gap.length())) {
      return Optional.of(new WallLine.Gap(Opening.Kind.WINDOW, gap));
    }
    return Optional.of(new WallLine.Gap(Opening.Kind.DOOR, gap))
        .filter(door -> doors && gap.length() >= MIN_DOOR_M && gap.length() <= maxDoorM);
  }

  /** Tells whether a leaf is hinged at an end of a gap, and closes all or half of it. */
  private static boolean fills(Segment swing, Segment gap, WallLine wall) {
    double leaves = gap.length() / swing.length();
    return swing.length() >= MIN_DOOR_M
        && swing.length() <= MAX_DOOR_M
        && (Math.abs(leaves - 1.1) < 0.25 || Math.abs(leaves - 2.1) < 0.25)
        && Math.min(gap.from().distanceTo(swing.from()), gap.to().distanceTo(swing.from()))
            < wall.thicknessM() / 2 + 0.2;
  }

  private static WallLine withGap(WallLine wall, WallLine.Gap gap) {
    return wall.withGaps(Stream.concat(wall.gaps().stream(), Stream.of(gap)).toList());
  }

  /**
   * Moves each end onto the centre line of the wall that it meets. All ends are judged by the walls
   * as they were, so both ends of a corner reach the same point.
   */
  private void joinEnds() {
    LineIndex index = LineIndex.ofWalls(walls);
    List<WallLine> joined = new ArrayList<>();
    for (int i = 0; i < walls.size(); i++) {
      WallLine wall = walls.get(i);
      for (int end = 0; end < 2; end++) {
        int own = i;
        Vec2 tip = walls.get(i).end(end);
        List<WallLine> others =
            IntStream.of(index.near(new Segment(tip, tip), 2 * MAX_DOOR_M))
                .filter(k -> k != own)
                .mapToObj(walls::get)
                .toList();
        wall = joinEnd(wall, end, others, joined::add);
      }
      joined.add(wall);
    }
    walls = joined.stream().filter(wall -> wall.line().length() > 2 * Wall.SHORTEST_M).toList();
  }

  private WallLine joinEnd(
      WallLine wall, int end, List<WallLine> others, Consumer<WallLine> connectors) {
    Vec2 tip = wall.end(end);
    Vec2 outwards = wall.line().direction().times(end == 0 ? -1 : 1);
    double nearestM = Double.POSITIVE_INFINITY;
    double clearM = Double.POSITIVE_INFINITY;
    for (WallLine other : others) {
      double sine = other.line().direction().cross(outwards);
      if (Math.abs(sine) > 0.1) {
        double ahead = -other.line().side(tip) / sine;
        double along = other.line().along(tip.plus(outwards.times(ahead)));
        double reach =
            Math.max(wall.thicknessM(), other.thicknessM()) / 2 / Math.max(0.4, Math.abs(sine))
                + SLACK_M;
        if (along > -reach
            && along < other.line().length() + reach
            && ahead > -Math.min(reach, wall.line().length() / 2)
            && Math.abs(ahead) < Math.abs(nearestM)) {
          nearestM = ahead;
          clearM = Math.abs(ahead) <= reach ? 0 : ahead - other.thicknessM() / 2 / Math.abs(sine);
        }
      }
    }
    if (clearM == 0) {
      return wall.withEnd(end, tip.plus(outwards.times(nearestM)));
    }
    for (WallLine other : others) {
      for (Vec2 otherTip : List.of(other.end(0), other.end(1))) {
        if (WallFinder.areParallel(wall.line(), other.line())
            && tip.distanceTo(otherTip) < (wall.thicknessM() + other.thicknessM()) / 2 + SLACK_M) {
          return stepTo(wall, end, other, otherTip, connectors);
        }
      }
    }
    WallLine lengthened = wall.withEnd(end, tip.plus(outwards.times(nearestM)));
    return Double.isInfinite(clearM)
        ? wall
        : openingIn(new Segment(tip, tip.plus(outwards.times(clearM))), wall, MAX_DOOR_AT_CORNER_M)
            .map(gap -> withGap(lengthened, gap))
            .orElse(wall);
  }

  /**
   * Joins two parallel walls whose centre lines are offset, as where the thickness changes. Only
   * one of the two does so.
   */
  private static WallLine stepTo(
      WallLine wall, int end, WallLine other, Vec2 otherTip, Consumer<WallLine> connectors) {
    if (Comparator.comparingDouble(WallLine::thicknessM)
            .thenComparingDouble(own -> own.line().middle().x())
            .thenComparingDouble(own -> own.line().middle().y())
            .compare(wall, other)
        > 0) {
      return wall;
    }
    Vec2 beside = wall.line().pointAt(wall.line().along(otherTip));
    if (beside.distanceTo(otherTip) <= 2 * Wall.SHORTEST_M) {
      return wall.withEnd(end, otherTip);
    }
    connectors.accept(wall.withLine(new Segment(beside, otherTip)).withGaps(List.of()));
    return wall.withEnd(end, beside);
  }
}
