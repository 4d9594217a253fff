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
import org.risdesigner.scenario.InvalidInputException;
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

  private static final int MAX_COMPARISONS = 20_000_000;

  /** Two lines that may be the faces of a wall. */
  private record Pair(int first, int second, double distanceM) {}

  private final ItuMaterial material;
  private final List<Segment> lines;
  private long comparisons;

  /**
   * For each line, the stretches that are not yet the face of a wall, as distances from its start.
   */
  private final List<List<double[]>> free = new ArrayList<>();

  private WallFinder(List<Segment> drawn, ItuMaterial material) {
    this.material = material;
    lines = merged(drawn);
    lines.forEach(line -> free.add(List.of(new double[] {0, line.length()})));
  }

  /** Returns the walls. A single line that runs beside one of {@code windowLines} is its sill. */
  static List<WallLine> of(List<Segment> drawn, ItuMaterial material, List<Segment> windowLines) {
    return new WallFinder(drawn, material).walls(new LineIndex(windowLines), windowLines);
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

  private int[] near(LineIndex index, Segment line, double distance) {
    int[] found = index.near(line, distance);
    comparisons += found.length;
    if (comparisons > MAX_COMPARISONS) {
      throw new InvalidInputException(
          "The chosen layers have too many lines close together to be walls. Choose fewer layers,"
              + " crop the drawing, or check its scale.");
    }
    return found;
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
          for (int k : near(index, pieces.pop(), SAME_LINE_M)) {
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

  private List<WallLine> walls(LineIndex windowIndex, List<Segment> windowLines) {
    List<WallLine> found = new ArrayList<>();
    pairs().forEach(pair -> found.addAll(wallsBetween(pair)));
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
          walls.add(new WallLine(rest, singleLineThicknessM(), material, List.of()));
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
      for (int k : near(index, lines.get(i), maxThicknessM)) {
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
                  material,
                  List.of()));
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
      case GLASS, METAL -> 0.006;
      case PLASTERBOARD, WOOD, CEILING_BOARD, CHIPBOARD, PLYWOOD -> 0.025;
    };
  }
}
