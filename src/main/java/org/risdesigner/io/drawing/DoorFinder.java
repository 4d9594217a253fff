package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.risdesigner.scenario.Segment;

/**
 * Finds doors from their swings. A swing is an arc round the hinge. One of its two radii is the
 * closed door, and the leaf is often drawn along the other.
 */
final class DoorFinder {
  static final double MIN_DOOR_M = 0.55;
  static final double MAX_DOOR_M = 1.25;

  /** A leaf is drawn this close to its radius. */
  private static final double LEAF_M = 0.08;

  /** A frame lies this close to its door. */
  private static final double FRAME_M = 0.15;

  /** A door may be this far from the next wall, since a short stub is not found as a wall. */
  private static final double STUB_M = 0.4;

  private static final double ALIGNED_SINE = Math.sin(Math.toRadians(10));

  /**
   * One way to read a swing.
   *
   * @param closed the closed leaf, from its hinge
   * @param open the open leaf, from its hinge
   */
  record Leaf(Drawing.Arc arc, Segment closed, Segment open) {
    boolean opensLeft() {
      return closed.side(open.to()) > 0;
    }
  }

  /** A door, as a piece of wall that holds it and reaches the walls beside it. */
  record Door(WallLine piece, List<Leaf> leaves) {}

  private final Drawing drawing;
  private final List<Segment> lines;
  private final LineIndex lineIndex;

  /** Both ways to read each arc that is as large as a door. */
  private final List<Leaf> readings = new ArrayList<>();

  /** Prepares the search in a drawing that is in metres. */
  DoorFinder(Drawing drawing) {
    this.drawing = drawing;
    for (Drawing.Arc arc : drawing.arcs()) {
      if (arc.radius(0).length() >= MIN_DOOR_M && arc.radius(0).length() <= MAX_DOOR_M) {
        readings.add(new Leaf(arc, arc.radius(0), arc.radius(1)));
        readings.add(new Leaf(arc, arc.radius(1), arc.radius(0)));
      }
    }
    lines = readings.isEmpty() ? List.of() : drawing.lines(layer -> true);
    lineIndex = new LineIndex(lines);
  }

  List<Leaf> readings() {
    return readings;
  }

  /** Returns the drawing without the arcs, leaves and frames of these swings. */
  Drawing without(List<Leaf> leaves) {
    LineIndex index = new LineIndex(leaves.stream().map(Leaf::open).toList());
    SortedMap<String, List<Drawing.Stroke>> layers = new TreeMap<>(drawing.layers());
    layers.replaceAll(
        (layer, strokes) -> {
          boolean doorLayer = LayerNames.saysDoors(layer) || LayerNames.saysOpenings(layer);
          return strokes.stream()
              .filter(
                  stroke ->
                      IntStream.of(index.near(stroke.line(), MAX_DOOR_M + FRAME_M))
                          .mapToObj(leaves::get)
                          .noneMatch(
                              leaf ->
                                  doorLayer
                                      ? sweeps(leaf, stroke.line())
                                      : layer.equalsIgnoreCase(leaf.arc().layer())
                                          && draws(stroke.line(), leaf)))
              .toList();
        });
    return drawing.withLayers(layers);
  }

  /** Tells whether a line lies in the area that a leaf sweeps, or in its frame. */
  private static boolean sweeps(Leaf leaf, Segment line) {
    Geometry sector =
        PlanGeometry.points(
                Stream.concat(Stream.of(leaf.arc().centre()), leaf.arc().points().stream()))
            .convexHull();
    return Stream.of(line.from(), line.to())
        .allMatch(end -> sector.isWithinDistance(PlanGeometry.point(end), FRAME_M));
  }

  private static boolean draws(Segment line, Leaf leaf) {
    return isLeaf(line, leaf.open())
        || Stream.of(line.from(), line.to())
            .allMatch(
                end ->
                    leaf.arc().points().stream().anyMatch(point -> point.distanceTo(end) < 1e-4));
  }

  private static boolean isLeaf(Segment line, Segment radius) {
    return line.length() > 0.7 * radius.length()
        && radius.distanceTo(line.from()) < LEAF_M
        && radius.distanceTo(line.to()) < LEAF_M;
  }

  private boolean hasLeaf(Segment radius) {
    return IntStream.of(lineIndex.near(radius, LEAF_M)).anyMatch(k -> isLeaf(lines.get(k), radius));
  }

  /** Returns the doors that fit between or into these walls and columns. Each swing gives one. */
  List<Door> doors(List<WallLine> walls, List<WallLine> columns) {
    List<WallLine> bodies = Stream.concat(walls.stream(), columns.stream()).toList();
    LineIndex index = LineIndex.ofWalls(bodies);
    LineIndex leafIndex = new LineIndex(readings.stream().map(Leaf::closed).toList());
    List<List<Leaf>> choices = new ArrayList<>();
    for (Leaf leaf : readings) {
      IntStream.of(leafIndex.near(leaf.closed(), 2 * FRAME_M))
          .mapToObj(readings::get)
          .filter(other -> areDouble(leaf, other))
          .findFirst()
          .ifPresent(other -> choices.add(List.of(leaf, other)));
      choices.add(List.of(leaf));
    }
    List<Map.Entry<Door, Integer>> fitting = new ArrayList<>();
    for (List<Leaf> leaves : choices) {
      Segment closed = leaves.get(0).closed();
      Segment span =
          leaves.size() == 1 ? closed : new Segment(closed.from(), leaves.get(1).closed().from());
      int[] near = index.near(span, MAX_DOOR_M + WallFinder.MAX_THICKNESS_M);
      List<WallLine> nearBodies = IntStream.of(near).mapToObj(bodies::get).toList();
      List<WallLine> nearWalls =
          IntStream.of(near).filter(k -> k < walls.size()).mapToObj(walls::get).toList();
      int evidence = evidence(leaves, span, nearWalls);
      if (evidence > 0) {
        piece(leaves, span, nearWalls, nearBodies)
            .ifPresent(piece -> fitting.add(Map.entry(new Door(piece, leaves), evidence)));
      }
    }
    fitting.sort(Map.Entry.<Door, Integer>comparingByValue().reversed());
    List<Door> doors = new ArrayList<>();
    Set<Drawing.Arc> used = new HashSet<>();
    for (Map.Entry<Door, Integer> entry : fitting) {
      Door door = entry.getKey();
      if (door.leaves().stream().noneMatch(leaf -> used.contains(leaf.arc()))) {
        door.leaves().forEach(leaf -> used.add(leaf.arc()));
        doors.add(door);
      }
    }
    return doors;
  }

