package org.risdesigner.io.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/** Closes what a drawing leaves open between its walls: corners, junctions and cracks. */
final class WallJoiner {
  /** Ends that miss each other by less than this were meant to meet. */
  static final double SLACK_M = 0.06;

  /** A pane may end a frame's depth further away. */
  private static final double FRAME_SLACK_M = 0.15;

  /** The panes of one glazed wall may be staggered by this much. */
  private static final double STAGGER_M = 0.08;

  /** A wall that meets a column ends this far inside it, so that rounding opens no crack. */
  private static final double IN_COLUMN_M = 0.02;

  private static final double ON_LINE_M = 0.001;

  private final List<WallLine> columns;
  private final LineIndex columnIndex;
  private List<WallLine> walls;

  private WallJoiner(List<WallLine> walls, List<WallLine> columns) {
    this.walls = new ArrayList<>(walls);
    this.columns = columns;
    columnIndex = LineIndex.ofWalls(columns);
  }

  /** Returns the joined walls, the longest first. */
  static List<WallLine> join(List<WallLine> walls, List<WallLine> columns) {
    WallJoiner joiner = new WallJoiner(walls, columns);
    joiner.mergePieces();
    joiner.dropGlassInWalls();
    joiner.joinEnds();
    // The pieces at both sides of a crossing wall now touch.
    joiner.mergePieces();
    joiner.dropEmbedded();
    joiner.joinEnds();
    joiner.joinSteps();
    return joiner.walls;
  }

