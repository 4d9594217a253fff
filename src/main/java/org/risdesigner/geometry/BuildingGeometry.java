package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * The surfaces of a scenario's walls, obstacles, floor and ceiling, with an index to find what a
 * ray hits.
 */
public final class BuildingGeometry {
  /** Planes whose normals and offsets agree to this precision count as one. */
  private static final double PLANE_PRECISION = 1e-7;

  /** An obstacle's four sides, in counter-clockwise order, and its top. */
  record Box(List<Surface> sides, Surface top) {}

  private final Room room;
  private final Radio radio;
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<Surface> walls = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private final List<Surface> floorAndCeiling = new ArrayList<>();
  private final Map<Layer, SlabTable> slabs = new HashMap<>();
  private final Map<List<Long>, Integer> planes = new HashMap<>();
  private final WallJoints joints;
  private final SurfaceGrid grid;
  private final WallBodies bodies;

  public BuildingGeometry(Room room, Radio radio, Items items) {
    this.room = room;
    this.radio = radio;
    TracedParts parts = TracedParts.of(items);
    joints = new WallJoints(parts.walls(), parts.obstacles());
    Map<String, List<Opening>> openings =
        items.openings().stream().collect(Collectors.groupingBy(Opening::wallId));
    for (Wall wall : parts.walls()) {
      addWall(wall, joints.extended(wall), openings.getOrDefault(wall.id(), List.of()));
      addFillers(wall, joints.fillers(wall));
    }
    parts.obstacles().stream().map(joints::setBack).forEach(this::addObstacle);
    List<Surface> standing = List.copyOf(surfaces);
    addCover("floor", room.floor(), 0);
    addCover("ceiling", room.ceiling(), room.size().z());
    grid = new SurfaceGrid(standing, floorAndCeiling);
    bodies = new WallBodies(walls, radio);
  }

  private void addWall(Wall wall, Segment line, List<Opening> openings) {
    double shift = line.along(wall.line().from());
    List<Surface.Inset> insets = new ArrayList<>();
    for (Opening opening : openings) {
      Vec2 low = new Vec2(shift + opening.offsetM() - opening.widthM() / 2, opening.sillM());
      insets.add(
          new Surface.Inset(
              opening.name(),
              low,
              low.plus(new Vec2(opening.widthM(), opening.slab().heightM())),
              opening.open() ? null : table(opening.slab().layer())));
    }
    walls.add(
        add(
            wall.name(),
            Rectangle.upright(line, heightOf(wall.slab())),
            wall.slab().layer(),
            insets));
  }

  private void addObstacle(Obstacle box) {
    Layer layer = box.slab().layer();
    double height = heightOf(box.slab());
    List<Surface> sides = new ArrayList<>();
    for (Segment side : Segment.around(box.corners())) {
      sides.add(add(box.name(), Rectangle.upright(side, height), layer, List.of()));
    }
    Surface top = add(box.name(), Rectangle.level(box.corners(), height), layer, List.of());
    boxes.add(new Box(sides, top));
    addFillers(box, joints.fillers(box));
  }

  private void addFillers(BuildingPart part, List<WallJoints.Filler> fillers) {
    for (WallJoints.Filler filler : fillers) {
      double height = Math.min(heightOf(part.slab()), heightOf(filler.touched().slab()));
      add(part.name(), Rectangle.upright(filler.line(), height), part.slab().layer(), List.of());
    }
  }

  private void addCover(String name, @Nullable Layer layer, double z) {
    if (layer != null) {
      floorAndCeiling.add(add(name, Rectangle.level(room.corners(), z), layer, List.of()));
    }
  }

  /** What is as high as the room meets the ceiling without even a rounding error between them. */
  private double heightOf(Slab slab) {
    return reachesCeiling(room, slab) ? Math.max(slab.heightM(), room.size().z()) : slab.heightM();
  }

  /** A part that misses a ceiling by no more than a joint's gap was meant to meet it. */
  static boolean reachesCeiling(Room room, Slab slab) {
    return room.isFullHeight(slab)
        || (room.ceiling() != null && room.size().z() - slab.heightM() < WallJoints.JOINED_GAP_M);
  }

  private Surface add(String name, Rectangle shape, Layer layer, List<Surface.Inset> insets) {
    Surface surface =
        new Surface(surfaces.size(), planeOf(shape), name, shape, table(layer), insets);
    surfaces.add(surface);
    return surface;
  }

  private SlabTable table(Layer layer) {
    return slabs.computeIfAbsent(layer, key -> new SlabTable(key, radio));
  }

  private int planeOf(Rectangle shape) {
    Vec3 normal = shape.u().cross(shape.v());
    // Of the two normals of a plane, this picks the same one for every surface in it.
    double sign = Math.signum(normal.dot(new Vec3(1, Math.PI, Math.E)));
    List<Long> key =
        DoubleStream.of(normal.x(), normal.y(), normal.dot(shape.origin()))
            .mapToObj(value -> Math.round(sign * value / PLANE_PRECISION))
            .toList();
    return planes.computeIfAbsent(key, unknown -> planes.size());
  }

  public Room room() {
    return room;
  }

  public double wavelengthM() {
    return radio.wavelengthM();
  }

  public List<Surface> surfaces() {
    return surfaces;
  }

  List<Surface> walls() {
    return walls;
  }

  /** Returns the walls, before they were joined, within whose thickness a point lies. */
  public List<Wall> wallsHolding(Vec3 point, double faceMarginM) {
    return joints.holding(point.floor(), faceMarginM, 0).stream()
        .filter(wall -> point.z() <= heightOf(wall.slab()))
        .toList();
  }

  List<Box> boxes() {
    return boxes;
  }

  /** Tells whether an upright surface is lower than the room. */
  boolean hasFreeTop(Surface surface) {
    return surface.shape().height() < room.size().z();
  }

  /**
   * Returns the variance, over the area of all surfaces, of the share of power that they reflect
   * head-on.
   */
  public double reflectanceVariance() {
    double area = 0;
    double sum = 0;
    double squares = 0;
    for (Surface surface : surfaces) {
      double own = surface.shape().width() * surface.shape().height();
      double reflectance = surface.slab().nearest(1).reflectedPower();
      area += own;
      sum += own * reflectance;
      squares += own * reflectance * reflectance;
    }
    return area == 0 ? 0 : squares / area - Math.pow(sum / area, 2);
  }

  /** Returns those of the floor and the ceiling that exist. */
  public List<Surface> floorAndCeiling() {
    return floorAndCeiling;
  }

  public WallBodies bodies() {
    return bodies;
  }

  public SurfaceGrid grid() {
    return grid;
  }

  /**
   * Returns axes that turn with the building. Rays are shot in these, so that turning a scene turns
   * its rays too.
   */
  public PlanarArray.Axes axes() {
    Vec3 front = surfaces.isEmpty() ? new Vec3(1, 0, 0) : surfaces.get(0).shape().u();
    return new PlanarArray.Axes(front, Rectangle.UP.cross(front), Rectangle.UP);
  }
}
