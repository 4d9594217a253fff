package org.risdesigner.coverage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;

/**
 * Finds the rooms and the building that a scenario's walls enclose. Walls are thickened first, so
 * that a gap as wide as a doorway does not let an area leak out, and the area then grows back to
 * the walls.
 */
public record FloorAreas(Scenario scenario) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Gaps of up to twice this are closed. */
  private static final double GAP_RADIUS_M = 0.55;

  private static final double TOLERANCE_M = 0.005;
  private static final BufferParameters SQUARE_CORNERS =
      new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3);

  /**
   * Returns the corners of the room round a point. Where it has an island such as a core, they lead
   * there and back along one line.
   *
   * @throws InvalidInputException if the point is in a wall or outside the plan
   */
  public List<Vec2> roomAround(Vec2 point) {
    Geometry floor =
        FACTORY.toGeometry(
            new Envelope(0, scenario.room().size().x(), 0, scenario.room().size().y()));
    Point at = FACTORY.createPoint(coordinate(point));
    Geometry free = floor.difference(walls(0));
    Geometry room =
        parts(floor.difference(walls(GAP_RADIUS_M)))
            .sorted(Comparator.comparingDouble(at::distance))
            .limit(4)
            .map(core -> grown(core, GAP_RADIUS_M - TOLERANCE_M).intersection(free))
            .filter(at::intersects)
            .findFirst()
            // A passage that is narrower than a doorway has vanished, so it is filled as it is.
            .orElse(free);
    Polygon found =
        parts(room)
            .filter(at::intersects)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "That spot is in a wall or outside the plan. Click inside a room."));
    Coordinate[] ring =
        PolygonHoleJoiner.join((Polygon) TopologyPreservingSimplifier.simplify(found, TOLERANCE_M));
    return Stream.of(ring)
        .limit(ring.length - 1L)
        .map(corner -> new Vec2(corner.x, corner.y).roundTo(0.001))
        .toList();
  }

  /**
   * Returns a test for being inside the building, if the walls enclose all that sends and receives.
   * Otherwise the scene is in the open, or its outer walls are not drawn.
   */
  public Optional<Predicate<Vec2>> indoors() {
    return enclosure().filter(this::holdsEveryone);
  }

  /** Tells whether all base stations, users and zones are inside an area. */
  public boolean holdsEveryone(Predicate<Vec2> inside) {
    return scenario.items().ofKind(Device.class).stream()
            .allMatch(device -> device instanceof Panel || inside.test(device.position().floor()))
        && scenario.items().zones().stream().map(Zone::innermostPoint).allMatch(inside);
  }

  /** Returns a test for being enclosed by the walls, if anything is. Any thread may use it. */
  public Optional<Predicate<Vec2>> enclosure() {
    Geometry building =
        grown(
            UnaryUnionOp.union(
                parts(walls(GAP_RADIUS_M))
                    .map(part -> FACTORY.createPolygon(part.getExteriorRing()))
                    .toList(),
                FACTORY),
            -GAP_RADIUS_M - TOLERANCE_M);
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(building);
    return building.isEmpty()
        ? Optional.empty()
        : Optional.of(spot -> locator.locate(coordinate(spot)) != Location.EXTERIOR);
  }

  private Geometry walls(double extraM) {
    return UnaryUnionOp.union(
            scenario.items().walls().stream()
                .map(
                    wall ->
                        grown(
                            FACTORY.createLineString(
                                new Coordinate[] {
                                  coordinate(wall.line().from()), coordinate(wall.line().to())
                                }),
                            wall.slab().thicknessM() / 2 + extraM))
                .toList(),
            FACTORY)
        .buffer(0);
  }

  private static Geometry grown(Geometry shape, double metres) {
    return BufferOp.bufferOp(shape, metres, SQUARE_CORNERS);
  }

  private static Stream<Polygon> parts(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast);
  }

  private static Coordinate coordinate(Vec2 point) {
    return new Coordinate(point.x(), point.y());
  }
}
