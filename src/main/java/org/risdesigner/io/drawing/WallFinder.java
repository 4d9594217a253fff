package org.risdesigner.io.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Wall;

/**
 * Finds the walls among the lines of one material, in metres. Two parallel lines are the faces of
 * one wall, and any other line is a thin wall.
 */
final class WallFinder {
  static final double MAX_THICKNESS_M = 0.8;

  /** Shorter pieces are frames, trim or symbols. */
  private static final double MIN_LENGTH_M = 0.15;

  private static final double SAME_LINE_M = 0.002;
  private static final double PARALLEL_SINE = Math.sin(Math.toRadians(2));

  /** Lines this close to a wall's face are its plaster or cladding. */
  private static final double CLADDING_M = 0.04;

  /** Lines of glass or metal that are this close together show one pane and its frame. */
  private static final double FRAME_M = 0.25;

  /** Two such lines that are further apart than this give the frame's thickness, not the pane's. */
  private static final double MAX_PANE_M = 0.03;

  /** A narrower stroke may be a bold pen that draws one face of a wall. */
  private static final double MAX_PEN_M = 0.06;

  /** Among walls of single lines, two lines that are further apart are a wall and furniture. */
  private static final double MAX_PAIR_AMONG_SINGLES_M = 0.4;

  /** Two lines that may be the faces of a wall. */
  private record Pair(int first, int second, double distanceM) {}

  private final ItuMaterial material;
  private final List<Segment> lines;

  /**
   * For each line, the stretches that are not yet the face of a wall, as distances from its start.
   */
  private final List<List<double[]>> free = new ArrayList<>();

  private WallFinder(List<Segment> drawn, ItuMaterial material) {
    this.material = material;
    lines = merged(drawn);
  }

  /** Returns the walls. A single line that runs beside one of {@code windowLines} is its sill. */
  static List<WallLine> of(
      List<Drawing.Stroke> drawn, ItuMaterial material, List<Segment> windowLines) {
    if (drawn.isEmpty()) {
      return List.of();
    }
    List<WallLine> wide = new ArrayList<>();
    List<WallLine> penned = new ArrayList<>();
    List<Segment> thin = new ArrayList<>();
    for (Drawing.Stroke stroke : drawn) {
      WallLine wall = new WallLine(stroke.line(), stroke.width(), material);
      if (stroke.width() > MAX_PEN_M && stroke.width() <= 2 * MAX_THICKNESS_M) {
        wide.add(wall);
      } else {
        thin.add(stroke.line());
        if (stroke.width() >= CLADDING_M && stroke.width() <= MAX_PEN_M) {
          penned.add(wall);
        }
      }
    }
    WallFinder finder = new WallFinder(thin, material);
    List<Pair> pairs = finder.pairs();
    List<WallLine> walls = finder.walls(pairs, wide, windowLines);
    double singleM =
        walls.stream()
            .mapToDouble(wall -> (wall.singleLine() ? 1 : -1) * wall.line().length())
            .sum();
    if (singleM > 0 && !finder.isThin()) {
      LineIndex index = new LineIndex(finder.lines);
      walls =
          finder.walls(
              pairs.stream().filter(pair -> !finder.isFurniture(pair, index)).toList(),
              wide,
              windowLines);
    }
    LineIndex pens = LineIndex.ofWalls(penned);
    return walls.stream()
        .map(
            wall ->
                IntStream.of(pens.near(wall.line(), 0))
                    .mapToObj(penned::get)
                    .filter(
                        pen ->
                            wall.singleLine()
                                && !finder.isThin()
                                && pen.covers(wall.line().middle(), 0))
                    .findFirst()
                    .map(pen -> wall.withThicknessM(pen.thicknessM()))
                    .orElse(wall))
        .toList();
  }

  /**
   * Tells whether a pair is a wall and something beside it, in a drawing whose walls are mostly
   * single lines. It is if its lines are far apart, or if one is much shorter and joins nothing.
   */
  private boolean isFurniture(Pair pair, LineIndex index) {
    boolean firstIsShorter = lines.get(pair.first()).length() < lines.get(pair.second()).length();
    int own = firstIsShorter ? pair.first() : pair.second();
    Segment shorter = lines.get(own);
    Segment longer = lines.get(firstIsShorter ? pair.second() : pair.first());
    return pair.distanceM() > MAX_PAIR_AMONG_SINGLES_M
        || (overlap(shorter, longer) < longer.length() - 2 * pair.distanceM() - CLADDING_M
            && IntStream.of(index.near(shorter, CLADDING_M))
                .filter(k -> k != own)
                .mapToObj(lines::get)
                .noneMatch(
                    other ->
                        Math.min(other.distanceTo(shorter.from()), other.distanceTo(shorter.to()))
                            < CLADDING_M));
  }