  /** Tells whether two leaves close towards each other and open to the same side. */
  private static boolean areDouble(Leaf one, Leaf other) {
    return one.closed().to().distanceTo(other.closed().to()) < 2 * FRAME_M
        && one.closed().direction().dot(other.closed().direction()) < -0.98
        && one.opensLeft() != other.opensLeft();
  }

  /**
   * Rates a reading, with 0 for one that cannot be a door. A gap speaks for a door more than a leaf
   * does. On an unbroken wall, an arc needs a leaf or a layer of doors, or it could be furniture.
   */
  private int evidence(List<Leaf> leaves, Segment span, List<WallLine> walls) {
    Leaf leaf = leaves.get(0);
    boolean drawnOpen = hasLeaf(leaf.open());
    boolean drawnClosed = hasLeaf(leaf.closed());
    boolean opensFreely = !runsAlong(leaf.open(), walls);
    int rating = 2 * leaves.size() + (drawnOpen ? 1 : 0) - (drawnClosed ? 1 : 0);
    if (!runsAlong(span, walls)) {
      // A leaf that is drawn where the door would close stands open across a corridor.
      return drawnClosed && !drawnOpen ? 0 : rating + 2;
    }
    boolean symbol = drawnOpen || LayerNames.saysDoors(leaf.arc().layer());
    return (symbol && opensFreely) || (drawnOpen && !drawnClosed) ? rating : 0;
  }

  private static boolean runsAlong(Segment radius, List<WallLine> walls) {
    return walls.stream()
        .anyMatch(wall -> isInLine(radius, wall) && wall.covers(radius.middle(), FRAME_M));
  }

  private static boolean isInLine(Segment span, WallLine wall) {
    return Math.abs(span.direction().cross(wall.line().direction())) < ALIGNED_SINE
        && Math.abs(wall.line().side(span.middle())) < wall.thicknessM() / 2 + LEAF_M;
  }

  /**
   * Returns the piece of wall for a door, if a wall or a column stands at each side of it. It
   * continues the nearest wall that is in line with the door, and is otherwise a wall of its own.
   */
  private static Optional<WallLine> piece(
      List<Leaf> leaves, Segment span, List<WallLine> walls, List<WallLine> bodies) {
    Optional<WallLine> inLine =
        walls.stream()
            .filter(wall -> isInLine(span, wall) && WallFinder.overlap(wall.line(), span) > -STUB_M)
            .max(
                Comparator.comparingDouble(
                    wall ->
                        Math.min(0, WallFinder.overlap(wall.line(), span))
                            + wall.line().length() / 1000));
    Segment line =
        inLine
            .map(WallLine::line)
            .map(
                axis ->
                    new Segment(
                        axis.pointAt(axis.along(span.from())), axis.pointAt(axis.along(span.to()))))
            .orElse(span);
    double[] toJamb = new double[2];
    Optional<WallLine> model = inLine;
    for (int end = 0; end < 2; end++) {
      // The search starts within the door, since a hinge may be drawn inside its jamb.
      Segment ray =
          end == 0
              ? new Segment(line.pointAt(FRAME_M), line.pointAt(-STUB_M))
              : new Segment(
                  line.pointAt(line.length() - FRAME_M), line.pointAt(line.length() + STUB_M));
      Optional<Map.Entry<WallLine, Double>> jamb =
          bodies.stream()
              .flatMap(
                  body ->
                      body
                          .crossing(ray, isInLine(span, body) ? 0 : FRAME_M)
                          .map(hit -> Map.entry(body, hit[0]))
                          .stream())
              .min(Map.Entry.comparingByValue());
      if (jamb.isEmpty()) {
        return Optional.empty();
      }
      toJamb[end] = jamb.get().getValue() - FRAME_M;
      WallLine beside = jamb.get().getKey();
      model =
          model.or(
              () -> Optional.of(beside.withThicknessM(Math.min(beside.thicknessM(), FRAME_M))));
    }
    // The opening takes in a frame, but not a stub of wall.
    double[] frame =
        DoubleStream.of(toJamb).map(metres -> Math.abs(metres) < LEAF_M ? metres : 0).toArray();
    WallLine.Gap gap =
        new WallLine.Gap(
            WallLine.Filling.DOOR,
            new Segment(line.pointAt(-frame[0]), line.pointAt(line.length() + frame[1])),
            leaves.size(),
            leaves.get(0).opensLeft(),
            false);
    Segment whole =
        new Segment(
            line.pointAt(-Math.max(0, toJamb[0])),
            line.pointAt(line.length() + Math.max(0, toJamb[1])));
    return model.map(wall -> wall.withLine(whole).withGaps(List.of(gap)));
  }
}
