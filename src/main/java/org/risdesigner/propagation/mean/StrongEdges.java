package org.risdesigner.propagation.mean;

import java.util.Comparator;
import java.util.List;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Edge;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.paths.DiffractedPaths;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.paths.StrongPaths;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;

/**
 * Finds the diffracted paths of one source that matter at a place. A rough estimate of each edge's
 * power picks the few edges that are traced.
 */
final class StrongEdges {
  /** An edge is traced if its estimate reaches this share of all other power at the place. */
  private static final double LEAST_SHARE = 0.05;

  /**
   * The estimate takes the edge's point this far off towards each end, so that its own faces do not
   * block it.
   */
  private static final double CLEARANCE_M = 1e-3;

  /**
   * An edge as the source lights it.
   *
   * @param outward the unit vector from the edge towards the source, perpendicular to the edge
   * @param strength the source's gain times the share that gets through to the edge, at the best of
   *     some points
   */
  private record LitEdge(Edge edge, Edge.Place source, Vec3 outward, double strength) {}

  private final BuildingGeometry building;
  private final DiffractedPaths diffracted;
  private final LitEdge[] lit;
  private final Ray ray = new Ray();

  StrongEdges(
      BuildingGeometry building, List<Edge> edges, TraceSettings settings, Endpoint source) {
    this.building = building;
    diffracted = new DiffractedPaths(building, List.of(), settings, source);
    lit =
        edges.stream()
            .map(edge -> lit(edge, source))
            .filter(
                edge ->
                    DiffractedPaths.isInOpenSpace(edge.edge(), edge.source())
                        && edge.strength() > 0)
            .sorted(Comparator.comparingDouble(edge -> -edge.strength() / edge.source().radiusM()))
            .toArray(LitEdge[]::new);
  }

  private LitEdge lit(Edge edge, Endpoint source) {
    Edge.Place place = edge.locate(source.point());
    double strength = 0;
    for (double share : new double[] {0.15, 0.5, 0.85}) {
      Vec3 point = edge.start().plus(edge.axis().times(share * edge.lengthM()));
      strength =
          Math.max(
              strength, source.array().gainTowards(point) * shareThrough(point, source.point(), 0));
    }
    return new LitEdge(
        edge,
        place,
        source.point().minus(edge.start()).minus(edge.axis().times(place.alongM())).unit(),
        strength);
  }

  /**
   * Returns the share of the power that gets from an edge's point to another point, or 0 if that is
   * less than a limit.
   */
  private double shareThrough(Vec3 onEdge, Vec3 end, double least) {
    double lengthM = onEdge.distanceTo(end);
    Vec3 direction = end.minus(onEdge).times(1 / lengthM);
    ray.start(onEdge.plus(direction.times(CLEARANCE_M)), direction, lengthM - CLEARANCE_M);
    double share = 1;
    for (Surface hit = building.grid().nextHit(ray);
        hit != null;
        hit = building.grid().nextHit(ray)) {
      ray.moveTo(hit);
      SlabTable slab = hit.partAt(ray.x, ray.y, ray.z).slab();
      share *= slab == null ? 1 : slab.nearest(ray.along(hit.normal())).transmittedPower();
      if (share <= least) {
        return 0;
      }
    }
    return share;
  }

  /**
   * Returns the diffracted paths that matter beside the gain that a target has without them, at an
   * antenna of 0 dBi.
   */
  List<PropagationPath> pathsTo(Endpoint target, double otherGain) {
    double wavelengthM = building.wavelengthM();
    double least = LEAST_SHARE * otherGain * Math.pow(4 * Math.PI / wavelengthM, 2);
    double fresnel = wavelengthM / (4 * Math.PI * Math.PI);
    StrongPaths paths = null;
    for (LitEdge edge : lit) {
      double before = edge.source().radiusM();
      if (edge.strength() < 4 * least * before * before) {
        continue;
      }
      Vec3 offset = target.point().minus(edge.edge().start());
      double along = offset.dot(edge.edge().axis());
      double after = Math.sqrt(offset.dot(offset) - along * along);
      double radii = before + after;
      double rise = along - edge.source().alongM();
      // Off a knife edge, the power falls with the square of the angle to the shadow's boundary.
      double bent = 2 * before * (after + offset.dot(edge.outward())) + 4 * fresnel * radii;
      double estimate = edge.strength() * fresnel * radii / (bent * (radii * radii + rise * rise));
      if (estimate > least) {
        double bendAt = edge.source().alongM() + rise * before / radii;
        Vec3 bend =
            edge.edge()
                .start()
                .plus(
                    edge.edge()
                        .axis()
                        .times(
                            Math.max(
                                CLEARANCE_M,
                                Math.min(edge.edge().lengthM() - CLEARANCE_M, bendAt))));
        if (shareThrough(bend, target.point(), least / estimate) > 0) {
          paths = paths == null ? new StrongPaths(0) : paths;
          diffracted.findPaths(edge.edge(), edge.source(), target, paths);
        }
      }
    }
    return paths == null ? List.of() : paths.sorted();
  }
}