  static boolean areParallel(Segment one, Segment other) {
    return Math.abs(one.direction().cross(other.direction())) < PARALLEL_SINE;
  }

  /**
   * Returns the length along which two parallel lines run side by side. If there is a gap between
   * them, it is negative.
   */
  static double overlap(Segment one, Segment other) {
    double from = one.along(other.from());
    double to = one.along(other.to());
    return Math.min(one.length(), Math.max(from, to)) - Math.max(0, Math.min(from, to));
  }

  /** Returns a line lengthened so that it runs beside all of another. */
  static Segment spanning(Segment line, Segment other) {
    DoubleSummaryStatistics along =
        DoubleStream.of(0, line.length(), line.along(other.from()), line.along(other.to()))
            .summaryStatistics();
    return new Segment(line.pointAt(along.getMin()), line.pointAt(along.getMax()));
  }

  /** Makes one line of those that repeat or continue each other. */
  private List<Segment> merged(List<Segment> drawn) {
    List<Segment> longestFirst =
        drawn.stream()
            .filter(line -> line.length() > SAME_LINE_M)
            .sorted(Comparator.comparingDouble(Segment::length).reversed())
            .toList();
    LineIndex index = new LineIndex(longestFirst);
    boolean[] taken = new boolean[longestFirst.size()];
    List<Segment> merged = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i]) {
        taken[i] = true;
        Segment whole = longestFirst.get(i);
        Deque<Segment> pieces = new ArrayDeque<>(List.of(whole));
        while (!pieces.isEmpty()) {
          for (int k : index.near(pieces.pop(), SAME_LINE_M)) {
            Segment other = longestFirst.get(k);
            if (!taken[k]
                && Math.max(Math.abs(whole.side(other.from())), Math.abs(whole.side(other.to())))
                    < SAME_LINE_M
                && overlap(whole, other) > -SAME_LINE_M) {
              taken[k] = true;
              whole = spanning(whole, other);
              pieces.push(other);
            }
          }
        }
        merged.add(whole);
      }
    }
    return merged;
  }

  private List<WallLine> walls(List<Pair> pairs, List<WallLine> wide, List<Segment> windowLines) {
    LineIndex windowIndex = new LineIndex(windowLines);
    free.clear();
    lines.forEach(line -> free.add(List.of(new double[] {0, line.length()})));
    List<WallLine> found = new ArrayList<>(wide);
    pairs.forEach(pair -> found.addAll(wallsBetween(pair)));
    List<WallLine> thick =
        withoutDoubles(
            found.stream()
                .filter(
                    wall ->
                        wall.line().length()
                            >= Math.min(MIN_LENGTH_M, 0.6 * wall.thicknessM() + 0.04))
                .toList(),
            2 * SAME_LINE_M);
    LineIndex index = LineIndex.ofWalls(thick);
    List<WallLine> walls = new ArrayList<>(thick);
    for (int i = 0; i < lines.size(); i++) {
      for (double[] stretch : free.get(i)) {
        Segment rest =
            new Segment(lines.get(i).pointAt(stretch[0]), lines.get(i).pointAt(stretch[1]));
        // What is left of a face at a corner, or across a wall's end, is no wall of its own.
        if (rest.length() >= MIN_LENGTH_M
            && IntStream.of(index.near(rest, 2 * MAX_THICKNESS_M))
                .mapToObj(thick::get)
                .noneMatch(wall -> borders(wall, rest))
            && (isThin()
                || IntStream.of(windowIndex.near(rest, FRAME_M))
                    .mapToObj(windowLines::get)
                    .noneMatch(
                        window ->
                            areParallel(rest, window)
                                && overlap(rest, window) > 0.7 * rest.length()
                                && Math.abs(rest.side(window.middle())) < FRAME_M))) {
          walls.add(new WallLine(rest, singleLineThicknessM(), material).withSingleLine(true));
        }
      }
    }
    return isThin()
        ? withoutDoubles(walls, FRAME_M).stream()
            .map(
                wall ->
                    wall.thicknessM() > MAX_PANE_M
                        ? wall.withThicknessM(singleLineThicknessM())
                        : wall)
            .toList()
        : walls;
  }

  /**
   * Tells whether a left-over line runs along a wall, closes its end, or carries its face on round
   * a corner.
   */
  private static boolean borders(WallLine wall, Segment rest) {
    return wall.covers(rest, CLADDING_M)
        || (rest.length() <= MAX_THICKNESS_M
            && Math.min(wall.line().distanceTo(rest.from()), wall.line().distanceTo(rest.to()))
                <= wall.thicknessM() / 2 + CLADDING_M);
  }

  /**
   * Returns all pairs of parallel lines that are as far apart as a wall is thick, the closest
   * first.
   */
  private List<Pair> pairs() {
    double minThicknessM = isThin() ? SAME_LINE_M : CLADDING_M;
    double maxThicknessM = isThin() ? FRAME_M : MAX_THICKNESS_M;
    LineIndex index = new LineIndex(lines);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (int k : index.near(lines.get(i), maxThicknessM)) {
        double distance = Math.abs(lines.get(i).side(lines.get(k).middle()));
        if (k > i
            && distance >= minThicknessM
            && distance <= maxThicknessM
            && areParallel(lines.get(i), lines.get(k))
            && overlap(lines.get(i), lines.get(k)) > 0.6 * distance) {
          pairs.add(new Pair(i, k, distance));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distanceM));
    return pairs;
  }

  /** Makes a wall wherever both lines of a pair are still free. */
  private List<WallLine> wallsBetween(Pair pair) {
    Segment first = lines.get(pair.first());
    Segment second = lines.get(pair.second());
    List<WallLine> walls = new ArrayList<>();
    for (double[] own : free.get(pair.first())) {
      for (double[] other : free.get(pair.second())) {
        double one = first.along(second.pointAt(other[0]));
        double two = first.along(second.pointAt(other[1]));
        double from = Math.max(own[0], Math.min(one, two));
        double to = Math.min(own[1], Math.max(one, two));
        if (to - from > 0.6 * pair.distanceM()) {
          Segment face = new Segment(first.pointAt(from), first.pointAt(to));
          Segment back =
              new Segment(
                  second.pointAt(second.along(face.from())),
                  second.pointAt(second.along(face.to())));
          walls.add(
              new WallLine(
                  new Segment(
                      face.from().plus(back.from()).times(0.5),
                      face.to().plus(back.to()).times(0.5)),
                  face.middle().distanceTo(back.middle()),
                  material));
          take(pair.first(), face);
          take(pair.second(), back);
        }
      }
    }
    return walls;
  }

  private void take(int number, Segment face) {
    Segment line = lines.get(number);
    double from = Math.min(line.along(face.from()), line.along(face.to()));
    double to = from + face.length();
    free.set(
        number,
        free.get(number).stream()
            .flatMap(
                stretch ->
                    Stream.of(
                        new double[] {stretch[0], Math.min(stretch[1], from)},
                        new double[] {Math.max(stretch[0], to), stretch[1]}))
            .filter(stretch -> stretch[1] - stretch[0] > SAME_LINE_M)
            .toList());
  }

  /**
   * Leaves out each wall whose centre line lies in a longer or thicker one, as the two ways to read
   * a square column do.
   */
  private static List<WallLine> withoutDoubles(List<WallLine> walls, double marginM) {
    List<WallLine> sorted =
        walls.stream()
            .sorted(
                Comparator.comparingDouble(wall -> -wall.line().length() - wall.thicknessM() / 10))
            .toList();
    LineIndex index = LineIndex.ofWalls(sorted);
    return IntStream.range(0, sorted.size())
        .filter(
            i ->
                IntStream.of(index.near(sorted.get(i).line(), MAX_THICKNESS_M))
                    .noneMatch(k -> k < i && sorted.get(k).covers(sorted.get(i).line(), marginM)))
        .mapToObj(sorted::get)
        .toList();
  }

  private boolean isThin() {
    return material == ItuMaterial.GLASS || material == ItuMaterial.METAL;
  }

  private double singleLineThicknessM() {
    return switch (material) {
      case CONCRETE, BRICK, MARBLE -> Wall.DEFAULT_SLAB.thicknessM();
      case GLASS, COATED_GLASS, METAL -> 0.006;
      case PLASTERBOARD, WOOD, CEILING_BOARD, CHIPBOARD, PLYWOOD, STUD_PARTITION -> 0.025;
    };
  }
}