  /** Leaves out each scrap that lies within a longer wall. The longer walls come first. */
  private void dropEmbedded() {
    List<WallLine> all = walls;
    LineIndex index = LineIndex.ofWalls(all);
    walls =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    !all.get(i).gaps().isEmpty()
                        || all.get(i).line().length() > WallFinder.MAX_THICKNESS_M
                        || IntStream.of(index.near(all.get(i).line(), WallFinder.MAX_THICKNESS_M))
                            .noneMatch(
                                k ->
                                    k < i && all.get(k).covers(all.get(i).line(), Wall.SHORTEST_M)))
            .mapToObj(all::get)
            .toList();
  }

  /** Makes one wall of pieces that touch and continue each other. */
  private void mergePieces() {
    List<WallLine> pieces =
        walls.stream().sorted(Comparator.comparingDouble(wall -> -wall.line().length())).toList();
    LineIndex index = LineIndex.ofWalls(pieces);
    boolean[] taken = new boolean[pieces.size()];
    walls = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      if (taken[i]) {
        continue;
      }
      taken[i] = true;
      WallLine whole = pieces.get(i);
      Deque<WallLine> added = new ArrayDeque<>(List.of(whole));
      while (!added.isEmpty()) {
        for (int k : index.near(added.pop().line(), WallFinder.MAX_THICKNESS_M)) {
          WallLine next = pieces.get(k);
          if (!taken[k]
              && continues(whole, next)
              && WallFinder.overlap(whole.line(), next.line()) > -SLACK_M) {
            taken[k] = true;
            whole =
                whole
                    .withLine(WallFinder.spanning(whole.line(), next.line()))
                    .withMoreGaps(next.gaps());
            added.push(next);
          }
        }
      }
      walls.add(whole);
    }
  }

  /** Leaves out the glass that has become a window of another wall. */
  private void dropGlassInWalls() {
    List<WallLine> solid =
        walls.stream().filter(wall -> !wall.isGlass() && !wall.gaps().isEmpty()).toList();
    walls.removeIf(
        wall ->
            wall.isGlass() && solid.stream().anyMatch(other -> other.covers(wall.line(), SLACK_M)));
  }

  /** Tells whether two walls are alike and lie on one line. */
  static boolean continues(WallLine wall, WallLine next) {
    double tolerance = wall.isGlass() ? STAGGER_M : 0.01 + wall.thicknessM() / 5;
    return wall.material() == next.material()
        && Math.abs(wall.thicknessM() - next.thicknessM()) < 2 * tolerance
        && WallFinder.areParallel(wall.line(), next.line())
        && Math.max(
                Math.abs(wall.line().side(next.end(0))), Math.abs(wall.line().side(next.end(1))))
            < tolerance;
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
            IntStream.of(index.near(new Segment(tip, tip), 2 * WallFinder.MAX_THICKNESS_M))
                .filter(k -> k != own)
                .mapToObj(walls::get)
                .toList();
        wall = joinEnd(wall, end, others);
      }
      joined.add(wall);
    }
    walls = joined.stream().filter(wall -> wall.line().length() > 2 * Wall.SHORTEST_M).toList();
  }

  private WallLine joinEnd(WallLine wall, int end, List<WallLine> others) {
    Vec2 tip = wall.end(end);
    Vec2 outwards = wall.outwards(end);
    double nearestM = Double.POSITIVE_INFINITY;
    for (WallLine other : others) {
      double sine = other.line().direction().cross(outwards);
      if (Math.abs(sine) > 0.1) {
        double ahead = -other.line().side(tip) / sine;
        double along = other.line().along(tip.plus(outwards.times(ahead)));
        double reach =
            Math.max(wall.thicknessM(), other.thicknessM()) / 2 / Math.max(0.4, Math.abs(sine))
                + (wall.isGlass() || other.isGlass() ? FRAME_SLACK_M : SLACK_M);
        if (along > -reach
            && along < other.line().length() + reach
            && ahead > -Math.min(reach, wall.line().length() / 2)
            && ahead <= reach
            && Math.abs(ahead) < Math.abs(nearestM)) {
          nearestM = ahead;
        }
      }
    }
    if (Double.isFinite(nearestM)) {
      return wall.withEnd(end, tip.plus(outwards.times(nearestM)));
    }
    Segment ray = new Segment(tip, tip.plus(outwards.times(SLACK_M)));
    return IntStream.of(columnIndex.near(ray, WallFinder.MAX_THICKNESS_M))
        .mapToObj(columns::get)
        .filter(column -> !column.covers(tip, -IN_COLUMN_M / 2))
        .flatMap(column -> column.crossing(ray, 0).stream())
        .findFirst()
        .map(hit -> wall.withEnd(end, ray.pointAt(hit[0] + IN_COLUMN_M)))
        .orElse(wall);
  }

  /**
   * Joins the ends of parallel walls whose centre lines are offset, as where the thickness changes.
   * The shorter wall moves its end, and gets a short piece across to the other.
   */
  private void joinSteps() {
    List<WallLine> joined = new ArrayList<>(walls);
    LineIndex index = LineIndex.ofWalls(walls);
    for (int i = 0; i < walls.size(); i++) {
      for (int end = 0; end < 2; end++) {
        int[] near =
            index.near(
                new Segment(walls.get(i).end(end), walls.get(i).end(end)),
                WallFinder.MAX_THICKNESS_M + SLACK_M);
        for (int k : near) {
          WallLine wall = joined.get(i);
          WallLine other = joined.get(k);
          Vec2 tip = wall.end(end);
          Vec2 otherTip = other.end(other.outwards(0).dot(wall.outwards(end)) < 0 ? 0 : 1);
          if (k >= i
              || !WallFinder.areParallel(wall.line(), other.line())
              || tip.distanceTo(otherTip) >= (wall.thicknessM() + other.thicknessM()) / 2 + SLACK_M
              || IntStream.of(near)
                  .mapToObj(n -> joined.get(n).line())
                  .anyMatch(
                      line ->
                          Math.max(line.distanceTo(tip), line.distanceTo(otherTip)) < ON_LINE_M)) {
            continue;
          }
          Vec2 beside = wall.line().pointAt(wall.line().along(otherTip));
          boolean inLine = beside.distanceTo(otherTip) <= 2 * Wall.SHORTEST_M;
          if (beside.minus(wall.end(1 - end)).dot(wall.outwards(end)) > 4 * Wall.SHORTEST_M) {
            joined.set(i, wall.withEnd(end, inLine ? otherTip : beside));
            if (!inLine) {
              WallLine thinner = wall.thicknessM() < other.thicknessM() ? wall : other;
              joined.add(thinner.withLine(new Segment(beside, otherTip)).withGaps(List.of()));
            }
          }
        }
      }
    }
    walls = joined;
  }
}
