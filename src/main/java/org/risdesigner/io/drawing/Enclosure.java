package org.risdesigner.io.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/**
 * The floor that walls and columns enclose. Their doors, windows and passages count as closed.
 *
 * @param rooms the separate areas between them
 * @param solid the floor under the walls and columns
 * @param outline those areas with the walls round them, and without holes
 */
record Enclosure(List<Polygon> rooms, PreparedGeometry solid, PreparedGeometry outline) {
  /** What lies beside a stretch of wall. */
  enum Exposure {
    /** Both sides are alike. */
    INNER,
    /** One side is not enclosed but faces a wall nearby, as a porch or an open stairway does. */
    SHELTERED,
    OUTER
  }

  private static final double SHELTER_M = 6;

  /** Walls are grown by this, so that those which touch overlap. */
  private static final double OVERLAP_M = 0.01;

  /** A smaller area is a shaft or the inside of a pier. */
  private static final double MIN_ROOM_M2 = 0.5;

  static Enclosure of(List<WallLine> walls, List<WallLine> columns) {
    Geometry solid =
        PlanGeometry.union(
            Stream.concat(walls.stream(), columns.stream())
                .map(wall -> wall.footprint(OVERLAP_M))
                .toList());
    Geometry outline =
        PlanGeometry.union(
            PlanGeometry.polygons(solid)
                .filter(part -> part.getNumInteriorRing() > 0)
                .map(part -> PlanGeometry.FACTORY.createPolygon(part.getExteriorRing()))
                .toList());
    return new Enclosure(
        PlanGeometry.polygons(OverlayNGRobust.overlay(outline, solid, OverlayNG.DIFFERENCE))
            .filter(room -> room.getArea() >= MIN_ROOM_M2)
            .toList(),
        PreparedGeometryFactory.prepare(solid),
        PreparedGeometryFactory.prepare(outline));
  }

  double floorM2() {
    return rooms.stream().mapToDouble(Polygon::getArea).sum();
  }

  boolean contains(Vec2 point) {
    return outline.intersects(PlanGeometry.point(point));
  }

  Exposure exposure(Segment stretch, double thicknessM) {
    Vec2 aside = stretch.direction().left().times(thicknessM / 2 + 0.2);
    Vec2 left = stretch.middle().plus(aside);
    Vec2 right = stretch.middle().minus(aside);
    if (contains(left) == contains(right)) {
      return Exposure.INNER;
    }
    Segment out = new Segment(stretch.middle(), contains(left) ? right : left);
    return solid.intersects(PlanGeometry.line(new Segment(out.to(), out.pointAt(SHELTER_M))))
        ? Exposure.SHELTERED
        : Exposure.OUTER;
  }
}
